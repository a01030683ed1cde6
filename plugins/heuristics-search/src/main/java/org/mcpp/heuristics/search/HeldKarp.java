package org.mcpp.heuristics.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.mcpp.model.Gtsp;

/**
 * The best tour of a tiny problem, by dynamic programming over sets of clusters.
 *
 * <p><b>Complexity.</b> O(s 2<sup>m</sup> n<sup>2</sup>) for n nodes in m clusters, the smallest of which has s.
 *
 * <p><b>Source.</b> Held and Karp, "A dynamic programming approach to sequencing problems", Journal of SIAM 10 (1962).
 */
final class HeldKarp {
    private static final double MOST_STEPS = 3e7;
    private static final long UNREACHED = Long.MAX_VALUE;

    private final Gtsp gtsp;
    private final int[] bits;
    private final int[] starts;
    /** The cheapest path from the start through a set of clusters to a node, and the node before that one. */
    private final long[][] costs;

    private final int[][] before;

    private HeldKarp(Gtsp gtsp) {
        this.gtsp = gtsp;
        starts = smallestCluster(gtsp);
        int home = gtsp.clusterOf(starts[0]);
        bits = IntStream.range(0, gtsp.nodeCount())
                .map(gtsp::clusterOf)
                .map(cluster -> cluster == home ? 0 : 1 << (cluster < home ? cluster : cluster - 1))
                .toArray();
        costs = new long[1 << (gtsp.clusterCount() - 1)][bits.length];
        before = new int[costs.length][bits.length];
    }

    /** Tells whether a problem takes a moment only, or has too few clusters for any other method. */
    static boolean suits(Gtsp gtsp) {
        double perStart = Math.pow(2, gtsp.clusterCount() - 3) * gtsp.nodeCount() * gtsp.nodeCount();
        return gtsp.clusterCount() < 3
                || (perStart <= MOST_STEPS && perStart * smallestCluster(gtsp).length <= MOST_STEPS);
    }

    static int[] solve(Gtsp gtsp) {
        return new HeldKarp(gtsp).best();
    }

    private static int[] smallestCluster(Gtsp gtsp) {
        return IntStream.range(0, gtsp.clusterCount())
                .mapToObj(gtsp::nodesOf)
                .min(Comparator.comparingInt(nodes -> nodes.length))
                .orElseThrow();
    }

    private int[] best() {
        int[] best = new int[gtsp.clusterCount()];
        long bestCost = UNREACHED;
        int all = costs.length - 1;
        for (int start : starts) {
            fill(start);
            for (int last = 0; last < bits.length; last++) {
                if (costs[all][last] != UNREACHED && costs[all][last] + gtsp.cost(last, start) < bestCost) {
                    bestCost = costs[all][last] + gtsp.cost(last, start);
                    traceBack(last, best);
                }
            }
        }
        return best;
    }

    private void fill(int start) {
        Arrays.stream(costs).forEach(row -> Arrays.fill(row, UNREACHED));
        costs[0][start] = 0;
        for (int set = 0; set < costs.length - 1; set++) {
            for (int from = 0; from < bits.length; from++) {
                for (int to = 0; to < bits.length && costs[set][from] != UNREACHED; to++) {
                    int larger = set | bits[to];
                    long cost = larger == set ? UNREACHED : costs[set][from] + gtsp.cost(from, to);
                    if (cost < costs[larger][to]) {
                        costs[larger][to] = cost;
                        before[larger][to] = from;
                    }
                }
            }
        }
    }

    private void traceBack(int last, int[] tour) {
        int set = costs.length - 1;
        tour[tour.length - 1] = last;
        for (int i = tour.length - 1; i > 0; i--) {
            tour[i - 1] = before[set][tour[i]];
            set ^= bits[tour[i]];
        }
    }
}
