package org.mcpp.io.benchmark;

import java.util.function.IntBinaryOperator;
import org.mcpp.model.Gtsp;

/** A GTSP whose costs come from a file's matrix or coordinates. */
final class StoredGtsp implements Gtsp {
    private final int[] clusterOf;
    private final int[][] clusters;
    private final IntBinaryOperator costs;

    StoredGtsp(int[] clusterOf, int clusterCount, IntBinaryOperator costs) {
        this.clusterOf = clusterOf;
        this.costs = costs;
        int[] sizes = new int[clusterCount];
        for (int cluster : clusterOf) {
            sizes[cluster]++;
        }
        clusters = new int[clusterCount][];
        for (int cluster = 0; cluster < clusterCount; cluster++) {
            clusters[cluster] = new int[sizes[cluster]];
        }
        for (int node = clusterOf.length - 1; node >= 0; node--) {
            clusters[clusterOf[node]][--sizes[clusterOf[node]]] = node;
        }
    }

    @Override
    public int nodeCount() {
        return clusterOf.length;
    }

    @Override
    public int clusterCount() {
        return clusters.length;
    }

    @Override
    public int clusterOf(int node) {
        return clusterOf[node];
    }

    @Override
    public int[] nodesOf(int cluster) {
        return clusters[cluster].clone();
    }

    @Override
    public long cost(int from, int to) {
        return from == to ? 0 : costs.applyAsInt(from, to);
    }
}
