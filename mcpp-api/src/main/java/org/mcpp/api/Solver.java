package org.mcpp.api;

/** What {@link RouteSolver} and {@link GtspSolver} share. Their ids are drawn from one pool. */
public interface Solver extends Plugin {
    /**
     * Tells whether this solver goes on improving until it is stopped. Such a solver always gets a time limit; any
     * other runs to its end unless the user sets one.
     */
    default boolean isAnytime() {
        return false;
    }
}
