package org.mcpp.heuristics.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.mcpp.graph.IntList;
import org.mcpp.graph.MinHeap;
import org.mcpp.model.Gtsp;

/**
 * Chooses where to cut a tour: at the moves that pass closest to a centre, which are those where a visit to the centre
 * would cost least. That finds a long move even if both its ends are far away. For one thread.
 */
final class Breakpoints {
    private static final int NODES_SEEN_PER_CUT = 20;
    private static final long UNKNOWN = -1;

    private final Gtsp gtsp;
    private final Gtsp.Explorer explorer;
    private final long[] cheapestEntries;
    private final long[] toCentre;
    private final long[] fromCentre;
    private final IntList seen = new IntList();
    private final IntList candidates = new IntList();
    private final MinHeap ranking;
    private int nodesLeft;
    private long farthest;

    Breakpoints(Gtsp gtsp, Gtsp.Explorer explorer) {
        this.gtsp = gtsp;
        this.explorer = explorer;
        cheapestEntries = new long[gtsp.nodeCount()];
        toCentre = new long[gtsp.nodeCount()];
        fromCentre = new long[gtsp.nodeCount()];
        ranking = new MinHeap(gtsp.clusterCount());
        Arrays.fill(cheapestEntries, UNKNOWN);
        Arrays.fill(toCentre, UNKNOWN);
        Arrays.fill(fromCentre, UNKNOWN);
    }

    /**
     * Returns from three up to {@code count} positions to cut after, in rising order.
     *
     * @param reach how much farther away a wasteful move may lie; at 0 only nearness counts
     */
    int[] around(PricedTour tour, int centre, int count, double reach, SplittableRandom random) {
        nodesLeft = NODES_SEEN_PER_CUT * count;
        explorer.predecessors(centre, (node, cost) -> note(toCentre, node, cost));
        long beyondInward = farthest;
        nodesLeft = NODES_SEEN_PER_CUT * count;
        explorer.successors(centre, (node, cost) -> note(fromCentre, node, cost));
        double totalWaste = 1;
        for (int i = 0; i < seen.size(); i++) {
            int node = seen.get(i);
            int position = tour.positionOf(gtsp.clusterOf(node));
            if (tour.nodes[position] == node) {
                candidates.add(i < seen.size() / 2 ? position : tour.previous(position));
                totalWaste += reach == 0 ? 0 : (double) waste(tour, candidates.last());
            }
        }
        // With large clusters few nodes seen may be in the tour, and a subproblem needs three segments.
        int home = tour.positionOf(gtsp.clusterOf(centre));
        candidates.add(tour.previous(home));
        candidates.add(home);
        candidates.add(tour.next(home));
        double meanWaste = totalWaste / candidates.size();
        while (!candidates.isEmpty()) {
            int position = candidates.removeLast();
            long inward = toCentre[tour.nodes[position]];
            long outward = fromCentre[tour.nodes[tour.next(position)]];
            long through = (inward == UNKNOWN ? beyondInward : inward) + (outward == UNKNOWN ? farthest : outward);
            double detour = Math.max(0, through - tour.forward(position, tour.next(position))) + random.nextDouble();
            double weight = reach == 0 ? 1 : 1 + reach * (double) waste(tour, position) / meanWaste;
            ranking.put(position, Double.doubleToLongBits(detour / weight));
        }
        while (!seen.isEmpty()) {
            toCentre[seen.last()] = UNKNOWN;
            fromCentre[seen.removeLast()] = UNKNOWN;
        }
        return best(count);
    }

    private int[] best(int count) {
        IntList cuts = new IntList();
        while (cuts.size() < count && !ranking.isEmpty()) {
            cuts.add(ranking.poll());
        }
        ranking.clear();
        return Arrays.stream(cuts.toArray()).sorted().toArray();
    }

    private boolean note(long[] costs, int node, long cost) {
        costs[node] = cost;
        farthest = cost;
        seen.add(node);
        return --nodesLeft > 0;
    }

    /** Returns how much more the move from a position costs than the cheapest move to the same node. */
    private long waste(PricedTour tour, int position) {
        int to = tour.nodes[tour.next(position)];
        if (cheapestEntries[to] == UNKNOWN) {
            explorer.predecessors(to, (from, cost) -> {
                cheapestEntries[to] = cost;
                return gtsp.clusterOf(from) == gtsp.clusterOf(to);
            });
        }
        return tour.forward(position, tour.next(position)) - cheapestEntries[to];
    }
}
