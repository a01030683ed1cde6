package org.mcpp.heuristics.search;

import java.util.SplittableRandom;
import org.mcpp.api.Budget;

/** Simulated annealing of a tour of a {@link SmallGtsp}, by the changes in {@link Moves}. */
final class Annealer {
    private static final int SWEEPS_PER_STAGE = 5;
    private static final int RELOCATIONS_IN_FOUR = 1;

    private final SmallGtsp gtsp;
    private final SplittableRandom random;
    private final Ring ring;
    private final int[] best;
    private long cost;
    private long bestCost;
    private boolean transposed;

    Annealer(SmallGtsp gtsp, int[] tour, SplittableRandom random) {
        this.gtsp = gtsp;
        this.random = random;
        ring = new Ring(gtsp, tour);
        best = tour.clone();
        cost = gtsp.cost(tour);
        bestCost = cost;
    }

    /**
     * Heats the tour and lets it cool.
     *
     * @param heat the first temperature, as a multiple of the typical cost of a detour
     * @param sweeps how often each position is tried
     */
    void run(double heat, int sweeps, Budget budget) {
        int stages = Math.max(2, sweeps / SWEEPS_PER_STAGE);
        Cooling cooling = new Cooling(gtsp, best, heat, budget);
        for (int stage = 0; cooling.advance(stage, stages); stage++) {
            sweep(cooling, SWEEPS_PER_STAGE);
        }
        cooling.freeze();
        for (int stage = 0; stage < 4; stage++) {
            sweep(cooling, 2);
        }
        if (transposed) {
            transpose();
        }
    }

    /** Returns the tour that the run ended with. */
    int[] last() {
        return gtsp.withBestNodes(ring.nodes);
    }

    /** Returns the best tour seen, which may be the first. */
    int[] best() {
        int[] last = last();
        return gtsp.cost(last) <= bestCost ? last : gtsp.withBestNodes(best);
    }

    private void sweep(Cooling cooling, int sweeps) {
        Moves moves = new Moves(ring, random);
        int size = ring.size;
        for (int step = sweeps * size; step > 0; step--) {
            long bits = random.nextLong();
            int at = (int) (((bits >>> Integer.SIZE) * size) >>> Integer.SIZE);
            long slack = cooling.slack((int) bits);
            long gain = ((bits >> Short.SIZE) & 3) < RELOCATIONS_IN_FOUR
                    ? moves.relocate(at, slack)
                    : moves.redirect(at, slack);
            if (gain > 0) {
                cost += slack - gain;
                if (cost < bestCost) {
                    remember();
                }
            }
        }
        // Moves look only at successors. In the transposed problem those are the predecessors.
        transpose();
    }

    private void transpose() {
        ring.transpose();
        transposed = !transposed;
    }

    private void remember() {
        bestCost = cost;
        for (int i = 0; i < best.length; i++) {
            best[i] = ring.nodes[transposed ? best.length - 1 - i : i];
        }
    }
}
