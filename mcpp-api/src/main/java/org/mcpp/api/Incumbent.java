package org.mcpp.api;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.mcpp.model.Solution;

/** The best solution and bound of a run, which all its solvers share. */
final class Incumbent {
    private final double gapPercent;
    private final SolveListener listener;
    private volatile @Nullable Solution best;
    private volatile OptionalLong lowerBound = OptionalLong.empty();
    private volatile boolean goodEnough;
    private volatile String finder = "";

    Incumbent(double gapPercent, SolveListener listener) {
        this.gapPercent = gapPercent;
        this.listener = listener;
    }

    synchronized boolean offer(String solver, Solution solution) {
        if (best != null && !solution.isBetterThan(best)) {
            return false;
        }
        settle(solution, lowerBound);
        finder = solver;
        listener.improved(solver, solution);
        return true;
    }

    synchronized void offerBound(long bound) {
        if (lowerBound.isEmpty() || bound > lowerBound.getAsLong()) {
            settle(best, OptionalLong.of(bound));
            listener.bounded(bound);
        }
    }

    private void settle(@Nullable Solution solution, OptionalLong bound) {
        boolean both = solution != null && bound.isPresent();
        long gap = solution != null && both ? solution.objective() - bound.getAsLong() : 0;
        if (gap < 0) {
            throw new IllegalArgumentException(
                    "The bound %s is false: a checked route costs less".formatted(bound.getAsLong()));
        }
        best = solution;
        lowerBound = bound;
        goodEnough = both && gap <= gapPercent / 100 * bound.getAsLong();
    }

    Optional<Solution> best() {
        return Optional.ofNullable(best);
    }

    String finder() {
        return finder;
    }

    OptionalLong lowerBound() {
        return lowerBound;
    }

    boolean isGoodEnough() {
        return goodEnough;
    }

    SolveListener listener() {
        return listener;
    }
}
