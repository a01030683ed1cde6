package org.mcpp.api;

import org.mcpp.model.Solution;

/** Hears how a run goes. Calls may come from any thread, and must return quickly. */
public interface SolveListener {
    /** Hears that a solver found a better solution. */
    default void improved(String solver, Solution solution) {}

    /** Hears of a higher proven bound on the objective, in units. */
    default void bounded(long lowerBound) {}

    /** Hears of something that the user should know. */
    default void warned(String message) {}
}
