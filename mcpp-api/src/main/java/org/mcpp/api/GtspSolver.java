package org.mcpp.api;

/** Solves generalised travelling salesman problems. The reduction turns every such solver into a route solver. */
public interface GtspSolver extends Solver {
    /** Says how much {@code auto} should want this solver, on the scale of {@link RouteSolver#rank}. */
    default int rank() {
        return 0;
    }

    /**
     * Returns one node of each cluster, in the order of the tour. There is at least one cluster. When the budget is
     * spent it returns its best tour so far, or finishes a first one.
     */
    int[] solve(GtspRequest request);
}
