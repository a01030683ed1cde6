package org.mcpp.heuristics.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A GTSP small enough for a full matrix, with each node's cheapest successors. A cluster is a run of nodes. */
final class SmallGtsp {
    static final int NEIGHBOURS = 16;

    final int nodeCount;
    final int[] clusters;
    final int[] clusterStarts;
    final int[] reverses;
    /** For each node, the cheapest node of each of the nearest clusters. A cost that nothing can pay ends a list. */
    final int[] neighbours;

    final long[] neighbourCosts;
    /** The least cost of a move into each node; not of the transposed problem. */
    final long[] freeCosts;

    private final long[] matrix;
    private final int rowStep;
    private final int columnStep;
    private @Nullable SmallGtsp transposed;

    /**
     * Takes over a matrix. It lowers the costs into each cluster by their least, which changes all tours alike and
     * leaves, on streets, the distance driven idle.
     */
    static SmallGtsp of(int[] clusterStarts, int[] reverses, long[] matrix) {
        int size = reverses.length;
        int[] clusters = new int[size];
        for (int cluster = 0; cluster + 1 < clusterStarts.length; cluster++) {
            Arrays.fill(clusters, clusterStarts[cluster], clusterStarts[cluster + 1], cluster);
        }
        long[] least = new long[size];
        long[] freeCosts = new long[size];
        Arrays.fill(least, Long.MAX_VALUE);
        Arrays.fill(freeCosts, Long.MAX_VALUE);
        for (int from = 0; from < size; from++) {
            for (int to = 0; to < size; to++) {
                long cost = matrix[from * size + to];
                if (cost < least[to]) {
                    freeCosts[to] = Math.min(freeCosts[to], cost);
                    least[to] = clusters[from] == clusters[to] ? least[to] : cost;
                }
            }
        }
        for (int cluster = 0; cluster + 1 < clusterStarts.length; cluster++) {
            int first = clusterStarts[cluster];
            int end = clusterStarts[cluster + 1];
            Arrays.fill(
                    least, first, end, Arrays.stream(least, first, end).min().orElseThrow());
        }
        for (int from = 0; from < size; from++) {
            freeCosts[from] -= least[from];
            for (int to = 0; to < size; to++) {
                matrix[from * size + to] -= least[to];
            }
        }
        return new SmallGtsp(clusters, clusterStarts, reverses, matrix, freeCosts, false);
    }

    private SmallGtsp(
            int[] clusters, int[] clusterStarts, int[] reverses, long[] matrix, long[] freeCosts, boolean byColumns) {
        nodeCount = clusters.length;
        this.clusters = clusters;
        this.clusterStarts = clusterStarts;
        this.reverses = reverses;
        this.matrix = matrix;
        this.freeCosts = freeCosts;
        rowStep = byColumns ? 1 : nodeCount;
        columnStep = byColumns ? nodeCount : 1;
        neighbours = new int[listOf(nodeCount)];
        neighbourCosts = new long[neighbours.length];
        Arrays.fill(neighbourCosts, Long.MAX_VALUE);
        for (int from = 0; from < nodeCount; from++) {
            listNeighbours(from);
        }
    }

    /** Looks first at the nodes numbered most alike, which are often near, so that few later ones enter the list. */
    private void listNeighbours(int from) {
        int first = listOf(from);
        int last = first + NEIGHBOURS - 1;
        int cluster = clusters[from];
        for (int count = clusterStarts.length - 2; count > 0; count--) {
            cluster = cluster + 2 == clusterStarts.length ? 0 : cluster + 1;
            int to = clusterStarts[cluster];
            long cost = cost(from, to);
            for (int other = to + 1; other < clusterStarts[cluster + 1]; other++) {
                long otherCost = cost(from, other);
                to = otherCost < cost ? other : to;
                cost = Math.min(cost, otherCost);
            }
            if (cost < neighbourCosts[last]) {
                int at = last;
                for (; at > first && neighbourCosts[at - 1] > cost; at--) {
                    neighbours[at] = neighbours[at - 1];
                    neighbourCosts[at] = neighbourCosts[at - 1];
                }
                neighbours[at] = to;
                neighbourCosts[at] = cost;
            }
        }
    }

    /** Returns where a node's list of neighbours begins. */
    static int listOf(int node) {
        return node * (NEIGHBOURS + 1);
    }

    long cost(int from, int to) {
        return matrix[from * rowStep + to * columnStep];
    }

    /** Tells whether no move into the same node is cheaper: on streets, whether the two links meet. */
    boolean isFree(int from, int to) {
        return cost(from, to) == freeCosts[to];
    }

    /** Tells whether a node's reverse begins where it ends and ends where it begins, as on a two-way street. */
    boolean canTurn(int node) {
        return reverses[node] != node && isFree(node, reverses[node]) && isFree(reverses[node], node);
    }

    long cost(int[] tour) {
        long cost = cost(tour[tour.length - 1], tour[0]);
        for (int i = 1; i < tour.length; i++) {
            cost += cost(tour[i - 1], tour[i]);
        }
        return cost;
    }

    /** Returns the problem with every move turned round, in which successors are this one's predecessors. */
    SmallGtsp transposed() {
        if (transposed == null) {
            transposed = new SmallGtsp(clusters, clusterStarts, reverses, matrix, freeCosts, true);
            transposed.transposed = this;
        }
        return transposed;
    }

    /** Returns the cheapest tour with the same first node and order of clusters: a shortest path through layers. */
    int[] withBestNodes(int[] tour) {
        long[] costs = new long[nodeCount];
        int[] before = new int[nodeCount];
        int first = tour[0];
        int end = first + 1;
        for (int i = 1; i <= tour.length; i++) {
            int nextFirst = i < tour.length ? clusterStarts[clusters[tour[i]]] : tour[0];
            int nextEnd = i < tour.length ? clusterStarts[clusters[tour[i]] + 1] : tour[0] + 1;
            for (int to = nextFirst; to < nextEnd; to++) {
                costs[to] = Long.MAX_VALUE;
                for (int from = first; from < end; from++) {
                    if (costs[from] + cost(from, to) < costs[to]) {
                        costs[to] = costs[from] + cost(from, to);
                        before[to] = from;
                    }
                }
            }
            first = nextFirst;
            end = nextEnd;
        }
        int[] best = tour.clone();
        for (int i = tour.length - 1; i > 0; i--) {
            best[i] = before[best[(i + 1) % tour.length]];
        }
        return best;
    }
}
