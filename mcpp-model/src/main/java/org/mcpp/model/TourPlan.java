package org.mcpp.model;

import java.time.Duration;

/** What a run on a {@link Gtsp} input gives to its user. Immutable. */
public final class TourPlan {
    private final Tour tour;
    private final String solver;
    private final Duration time;

    private TourPlan(Tour tour, String solver, Duration time) {
        this.tour = tour;
        this.solver = solver;
        this.time = time;
    }

    /** Returns the plan of a tour that a solver found in some time. */
    public static TourPlan of(Tour tour, String solver, Duration time) {
        return new TourPlan(tour, solver, time);
    }

    /** Returns the tour. */
    public Tour tour() {
        return tour;
    }

    /** Returns the id of the solver that found it. */
    public String solver() {
        return solver;
    }

    /** Returns the time spent solving. */
    public Duration time() {
        return time;
    }
}
