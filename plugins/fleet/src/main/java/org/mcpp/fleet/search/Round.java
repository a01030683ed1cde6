package org.mcpp.fleet.search;

import org.mcpp.api.Budget;

/**
 * The settings of one run of annealing, which ends after its steps or with its budget. A temperature is a share of a
 * typical task's cost, and a penalty is the most that one unit of excess length or time warp may be charged.
 */
record Round(
        Aim aim,
        long steps,
        Budget budget,
        double firstTemperature,
        double lastTemperature,
        double firstPenalty,
        double lastPenalty) {
    private static final double FROZEN = 0.02;

    enum Aim {
        /** Get below the longest route so far. */
        SHORTEN_LONGEST,
        /** Lower the total, with no route longer than is allowed or than the longest so far. */
        LOWER_TOTAL,
        /** Make late or overlong routes feasible, and end there. */
        BECOME_FEASIBLE
    }

    /** Ends cold and strict, at a local optimum that keeps to the limits. */
    static Round toFrozen(Aim aim, long steps, Budget budget, double temperature) {
        return new Round(aim, steps, budget, temperature, Math.min(FROZEN, temperature / 4), 0.7, 1e4);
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
