package org.mcpp.postman;

import java.util.Optional;

/** A part of a solution as a problem of its own, with all outside held fixed. */
public interface Neighbourhood {
    WalkProblem problem();

    /** Returns the cost that a solution of {@link #problem()} must beat. */
    long cost();

    /**
     * Puts a solution of the neighbourhood into a solution of the whole, unless that has changed here in the meantime.
     */
    Optional<int[]> patch(int[] current, int[] solution);
}
