package org.mcpp.heuristics.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;

/**
 * Keeps a tour connected through a method that ignores whether it is. Where the work lies in islands, a spanning tree
 * of the moves between them becomes <em>connectors</em>: segments that must be travelled, either way, like any street.
 *
 * <p><b>Source.</b> Frederickson joins the pieces of a rural postman problem so, in "Approximation algorithms for some
 * postman problems", Journal of the ACM 26 (1979).
 */
final class ConnectingLinks {
    private final SmallGtsp gtsp;
    private final int[] tour;
    /** The positions in the tour whose next move is a connector, in rising order. */
    private final int[] connected;

    ConnectingLinks(SmallGtsp gtsp, int[] tour, SplittableRandom random) {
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
        connected = Arrays.stream(found.toArray()).sorted().toArray();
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

    /** Returns the number of nodes of the problem with connectors. */
    int nodeCount() {
        return gtsp.nodeCount + 2 * connected.length;
    }

    /** Applies a method to the problem and tour with connectors, and returns its tour without them. */
    int[] around(BiFunction<SmallGtsp, int[], int[]> method) {
        if (connected.length == 0) {
            return method.apply(gtsp, tour);
        }
        IntList longer = new IntList();
        int connector = 0;
        for (int at = 0; at < tour.length; at++) {
            longer.add(tour[at]);
            if (connector < connected.length && connected[connector] == at) {
                longer.add(gtsp.nodeCount + 2 * connector++);
            }
        }
        return Arrays.stream(method.apply(withConnectors(), longer.toArray()))
                .filter(node -> node < gtsp.nodeCount)
                .toArray();
    }

    /** A connector is entered as the reverse of its first end would be, and left as the reverse of its second is. */
    private SmallGtsp withConnectors() {
        int size = nodeCount();
        int[] starts = Arrays.copyOf(gtsp.clusterStarts, tour.length + connected.length + 1);
        int[] reverses = Arrays.copyOf(gtsp.reverses, size);
        int[] rows = new int[size];
        Arrays.setAll(rows, node -> node);
        int[] columns = rows.clone();
        long[] extras = new long[size];
        for (int node = gtsp.nodeCount; node < size; node++) {
            int connector = (node - gtsp.nodeCount) / 2;
            boolean forward = node == gtsp.nodeCount + 2 * connector;
            int from = forward ? tour[connected[connector]] : gtsp.reverses[after(connected[connector])];
            int to = forward ? after(connected[connector]) : gtsp.reverses[tour[connected[connector]]];
            starts[tour.length + connector + 1] = node + 1;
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
