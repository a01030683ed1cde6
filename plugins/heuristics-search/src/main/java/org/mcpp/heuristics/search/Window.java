package org.mcpp.heuristics.search;

import java.util.Arrays;
import org.mcpp.graph.IntList;
import org.mcpp.model.Gtsp;

/**
 * A tour cut into pieces, as a small GTSP with a cluster for each piece. A piece of one node may take any node of its
 * cluster. A longer one stays as it is, forwards or backwards. Every tour of the pieces is a tour of the whole.
 */
final class Window {
    private final Gtsp gtsp;
    private final PricedTour tour;
    private final int[] cuts;
    private final int[] clusterStarts;
    private final int[] current;
    private final int[] entries;
    private final int[] exits;
    private final int[] reverses;
    private final long[] innerCosts;

    /** Cuts a tour after each of some positions, given in rising order. */
    Window(Gtsp gtsp, PricedTour tour, int[] cuts) {
        this.gtsp = gtsp;
        this.tour = tour;
        this.cuts = cuts;
        clusterStarts = new int[cuts.length + 1];
        current = new int[cuts.length];
        IntList entryList = new IntList();
        for (int piece = 0; piece < cuts.length; piece++) {
            int node = tour.nodes[first(piece)];
            int[] ways = isSingle(piece)
                    ? gtsp.nodesOf(gtsp.clusterOf(node))
                    : new int[] {node, gtsp.reverseOf(tour.nodes[cuts[piece]])};
            current[piece] = entryList.size() + (isSingle(piece) ? Arrays.binarySearch(ways, node) : 0);
            Arrays.stream(ways).forEach(entryList::add);
            clusterStarts[piece + 1] = entryList.size();
        }
        entries = entryList.toArray();
        exits = entries.clone();
        reverses = new int[entries.length];
        innerCosts = new long[entries.length];
        for (int piece = 0; piece < cuts.length; piece++) {
            describe(piece, clusterStarts[piece], clusterStarts[piece + 1]);
        }
    }

    private void describe(int piece, int start, int end) {
        if (isSingle(piece)) {
            for (int way = start; way < end; way++) {
                reverses[way] = Arrays.binarySearch(entries, start, end, gtsp.reverseOf(entries[way]));
            }
            return;
        }
        exits[start] = gtsp.reverseOf(entries[start + 1]);
        exits[start + 1] = gtsp.reverseOf(entries[start]);
        reverses[start] = start + 1;
        reverses[start + 1] = start;
        long skew = tour.backward(first(piece), cuts[piece]) - tour.forward(first(piece), cuts[piece]);
        innerCosts[start] = Math.max(0, -skew);
        innerCosts[start + 1] = Math.max(0, skew);
    }

    private int first(int piece) {
        return tour.next(cuts[(piece == 0 ? cuts.length : piece) - 1]);
    }

    private boolean isSingle(int piece) {
        return first(piece) == cuts[piece];
    }

    /** Returns the small tour that stands for the whole tour as it is. */
    int[] current() {
        return current.clone();
    }

    SmallGtsp toGtsp(CostRows rows) {
        long[] matrix = rows.between(exits, entries);
        int size = entries.length;
        for (int piece = 0; piece < cuts.length; piece++) {
            int from = current[piece];
            int to = current[(piece + 1) % cuts.length];
            matrix[from * size + to] = tour.forward(cuts[piece], tour.next(cuts[piece]));
            matrix[reverses[to] * size + reverses[from]] = tour.backward(cuts[piece], tour.next(cuts[piece]));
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
            int piece = small.clusters[way];
            if (isSingle(piece)) {
                builder.add(entries[way]);
            } else if (way == clusterStarts[piece]) {
                builder.addForward(tour, first(piece), cuts[piece]);
            } else {
                builder.addBackward(tour, first(piece), cuts[piece]);
            }
        }
        return builder.build();
    }
}
