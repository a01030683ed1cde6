package org.mcpp.heuristics.search;

import java.util.Arrays;
import org.mcpp.graph.IntList;
import org.mcpp.model.Gtsp;

/**
 * A tour cut into segments, as a small GTSP with a cluster for each segment. A segment of one node may take any node of
 * its cluster. A longer one stays as it is, forwards or backwards. Every tour of the segments is a tour of the whole.
 */
final class Subproblem {
    private final Gtsp gtsp;
    private final PricedTour tour;
    private final int[] cuts;
    private final int[] clusterStarts;
    private final int[] current;
    private final int[] entries;
    private final int[] exits;
    private final int[] reverses;
    private final long[] innerCosts;

    /** Breakpoints a tour after each of some positions, given in rising order. */
    Subproblem(Gtsp gtsp, PricedTour tour, int[] cuts) {
        this.gtsp = gtsp;
        this.tour = tour;
        this.cuts = cuts;
        clusterStarts = new int[cuts.length + 1];
        current = new int[cuts.length];
        IntList entryList = new IntList();
        for (int segment = 0; segment < cuts.length; segment++) {
            int node = tour.nodes[first(segment)];
            int[] ways = isSingle(segment)
                    ? gtsp.nodesOf(gtsp.clusterOf(node))
                    : new int[] {node, gtsp.reverseOf(tour.nodes[cuts[segment]])};
            current[segment] = entryList.size() + (isSingle(segment) ? Arrays.binarySearch(ways, node) : 0);
            Arrays.stream(ways).forEach(entryList::add);
            clusterStarts[segment + 1] = entryList.size();
        }
        entries = entryList.toArray();
        exits = entries.clone();
        reverses = new int[entries.length];
        innerCosts = new long[entries.length];
        for (int segment = 0; segment < cuts.length; segment++) {
            describe(segment, clusterStarts[segment], clusterStarts[segment + 1]);
        }
    }

    private void describe(int segment, int start, int end) {
        if (isSingle(segment)) {
            for (int way = start; way < end; way++) {
                reverses[way] = Arrays.binarySearch(entries, start, end, gtsp.reverseOf(entries[way]));
            }
            return;
        }
        exits[start] = gtsp.reverseOf(entries[start + 1]);
        exits[start + 1] = gtsp.reverseOf(entries[start]);
        reverses[start] = start + 1;
        reverses[start + 1] = start;
        long skew = tour.backward(first(segment), cuts[segment]) - tour.forward(first(segment), cuts[segment]);
        innerCosts[start] = Math.max(0, -skew);
        innerCosts[start + 1] = Math.max(0, skew);
    }

    private int first(int segment) {
        return tour.next(cuts[(segment == 0 ? cuts.length : segment) - 1]);
    }

    private boolean isSingle(int segment) {
        return first(segment) == cuts[segment];
    }

    /** Returns the small tour that stands for the whole tour as it is. */
    int[] current() {
        return current.clone();
    }

    SmallGtsp toGtsp(CostRows rows) {
        long[] matrix = rows.between(exits, entries);
        int size = entries.length;
        for (int segment = 0; segment < cuts.length; segment++) {
            int from = current[segment];
            int to = current[(segment + 1) % cuts.length];
            matrix[from * size + to] = tour.forward(cuts[segment], tour.next(cuts[segment]));
            matrix[reverses[to] * size + reverses[from]] = tour.backward(cuts[segment], tour.next(cuts[segment]));
        }
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                matrix[from * size + to] += innerCosts[to];
            }
        }
        return SmallGtsp.of(clusterStarts, reverses, matrix);
    }

    /** Returns the whole tour that a small one stands for. */
    PricedTour expand(SmallGtsp small, int[] smallTour, Gtsp.Explorer explorer) {
        PricedTour.Builder builder = new PricedTour.Builder(gtsp, explorer);
        for (int way : smallTour) {
            int segment = small.clusters[way];
            if (isSingle(segment)) {
                builder.add(entries[way]);
            } else if (way == clusterStarts[segment]) {
                builder.addForward(tour, first(segment), cuts[segment]);
            } else {
                builder.addBackward(tour, first(segment), cuts[segment]);
            }
        }
        return builder.build();
    }
}
