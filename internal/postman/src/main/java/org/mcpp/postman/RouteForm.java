package org.mcpp.postman;

import org.mcpp.model.Route;

/** A single-route problem restated as a {@link WalkProblem}, with the way back from solutions to routes. */
public interface RouteForm {
    /** Returns the problem to solve. */
    WalkProblem problem();

    /** Returns what a route costs beyond its solution. */
    long fixedCost();

    /** Returns the route of a solution. */
    Route route(int[] solution);
}
