package org.mcpp.heuristics.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mcpp.api.Budget;
import org.mcpp.graph.IntList;

/**
 * Anneals the direction of each segment, and prices each choice by the best order that allows several cycles.
 *
 * <p>Turning round a trail of segments joined by {@linkplain SmallGtsp#isFree free} moves leaves two more arrivals at
 * its start and two more departures at its end, and changes nothing in between. So only the moves that are not free
 * need to be matched anew, which is quick. That reasoning holds where costs are shortest paths. Elsewhere the result is
 * still a choice of nodes, if a poor one.
 */
final class Reorienter {
    private static final int LONGEST_TRAIL = 24;
    private static final int SLOTS_PER_STEP = 8;
    private static final int MEAN_TRAIL = 4;

    private final SmallGtsp gtsp;
    private final SplittableRandom random;
    private final int[] tour;
    private final int[] chosen;
    private final long[] freeCosts;
    private final int[] turnable;
    /** For each node of a segment that can be turned, the others that a free move leads to. */
    private final int[][] onward;

    private final int capacity;
    private final Matching matching;
    private final int[] trail = new int[LONGEST_TRAIL];
    private long effort;

    Reorienter(SmallGtsp gtsp, int[] tour, SplittableRandom random) {
        this.gtsp = gtsp;
        this.tour = tour;
        this.random = random;
        chosen = new int[tour.length];
        Arrays.stream(tour).forEach(node -> chosen[gtsp.clusters[node]] = node);
        freeCosts = gtsp.freeCosts;
        turnable = Arrays.stream(tour)
                .filter(gtsp::canTurn)
                .map(node -> gtsp.clusters[node])
                .toArray();
        onward = new int[gtsp.nodeCount][];
        Arrays.setAll(onward, this::findOnward);
        capacity = 2 * tour.length;
        matching = new Matching(gtsp, capacity + 2, true);
    }

    private int[] findOnward(int from) {
        IntList found = new IntList();
        for (int i = SmallGtsp.listOf(from); gtsp.neighbourCosts[i] != Long.MAX_VALUE; i++) {
            if (gtsp.isFree(from, gtsp.neighbours[i]) && gtsp.canTurn(gtsp.neighbours[i])) {
                found.add(gtsp.neighbours[i]);
            }
        }
        return found.toArray();
    }

    /** Returns the tour with the best directions found, in an order that is left to {@link Assignment}. */
    int[] run(double temperature, int sweeps, Budget budget) {
        if (turnable.length == 0) {
            return tour;
        }
        matchDearMoves();
        AnnealingSchedule schedule = new AnnealingSchedule(gtsp, tour, temperature, budget);
        int[] best = chosen.clone();
        long cost = 0;
        long bestCost = 0;
        for (int sweep = 0; schedule.advance(sweep, sweeps); sweep++) {
            effort += (long) turnable.length * (1 + matching.size() / SLOTS_PER_STEP);
            for (int step = 0; step < turnable.length; step++) {
                long change = turnTrail(schedule.threshold(random.nextInt()));
                if (change != Matching.TOO_DEAR) {
                    cost += change;
                    if (cost <= bestCost) {
                        bestCost = cost;
                        System.arraycopy(chosen, 0, best, 0, best.length);
                    }
                }
            }
        }
        return Arrays.stream(tour).map(node -> best[gtsp.clusters[node]]).toArray();
    }

    /** Returns the work done, in steps of the {@link GtspAnnealer}. */
    long effort() {
        return effort;
    }

    private void matchDearMoves() {
        IntList origins = new IntList();
        for (int i = 0; i < tour.length; i++) {
            int to = tour[(i + 1) % tour.length];
            if (!gtsp.isFree(tour[i], to)) {
                origins.add(tour[i]);
                matching.addTarget(to, Matching.NONE, freeCosts[to]);
            }
        }
        while (!origins.isEmpty()) {
            matching.addOrigin(origins.removeLast(), Matching.TOO_DEAR);
        }
    }

    /** Turns a random trail round if that adds less than the threshold, and returns what it added. */
    private long turnTrail(long threshold) {
        int length = 0;
        long change = 0;
        int node = chosen[turnable[random.nextInt(turnable.length)]];
        while (node != Matching.NONE) {
            int reverse = gtsp.reverses[node];
            chosen[gtsp.clusters[node]] = reverse;
            change += freeCosts[reverse] - freeCosts[node];
            trail[length++] = node;
            node = length == LONGEST_TRAIL || random.nextInt(MEAN_TRAIL) == 0 ? Matching.NONE : randomOnward(node);
        }
        long added = rematch(gtsp.reverses[trail[0]], gtsp.reverses[trail[length - 1]], threshold - change);
        if (added != Matching.TOO_DEAR) {
            return change + added;
        }
        while (length > 0) {
            length--;
            chosen[gtsp.clusters[trail[length]]] = trail[length];
        }
        return Matching.TOO_DEAR;
    }

    private int randomOnward(int from) {
        int[] candidates = onward[from];
        int first = random.nextInt(candidates.length + 1);
        for (int i = 0; i < candidates.length; i++) {
            int node = candidates[(first + i) % candidates.length];
            if (chosen[gtsp.clusters[node]] == node) {
                return node;
            }
        }
        return Matching.NONE;
    }

    /** Adds an origin and a target twice each, if that costs less than a limit, and returns the cost. */
    private long rematch(int origin, int target, long limit) {
        if (gtsp.isFree(origin, target)) {
            return limit > 0 ? 0 : Matching.TOO_DEAR;
        }
        if (matching.size() > capacity) {
            return Matching.TOO_DEAR;
        }
        long price = matching.priceFor(target, gtsp.cost(origin, target));
        long fixed = 2 * (price - freeCosts[target]);
        matching.save();
        matching.addTarget(target, Matching.NONE, price);
        matching.addTarget(target, Matching.NONE, price);
        // The second never costs less than the first.
        long first = matching.addOrigin(origin, (limit - fixed + 1) >> 1);
        long second = first == Matching.TOO_DEAR ? first : matching.addOrigin(origin, limit - fixed - first);
        if (second == Matching.TOO_DEAR) {
            matching.restore();
            return Matching.TOO_DEAR;
        }
        for (int slot = matching.size() - 1; slot >= 0; slot--) {
            if (gtsp.isFree(matching.origin(slot), matching.target(slot))) {
                matching.remove(slot);
            }
        }
        return fixed + first + second;
    }
}
