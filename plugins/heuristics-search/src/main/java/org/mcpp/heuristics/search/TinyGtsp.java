package org.mcpp.heuristics.search;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.mcpp.model.Gtsp;
import org.mcpp.search.HeldKarp;

/** The best tour of a tiny problem, by {@link HeldKarp} from each node of its smallest cluster. */
final class TinyGtsp {
    private static final double MOST_STEPS = 3e7;

    private TinyGtsp() {}

    /** Tells whether a problem takes a moment only, or has too few clusters for any other method. */
    static boolean suits(Gtsp gtsp) {
        double perStart = Math.pow(2, gtsp.clusterCount() - 3) * gtsp.nodeCount() * gtsp.nodeCount();
        return gtsp.clusterCount() < 3
                || (perStart <= MOST_STEPS && perStart * smallestCluster(gtsp).length <= MOST_STEPS);
    }

    static int[] solve(Gtsp gtsp) {
        int[] starts = smallestCluster(gtsp);
        int home = gtsp.clusterOf(starts[0]);
        int[] tasks = IntStream.range(0, gtsp.nodeCount())
                .map(gtsp::clusterOf)
                .map(cluster -> cluster == home ? -1 : cluster < home ? cluster : cluster - 1)
                .toArray();
        int taskCount = gtsp.clusterCount() - 1;
        HeldKarp subsets = new HeldKarp(
                taskCount, tasks, (from, to, leg) -> from == HeldKarp.START ? 0 : gtsp.cost(from, to), false);
        return subsets.cheapestCycle(starts, () -> false).orElseThrow().visits().toArray();
    }

    private static int[] smallestCluster(Gtsp gtsp) {
        return IntStream.range(0, gtsp.clusterCount())
                .mapToObj(gtsp::nodesOf)
                .min(Comparator.comparingInt(nodes -> nodes.length))
                .orElseThrow();
    }
}
