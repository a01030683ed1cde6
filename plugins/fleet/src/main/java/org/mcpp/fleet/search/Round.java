package org.mcpp.fleet.search;

import java.util.List;
import org.mcpp.api.Budget;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.model.Goal;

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
    private static final double HIGHEST_TEMPERATURE = 0.5;
    /** A hotter start needs more steps to cool from. This many for each task allow a temperature of 1. */
    private static final double STEPS_PER_DEGREE = 300;

    private static final double SHARE_TO_QUENCH = 0.04;
    private static final int CHAIN_MOVES_IF_LARGE = 6;
    private static final double TIE_BREAK = 0.001;
    private static final int ROUTES_PER_SPARE = 16;

    enum Aim {
        /** Get below the longest route so far. */
        SHORTEN_LONGEST,
        /** Lower the total, with no route longer than is allowed or than the longest so far. */
        LOWER_TOTAL,
        /** Lower the total with as many routes as that takes. */
        FREE_TOTAL,
        /** Make late or overlong routes feasible, and end there. */
        BECOME_FEASIBLE
    }

    Round(Aim aim, long steps, Budget budget, double first, double last, double firstPenalty, double lastPenalty) {
        this(aim, steps, budget, first, last, firstPenalty, lastPenalty, 0, 1);
    }

    Round part(double begin, double end, Budget share) {
        return new Round(aim, steps, share, firstTemperature, lastTemperature, firstPenalty, lastPenalty, begin, end);
    }

    /** Returns the round that suits a problem's goal, as hot as the steps that it is expected to get allow. */
    static Round suiting(FleetModel model, Aim aim, long steps, Budget budget, double stepsPerTask) {
        double temperature = (1 + stepsPerTask) / STEPS_PER_DEGREE;
        return model.goal == Goal.LEAST_TOTAL
                ? forTotal(model, steps, budget, Math.min(HOT, temperature))
                : toFrozen(aim, steps, budget, Math.min(HIGHEST_TEMPERATURE, temperature));
    }

    /** Returns some routes with the empty ones that a round may take into use. */
    static List<int[]> withSpares(FleetModel model, Candidate start) {
        int spares = model.goal == Goal.LEAST_TOTAL
                ? 2 + start.objective().routeCount() / ROUTES_PER_SPARE
                : start.isFeasible() && !model.fleet.isMixed() ? 0 : 1;
        return model.fleet.withSpares(start.routes(), spares);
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
                Aim.FREE_TOTAL,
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

    /** A round for the least total ends warm, and then descends to a local optimum. */
    boolean quenchesAt(double progress) {
        return aim == Aim.FREE_TOTAL && progress > 1 - SHARE_TO_QUENCH;
    }

    int chainMovesPerStep(FleetModel model) {
        return model.isLarge() && aim != Aim.FREE_TOTAL ? CHAIN_MOVES_IF_LARGE : 1;
    }

    /** Spare vehicles may take over a route, but must not add one where routes count first, nor for no gain. */
    double routePrice(FleetModel model, Candidate start) {
        if (model.goal == Goal.FEWEST_ROUTES && model.fleet.isMixed() && start.isFeasible()) {
            return model.typicalCost + start.objective().longest();
        }
        return aim == Aim.FREE_TOTAL ? TIE_BREAK * model.typicalCost : 0;
    }

    /** A high penalty would freeze the search, so it is allowed only toward the end. */
    double greatestPenaltyAt(double progress) {
        return firstPenalty * Math.pow(lastPenalty / firstPenalty, Math.pow(progress, 4));
    }
}
