package org.mcpp.solver.exact.lp;

import org.mcpp.api.SolverUnavailableException;

/** Makes linear programs in the native engine that this system has. */
public final class LpEngine {
    private LpEngine() {}

    /** Loads the engine once, or throws {@link SolverUnavailableException}. */
    public static void load() {
        ClpLibrary.load();
    }

    /** Makes a program with the given columns and no rows. It loads the engine if need be. */
    public static Simplex newSimplex(double[] costs, double[] lower, double[] upper) {
        load();
        return new ClpSimplex(costs, lower, upper);
    }
}
