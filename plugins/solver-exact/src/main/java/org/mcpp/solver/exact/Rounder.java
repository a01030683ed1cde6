package org.mcpp.solver.exact;

/** Finds solutions of a whole problem by flows, and offers them to its {@link PrimalDualBounds}. */
interface Rounder {
    /** Makes a solution that is close to the LP's. */
    void round(PrimalDualBounds.LpSolution lpSolution);

    void polish(int[] solution);

    /** Returns how much time rounding deserves, as a multiple of the time for neighbourhoods. */
    double timeShare();
}
