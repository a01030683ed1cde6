package org.mcpp.fleet.search;

import org.mcpp.api.Budget;
import org.mcpp.fleet.model.FleetModel;

/**
 * The settings of one run of annealing, which ends after its steps or with its budget. A temperature is a share of a
 * typical task's cost, and a penalty is the most that one unit of excess length or time warp may be charged.
 * It may be only a part of that schedule, {@code from} one share of it {@code to} another.
 */
record Round(
        Aim aim,
        long steps,
        Budget budget,
        double firstTemperature,
        double lastTemperature,
        double firstPenalty,
        double lastPenalty,
        double from,
        double to) {
    /** The temperature at which full routes forget their past. */
    static final double HOT = 1.2;

    static final double HIGHEST_PENALTY = 1e4;

    private static final double FROZEN = 0.02;
    private static final double FROZEN_UNDER_LOADS = 0.08;
    private static final double LENIENT = 0.7;

    enum Aim {
        /** Get below the longest route so far. */
        SHORTEN_LONGEST,
        /** Lower the total, with no route longer than is allowed or than the longest so far. */
        LOWER_TOTAL,
        /** Make late or overlong routes feasible, and end there. */
        BECOME_FEASIBLE
    }

    Round(Aim aim, long steps, Budget budget, double first, double last, double firstPenalty, double lastPenalty) {
        this(aim, steps, budget, first, last, firstPenalty, lastPenalty, 0, 1);
    }

    Round part(double begin, double end, Budget share) {
        return new Round(aim, steps, share, firstTemperature, lastTemperature, firstPenalty, lastPenalty, begin, end);
    }

    /** Ends cold and strict, at a local optimum that keeps to the limits. */
    static Round toFrozen(Aim aim, long steps, Budget budget, double temperature) {
        return new Round(aim, steps, budget, temperature, Math.min(FROZEN, temperature / 4), LENIENT, HIGHEST_PENALTY);
    }

    /**
     * Does the same where routes are free in number. A low penalty would let them merge far beyond their limits, so it
     * is held down only for the sake of windows.
     */
    static Round forTotal(FleetModel model, long steps, Budget budget, double temperature) {
        double last = Math.min(FROZEN_UNDER_LOADS, temperature / 8);
        return new Round(
                Aim.LOWER_TOTAL,
                steps,
                budget,
                temperature,
                last,
                model.hasWindows ? LENIENT : HIGHEST_PENALTY,
                HIGHEST_PENALTY);
    }

    /** Ends warm and lenient enough for stops to move within their windows. The cost can be lowered later. */
    static Round forWindows(Aim aim, long steps, Budget budget, double first, double last, double penalty) {
        return new Round(aim, steps, budget, first, last, penalty, 20 * penalty);
    }

    /** A high penalty would freeze the search, so it is allowed only toward the end. */
    double greatestPenaltyAt(double progress) {
        return firstPenalty * Math.pow(lastPenalty / firstPenalty, Math.pow(progress, 4));
    }
}
