package org.mcpp.api;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.mcpp.model.Goal;
import org.mcpp.model.Solution;

/** The best solution and bound of a run, which all its solvers share. */
final class Incumbent {
    private final double gapPercent;
    private final SolveListener listener;
    private volatile @Nullable Solution best;
    private volatile OptionalLong lowerBound = OptionalLong.empty();
    private volatile int routeCountBound;
    private volatile boolean goodEnough;
    private volatile String finder = "";

    Incumbent(int routeCountBound, double gapPercent, SolveListener listener) {
        this.routeCountBound = routeCountBound;
        this.gapPercent = gapPercent;
        this.listener = listener;
    }

    synchronized boolean offer(String solver, Solution solution) {
        if (best != null && !solution.isBetterThan(best)) {
            return false;
        }
        settle(solution, lowerBound, routeCountBound);
        finder = solver;
        listener.improved(solver, solution);
        return true;
    }

    synchronized void offerBound(long bound) {
        if (lowerBound.isEmpty() || bound > lowerBound.getAsLong()) {
            settle(best, OptionalLong.of(bound), routeCountBound);
            listener.bounded(bound);
        }
    }

    synchronized void offerRouteCountBound(int bound) {
        settle(best, lowerBound, Math.max(bound, routeCountBound));
    }

    private void settle(@Nullable Solution solution, OptionalLong bound, int fewestRoutes) {
        if (solution != null && solution.routes().size() < fewestRoutes) {
            throw new IllegalArgumentException(
                    "The bound of %s routes is false: a checked plan has fewer".formatted(fewestRoutes));
        }
        boolean closeEnough = false;
        if (solution != null
                && bound.isPresent()
                && (solution.routes().size() == fewestRoutes
                        || solution.problem().goal() == Goal.LEAST_TOTAL)) {
            long gap = solution.objective() - bound.getAsLong();
            if (gap < 0) {
                throw new IllegalArgumentException(
                        "The bound %s is false: a checked route costs less".formatted(bound.getAsLong()));
            }
            // A proof for the longest route says nothing of the total, so there the solver decides when to end.
            boolean totalIsOpen = gapPercent == 0 && solution.problem().goal() == Goal.SHORTEST_LONGEST_ROUTE;
            closeEnough = !totalIsOpen && gap <= gapPercent / 100 * bound.getAsLong();
        }
        best = solution;
        lowerBound = bound;
        routeCountBound = fewestRoutes;
        goodEnough = closeEnough;
    }

    Optional<Solution> best() {
        return Optional.ofNullable(best);
    }

    String finder() {
        return finder;
    }

    /** A plan with too many routes may cost less than the best one; the bound that is shown never lies above it. */
    synchronized OptionalLong lowerBound() {
        Solution solution = best;
        return solution == null || lowerBound.isEmpty()
                ? lowerBound
                : OptionalLong.of(Math.min(lowerBound.getAsLong(), solution.objective()));
    }

    int routeCountBound() {
        return routeCountBound;
    }

    boolean isGoodEnough() {
        return goodEnough;
    }

    SolveListener listener() {
        return listener;
    }
}
