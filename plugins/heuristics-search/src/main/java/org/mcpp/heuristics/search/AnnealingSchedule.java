package org.mcpp.heuristics.search;

import java.time.Duration;
import java.util.Arrays;
import org.mcpp.api.Budget;
import org.mcpp.search.Cooling;

/** The {@link Cooling} of one subproblem: scaled to its costs, and hurried if time is running out. */
final class AnnealingSchedule {
    private static final double LAST_SHARE = 0.15;
    private static final double TIME_SHARE = 0.9;
    private static final double SLOW_START_NANOS = 5e7;
    private static final int DETOUR_RANK = 3;

    private final Budget budget;
    private final long start = System.nanoTime();
    private final double nanos;
    private final Cooling cooling;

    /** Begins at a multiple of the median extra cost of going to a neighbour that is not among the very nearest. */
    AnnealingSchedule(SmallGtsp gtsp, int[] tour, double multiple, Budget budget) {
        this.budget = budget;
        nanos = TIME_SHARE * (double) budget.timeLeft().map(Duration::toNanos).orElse(Long.MAX_VALUE);
        int[] chosen = new int[tour.length];
        Arrays.stream(tour).forEach(node -> chosen[gtsp.clusters[node]] = node);
        long[] detours = Arrays.stream(tour)
                .mapToLong(node -> detour(gtsp, node, chosen))
                .filter(detour -> detour > 0)
                .sorted()
                .toArray();
        double first = detours.length == 0 ? multiple : multiple * (double) detours[(detours.length - 1) / 2];
        cooling = Cooling.linear(first, LAST_SHARE * first);
    }

    private static long detour(SmallGtsp gtsp, int node, int[] chosen) {
        int first = SmallGtsp.listOf(node);
        long reached = gtsp.neighbourCosts[first];
        for (int rank = 0; rank < DETOUR_RANK; rank++) {
            long next = Long.MAX_VALUE;
            for (int i = first; gtsp.neighbourCosts[i] < next; i++) {
                long cost = gtsp.cost(node, chosen[gtsp.clusters[gtsp.neighbours[i]]]);
                next = cost > reached ? Math.min(next, cost) : next;
            }
            reached = next == Long.MAX_VALUE ? reached : next;
        }
        return reached - gtsp.neighbourCosts[first];
    }

    /** Sets the temperature of a stage, lower if time is running out, and tells whether to go on. */
    boolean advance(int stage, int stages) {
        double done =
                Math.max((double) stage / stages, ((double) (System.nanoTime() - start) - SLOW_START_NANOS) / nanos);
        cooling.advanceTo(done);
        return done < 1 && !budget.isSpent();
    }

    void quench() {
        cooling.quench();
    }

    /** Returns a threshold for some random bits. It is at least 1, so that changes that cost nothing pass. */
    long threshold(int randomBits) {
        return 1 + (long) Math.min(cooling.threshold(randomBits), 0x1p60);
    }
}
