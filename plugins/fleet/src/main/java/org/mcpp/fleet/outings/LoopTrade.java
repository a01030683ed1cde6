package org.mcpp.fleet.outings;

import static org.mcpp.fleet.outings.Loop.COST;
import static org.mcpp.fleet.outings.Loop.FIGURES;
import static org.mcpp.fleet.outings.Loop.IRREVERSIBLE;
import static org.mcpp.fleet.outings.Loop.MOMENT_X;
import static org.mcpp.fleet.outings.Loop.MOMENT_Y;
import static org.mcpp.fleet.outings.Loop.SECOND_MOMENT;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;

/**
 * What two {@link Loop}s can do at no cost where they meet: become one, or swap the stretches between two of their
 * meetings. Either stretch may be empty, and then one loop takes a cycle from the other.
 *
 * <p><b>Contract.</b> The loops together keep their passes over each link, and cost no more than before.
 *
 * <p><b>Complexity.</b> Linear in the two loops, plus the square of a bounded number of meetings.
 */
final class LoopTrade {
    private static final int MOST_MEETINGS = 24;
    private static final int MOST_PASSES_OF_JUNCTION = 4;

    private final SplittableRandom random;
    private final int[] lastStepAt;
    private final int[] ownSteps = new int[MOST_MEETINGS];
    private final int[] otherSteps = new int[MOST_MEETINGS];
    private final double[] gained = new double[FIGURES];
    private int meetings;

    LoopTrade(int junctionCount, SplittableRandom random) {
        this.random = random;
        lastStepAt = new int[junctionCount];
        Arrays.fill(lastStepAt, -1);
    }

    /** Returns the two as one loop, if they meet. */
    Optional<Loop> merge(Loop own, Loop other) {
        findMeetings(own, other);
        return meetings == 0
                ? Optional.empty()
                : Optional.of(own.replacing(ownSteps[0], ownSteps[0], other.startingAt(otherSteps[0])));
    }

    /**
     * Returns the two loops after their best swap, or none if no swap gains enough.
     *
     * @param worth what the two loops' costs are worth
     * @param compactness what it is worth to remove all of their dispersion
     */
    List<Loop> swap(Loop own, Loop other, DoubleBinaryOperator worth, double compactness, double leastGain) {
        findMeetings(own, other);
        Arrays.fill(gained, 0);
        double dispersion = dispersion(own, 1) + dispersion(other, -1);
        double price = dispersion > 0 ? compactness / dispersion : 0;
        double best = worth.applyAsDouble(own.cost(), other.cost()) - price * dispersion + leastGain;
        int bestMove = -1;
        for (int move = 0; move < 2 * meetings * meetings; move++) {
            if (measure(own, other, move)) {
                double value = worth.applyAsDouble(own.cost() + gained[COST], other.cost() - gained[COST]);
                value -= value > best ? price * (dispersion(own, 1) + dispersion(other, -1)) : 0;
                if (value > best) {
                    best = value;
                    bestMove = move;
                }
            }
        }
        if (bestMove < 0) {
            return List.of();
        }
        boolean reversed = bestMove % 2 == 1;
        int from = ownSteps[first(bestMove)];
        int to = ownSteps[second(bestMove)];
        int otherFrom = otherFrom(bestMove);
        int otherTo = otherTo(bestMove);
        return List.of(
                own.replacing(from, to, other.stretch(otherFrom, otherTo, reversed)),
                other.replacing(otherFrom, otherTo, own.stretch(from, to, reversed)));
    }

    // A move is two meetings, and whether the stretches run against each other.
    private int first(int move) {
        return move / 2 / meetings;
    }

    private int second(int move) {
        return move / 2 % meetings;
    }

    private int otherFrom(int move) {
        return otherSteps[move % 2 == 0 ? first(move) : second(move)];
    }

    private int otherTo(int move) {
        return otherSteps[move % 2 == 0 ? second(move) : first(move)];
    }

    /** Finds what the first loop gains by a move, and tells whether the move can be made. */
    private boolean measure(Loop own, Loop other, int move) {
        int from = ownSteps[first(move)];
        int to = ownSteps[second(move)];
        int otherFrom = otherFrom(move);
        int otherTo = otherTo(move);
        // Swapping more than half of all would only swap the loops' names.
        if (2 * (own.sum(COST, from, to) + other.sum(COST, otherFrom, otherTo)) > own.cost() + other.cost()
                || (move % 2 == 1
                        && own.sum(IRREVERSIBLE, from, to) + other.sum(IRREVERSIBLE, otherFrom, otherTo) > 0)) {
            return false;
        }
        for (int figure = 0; figure < IRREVERSIBLE; figure++) {
            gained[figure] = other.sum(figure, otherFrom, otherTo) - own.sum(figure, from, to);
        }
        return true;
    }

    private double dispersion(Loop loop, int sign) {
        double weight = loop.cost() + sign * gained[COST];
        double x = loop.total(MOMENT_X) + sign * gained[MOMENT_X];
        double y = loop.total(MOMENT_Y) + sign * gained[MOMENT_Y];
        return weight > 0 ? loop.total(SECOND_MOMENT) + sign * gained[SECOND_MOMENT] - (x * x + y * y) / weight : 0;
    }

    /** Draws a sample of the pairs of steps that leave one junction, and between which turns are no dearer. */
    private void findMeetings(Loop own, Loop other) {
        int[] earlier = new int[own.arcs.length];
        for (int step = 0; step < earlier.length; step++) {
            earlier[step] = lastStepAt[own.junction(step)];
            lastStepAt[own.junction(step)] = step;
        }
        int found = 0;
        for (int otherStep = 0; otherStep < other.arcs.length; otherStep++) {
            int step = lastStepAt[other.junction(otherStep)];
            for (int left = MOST_PASSES_OF_JUNCTION; step >= 0 && left > 0; step = earlier[step], left--) {
                if (own.crossingCost(step, other, otherStep) <= 0) {
                    int slot = found++ < MOST_MEETINGS ? found - 1 : random.nextInt(found);
                    if (slot < MOST_MEETINGS) {
                        ownSteps[slot] = step;
                        otherSteps[slot] = otherStep;
                    }
                }
            }
        }
        meetings = Math.min(found, MOST_MEETINGS);
        for (int step = 0; step < earlier.length; step++) {
            lastStepAt[own.junction(step)] = -1;
        }
    }
}
