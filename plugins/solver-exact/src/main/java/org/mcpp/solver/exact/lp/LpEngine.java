package org.mcpp.solver.exact.lp;

import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.SolverUnavailableException;

/** Makes linear programs in the native engine that this system has: CLP, or else the slower HiGHS. */
public final class LpEngine {
    /** A loaded engine. */
    interface Factory {
        Simplex create(double[] costs, double[] lower, double[] upper);
    }

    private static @Nullable Factory factory;

    private LpEngine() {}

    /** Loads the engine once, or throws {@link SolverUnavailableException}. */
    public static void load() {
        factory();
    }

    /** Makes a program with the given columns and no rows. It loads the engine if need be. */
    public static Simplex newSimplex(double[] costs, double[] lower, double[] upper) {
        return factory().create(costs, lower, upper);
    }

    private static synchronized Factory factory() {
        if (factory == null) {
            try (NativeFolder folder = NativeFolder.open()) {
                factory = loadFrom(folder);
            } catch (IOException | LinkageError e) {
                throw new SolverUnavailableException(
                        "its native LP library did not load (%s), so routes may be longer and are rarely proven optimal"
                                .formatted(e.toString().lines().findFirst().orElse("")),
                        e);
            }
        }
        return factory;
    }

    static Factory loadFrom(NativeFolder folder) throws IOException {
        // JNA would otherwise unpack its own library into a temporary folder on every run.
        if (folder.find("jnidispatch").isPresent() && System.getProperty("jna.boot.library.path") == null) {
            System.setProperty("jna.boot.library.path", folder.toString());
        }
        Path clp = folder.find("Clp").orElse(null);
        if (clp != null) {
            ClpLibrary.load(clp);
            return ClpSimplex::new;
        }
        HighsLibrary.load(
                folder.find("highs").orElseThrow(() -> new IOException("neither CLP nor HiGHS is in " + folder)));
        return HighsSimplex::new;
    }
}
