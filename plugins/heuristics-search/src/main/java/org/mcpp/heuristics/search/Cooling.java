package org.mcpp.heuristics.search;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;

/**
 * A falling temperature, and the random slack by which it lets a change be worse than what it replaces.
 *
 * <p><b>Source.</b> Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing", Science 220 (1983).
 */
final class Cooling {
    private static final double LAST_SHARE = 0.15;
    private static final double TIME_SHARE = 0.9;
    private static final double SLOW_START_NANOS = 5e7;
    private static final int DETOUR_RANK = 3;
    private static final int SAMPLE_COUNT = 1024;
    /** Evenly spread samples of the exponential distribution. */
    private static final double[] SAMPLES = IntStream.range(0, SAMPLE_COUNT)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / SAMPLE_COUNT))
            .toArray();

    private final Budget budget;
    private final long start = System.nanoTime();
    private final double nanos;
    private final double hottest;
    private double temperature;

    /** Begins at a multiple of the median extra cost of going to a neighbour that is not among the very nearest. */
    Cooling(SmallGtsp gtsp, int[] tour, double heat, Budget budget) {
        this.budget = budget;
        nanos = TIME_SHARE * (double) budget.timeLeft().map(Duration::toNanos).orElse(Long.MAX_VALUE);
        int[] chosen = new int[tour.length];
        Arrays.stream(tour).forEach(node -> chosen[gtsp.clusters[node]] = node);
        long[] detours = Arrays.stream(tour)
                .mapToLong(node -> detour(gtsp, node, chosen))
                .filter(detour -> detour > 0)
                .sorted()
                .toArray();
        hottest = detours.length == 0 ? heat : heat * (double) detours[(detours.length - 1) / 2];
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
        temperature = hottest * (1 - (1 - LAST_SHARE) * done);
        return done < 1 && !budget.isSpent();
    }

    void freeze() {
        temperature = 0;
    }

    /** Returns a slack for some random bits. It is at least 1, so that changes that cost nothing pass. */
    long slack(int randomBits) {
        return 1 + (long) Math.min(temperature * SAMPLES[randomBits & (SAMPLE_COUNT - 1)], 0x1p60);
    }
}
