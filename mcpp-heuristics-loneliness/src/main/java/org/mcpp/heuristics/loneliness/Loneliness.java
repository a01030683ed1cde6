package org.mcpp.heuristics.loneliness;

import java.util.Arrays;
import java.util.LongSummaryStatistics;
import java.util.concurrent.atomic.AtomicInteger;
import org.mcpp.api.Budget;
import org.mcpp.api.GtspRequest;
import org.mcpp.heuristics.nn.greedy.Preference;
import org.mcpp.model.Gtsp;
import org.mcpp.search.Workers;

/**
 * Costs that favour nodes far from all others. With S(j) the sum of the costs from j to the nodes of other clusters,
 * a move from i to j among n nodes is priced at (n cost(i, j) + min S + max S - S(j)) / 2. The halving changes no
 * choice, and is left out to stay in whole numbers.
 *
 * <p><b>Complexity.</b> One row sum for each node, on all threads.
 *
 * <p><b>Source.</b> Pimentel's idea, as used by Gordenko, "Some approaches to solving the NP-hard Mixed Chinese
 * Postman Problem", CEUR Workshop Proceedings 1989. The formula is a reconstruction.
 */
final class Loneliness {
    private static final int NODES_AT_A_TIME = 64;

    private Loneliness() {}

    /** Returns the ranking of moves or, if the budget is spent before all sums are known, that by the true costs. */
    static Preference of(GtspRequest request) {
        Gtsp gtsp = request.gtsp();
        Budget budget = request.budget();
        long[] sums = new long[gtsp.nodeCount()];
        Arrays.fill(sums, -1);
        AtomicInteger next = new AtomicInteger();
        Workers.run(Math.min(budget.threads(), 1 + sums.length / NODES_AT_A_TIME), () -> {
            Gtsp.Explorer explorer = gtsp.explorer();
            for (int first = next.getAndAdd(NODES_AT_A_TIME);
                    first < sums.length;
                    first = next.getAndAdd(NODES_AT_A_TIME)) {
                int end = Math.min(sums.length, first + NODES_AT_A_TIME);
                for (int node = first; node < end && !budget.isSpent(); node++) {
                    sums[node] = sumToOtherClusters(gtsp, explorer, node);
                }
            }
        });
        LongSummaryStatistics range = Arrays.stream(sums).summaryStatistics();
        if (range.getMin() < 0) {
            return Preference.cheapest(sums.length);
        }
        Arrays.setAll(sums, node -> range.getMin() + range.getMax() - sums[node]);
        return new Preference(sums.length, sums);
    }

    private static long sumToOtherClusters(Gtsp gtsp, Gtsp.Explorer explorer, int node) {
        long sum = explorer.rowSum(node);
        for (int member : gtsp.nodesOf(gtsp.clusterOf(node))) {
            sum -= explorer.cost(node, member);
        }
        return sum;
    }
}
