package org.mcpp.heuristics.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;

/**
 * Keeps a tour in one piece through a method that ignores whether it is. Where the work lies in islands, just enough of
 * the moves between them become pieces of their own, which must be travelled, one way or the other, like any street.
 */
final class Ties {
    private final SmallGtsp gtsp;
    private final int[] tour;
    /** The positions in the tour whose next move is a tie, in rising order. */
    private final int[] tied;

    Ties(SmallGtsp gtsp, int[] tour, SplittableRandom random) {
        this.gtsp = gtsp;
        this.tour = tour;
        DisjointSets islands = findIslands();
        int[] order = new int[tour.length];
        for (int i = 0; i < order.length; i++) {
            int other = random.nextInt(i + 1);
            order[i] = order[other];
            order[other] = i;
        }
        IntList found = new IntList();
        for (int at : order) {
            if (gtsp.canTurn(tour[at])
                    && gtsp.canTurn(after(at))
                    && islands.union(gtsp.clusters[tour[at]], gtsp.clusters[after(at)])) {
                found.add(at);
            }
        }
        tied = Arrays.stream(found.toArray()).sorted().toArray();
    }

    private int after(int position) {
        return tour[(position + 1) % tour.length];
    }

    private DisjointSets findIslands() {
        boolean[] usable = new boolean[gtsp.nodeCount];
        for (int node : tour) {
            usable[node] = true;
            usable[gtsp.reverses[node]] |= gtsp.canTurn(node);
        }
        DisjointSets islands = new DisjointSets(tour.length);
        for (int from = 0; from < gtsp.nodeCount; from++) {
            for (int i = SmallGtsp.listOf(from); usable[from] && gtsp.neighbourCosts[i] != Long.MAX_VALUE; i++) {
                int to = gtsp.neighbours[i];
                if (usable[to] && gtsp.isFree(from, to)) {
                    islands.union(gtsp.clusters[from], gtsp.clusters[to]);
                }
            }
        }
        return islands;
    }

    /** Returns the number of nodes of the problem with ties. */
    int nodeCount() {
        return gtsp.nodeCount + 2 * tied.length;
    }

    /** Applies a method to the problem and tour with ties, and returns its tour without them. */
    int[] around(BiFunction<SmallGtsp, int[], int[]> method) {
        if (tied.length == 0) {
            return method.apply(gtsp, tour);
        }
        IntList longer = new IntList();
        int tie = 0;
        for (int at = 0; at < tour.length; at++) {
            longer.add(tour[at]);
            if (tie < tied.length && tied[tie] == at) {
                longer.add(gtsp.nodeCount + 2 * tie++);
            }
        }
        return Arrays.stream(method.apply(withTies(), longer.toArray()))
                .filter(node -> node < gtsp.nodeCount)
                .toArray();
    }

    /** A tie is entered where the reverse of its first end would be, and left where the reverse of its second is. */
    private SmallGtsp withTies() {
        int size = nodeCount();
        int[] starts = Arrays.copyOf(gtsp.clusterStarts, tour.length + tied.length + 1);
        int[] reverses = Arrays.copyOf(gtsp.reverses, size);
        int[] rows = new int[size];
        Arrays.setAll(rows, node -> node);
        int[] columns = rows.clone();
        long[] extras = new long[size];
        for (int node = gtsp.nodeCount; node < size; node++) {
            int tie = (node - gtsp.nodeCount) / 2;
            boolean forward = node == gtsp.nodeCount + 2 * tie;
            int from = forward ? tour[tied[tie]] : gtsp.reverses[after(tied[tie])];
            int to = forward ? after(tied[tie]) : gtsp.reverses[tour[tied[tie]]];
            starts[tour.length + tie + 1] = node + 1;
            reverses[node] = forward ? node + 1 : node - 1;
            columns[node] = gtsp.reverses[from];
            rows[node] = gtsp.reverses[to];
            extras[node] = gtsp.cost(from, to) - gtsp.freeCosts[to] - gtsp.freeCosts[columns[node]];
        }
        long[] matrix = new long[size * size];
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                matrix[from * size + to] = gtsp.cost(rows[from], columns[to]) + extras[to];
            }
        }
        return SmallGtsp.of(starts, reverses, matrix);
    }
}
