package org.mcpp.heuristics.search;

import java.util.SplittableRandom;
import org.mcpp.api.Budget;

/**
 * Simulated annealing of a tour of a {@link SmallGtsp}, by the 2-opt, or-opt and or-3opt of {@link Moves}.
 *
 * <p><b>Complexity.</b> A try reads a few neighbour lists, and one that is accepted takes time linear in the tour.
 */
final class GtspAnnealer {
    private static final int SWEEPS_PER_STAGE = 5;
    private static final int RELOCATIONS_IN_FOUR = 1;

    private final SmallGtsp gtsp;
    private final SplittableRandom random;
    private final ArrayTour array;
    private final int[] best;
    private long cost;
    private long bestCost;
    private boolean transposed;

    GtspAnnealer(SmallGtsp gtsp, int[] tour, SplittableRandom random) {
        this.gtsp = gtsp;
        this.random = random;
        array = new ArrayTour(gtsp, tour);
        best = tour.clone();
        cost = gtsp.cost(tour);
        bestCost = cost;
    }

    /**
     * Anneals the tour, and ends with a descent.
     *
     * @param temperature the first temperature, as a multiple of the typical cost of a detour
     * @param sweeps how often each position is tried
     */
    void run(double temperature, int sweeps, Budget budget) {
        int stages = Math.max(2, sweeps / SWEEPS_PER_STAGE);
        AnnealingSchedule schedule = new AnnealingSchedule(gtsp, best, temperature, budget);
        for (int stage = 0; schedule.advance(stage, stages); stage++) {
            sweep(schedule, SWEEPS_PER_STAGE);
        }
        schedule.quench();
        for (int stage = 0; stage < 4; stage++) {
            sweep(schedule, 2);
        }
        if (transposed) {
            transpose();
        }
    }

    /** Returns the tour that the run ended with. */
    int[] last() {
        return gtsp.withBestNodes(array.nodes);
    }

    /** Returns the best tour seen, which may be the first. */
    int[] best() {
        int[] last = last();
        return gtsp.cost(last) <= bestCost ? last : gtsp.withBestNodes(best);
    }

    private void sweep(AnnealingSchedule schedule, int sweeps) {
        Moves moves = new Moves(array, random);
        int size = array.size;
        for (int step = sweeps * size; step > 0; step--) {
            long bits = random.nextLong();
            int at = (int) (((bits >>> Integer.SIZE) * size) >>> Integer.SIZE);
            long threshold = schedule.threshold((int) bits);
            long gain = ((bits >> Short.SIZE) & 3) < RELOCATIONS_IN_FOUR
                    ? moves.relocate(at, threshold)
                    : moves.redirect(at, threshold);
            if (gain > 0) {
                cost += threshold - gain;
                if (cost < bestCost) {
                    remember();
                }
            }
        }
        // Moves look only at successors. In the transposed problem those are the predecessors.
        transpose();
    }

    private void transpose() {
        array.transpose();
        transposed = !transposed;
    }

    private void remember() {
        bestCost = cost;
        for (int i = 0; i < best.length; i++) {
            best[i] = array.nodes[transposed ? best.length - 1 - i : i];
        }
    }
}
