package org.mcpp.solver.exact.lp;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.stream.Stream;
import org.mcpp.api.SolverUnavailableException;

/**
 * The C interface of CLP, the simplex engine among OR-Tools' native libraries. OR-Tools' own Java wrapper cannot drop
 * rows, restore a basis or interrupt CLP, and branch-and-cut needs all three.
 */
final class ClpLibrary {
    /** Names the folder of the native libraries, in place of {@code natives} beside this module's jar. */
    static final String FOLDER_PROPERTY = "mcpp.natives";

    private static boolean loaded;

    private ClpLibrary() {}

    /** Loads the library once, or throws {@link SolverUnavailableException}. */
    static synchronized void load() {
        if (loaded) {
            return;
        }
        try {
            Path folder = folder();
            Path library = find(folder);
            // JNA would otherwise unpack its own library into a temporary folder on every run.
            if (System.getProperty("jna.boot.library.path") == null) {
                System.setProperty("jna.boot.library.path", folder.toString());
            }
            Native.register(ClpLibrary.class, NativeLibrary.getInstance(library.toString()));
            loaded = true;
        } catch (IOException | URISyntaxException | LinkageError e) {
            throw new SolverUnavailableException(
                    "its native LP library did not load (%s), so routes may be longer and are rarely proven optimal"
                            .formatted(e.toString().lines().findFirst().orElse("")),
                    e);
        }
    }

    private static Path folder() throws URISyntaxException {
        String named = System.getProperty(FOLDER_PROPERTY);
        CodeSource jar = ClpLibrary.class.getProtectionDomain().getCodeSource();
        return named != null
                ? Path.of(named).toAbsolutePath()
                : Path.of(jar.getLocation().toURI()).resolveSibling("natives");
    }

    private static Path find(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().matches("(lib)?Clp\\..*"))
                    .findFirst()
                    .orElseThrow(() -> new IOException("no CLP library in " + folder));
        }
    }

    static native Pointer Clp_newModel();

    static native void Clp_deleteModel(Pointer model);

    static native void Clp_setLogLevel(Pointer model, int level);

    static native void Clp_scaling(Pointer model, int mode);

    static native void Clp_setPerturbation(Pointer model, int mode);

    static native void Clp_setMaximumIterations(Pointer model, int limit);

    static native void Clp_setDualObjectiveLimit(Pointer model, double limit);

    static native void Clp_loadProblem(
            Pointer model,
            int columnCount,
            int rowCount,
            int[] starts,
            int[] rows,
            double[] values,
            double[] columnLower,
            double[] columnUpper,
            double[] costs,
            double[] rowLower,
            double[] rowUpper);

    static native void Clp_addRows(
            Pointer model, int count, double[] lower, double[] upper, int[] starts, int[] columns, double[] values);

    static native void Clp_deleteRows(Pointer model, int count, int[] rows);

    static native void Clp_deleteColumns(Pointer model, int count, int[] columns);

    static native Pointer Clp_rowLower(Pointer model);

    static native Pointer Clp_rowUpper(Pointer model);

    static native void Clp_chgColumnLower(Pointer model, double[] lower);

    static native void Clp_chgColumnUpper(Pointer model, double[] upper);

    static native int Clp_dual(Pointer model, int valuesPass);

    static native int Clp_status(Pointer model);

    static native double Clp_objectiveValue(Pointer model);

    static native Pointer Clp_getColSolution(Pointer model);

    static native Pointer Clp_getRowPrice(Pointer model);

    static native Pointer Clp_statusArray(Pointer model);

    static native void Clp_copyinStatus(Pointer model, byte[] status);

    static native Pointer Clp_infeasibilityRay(Pointer model);

    static native void Clp_freeRay(Pointer model, Pointer ray);
}
