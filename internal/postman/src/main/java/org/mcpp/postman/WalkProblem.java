package org.mcpp.postman;

/**
 * The search for a cheapest closed walk, with or without turn rules. A solution is an array of counts, whose order
 * follows from an Euler tour.
 */
public interface WalkProblem {
    /** Returns the links and their duties, without any turn rules. */
    PostmanGraph streets();

    /** Returns how often a solution travels each arc of {@link #streets()}. */
    int[] passes(int[] solution);

    long costOf(int[] solution);

    /** Returns the greatest number that divides every cost, and so the cost of every solution; at least 1. */
    long costStep();

    /** Returns the problem of changing a solution only at some nodes, and on the local links between them. */
    Neighbourhood neighbourhood(int[] solution, int[] nodes);
}
