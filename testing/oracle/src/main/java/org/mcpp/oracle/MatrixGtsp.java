package org.mcpp.oracle;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mcpp.model.Gtsp;

/** A GTSP that is nothing but its full matrix. */
public final class MatrixGtsp implements Gtsp {
    private final int[] clusters;
    private final long[][] costs;

    /** Takes the cluster of each node and the matrix. */
    public MatrixGtsp(int[] clusters, long[][] costs) {
        this.clusters = clusters;
        this.costs = costs;
    }

    /** Returns a seeded asymmetric problem with costs below a limit, whose clusters are not runs of nodes. */
    public static MatrixGtsp random(long seed, int clusterCount, int nodeCount, int costLimit) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] clusters = new int[nodeCount];
        Arrays.setAll(clusters, node -> node < clusterCount ? clusterCount - 1 - node : random.nextInt(clusterCount));
        long[][] costs = new long[nodeCount][];
        Arrays.setAll(costs, from -> random.longs(nodeCount, 0, costLimit).toArray());
        return new MatrixGtsp(clusters, costs);
    }

    @Override
    public int nodeCount() {
        return clusters.length;
    }

    @Override
    public int clusterCount() {
        return Arrays.stream(clusters).max().orElseThrow() + 1;
    }

    @Override
    public int clusterOf(int node) {
        return clusters[node];
    }

    @Override
    public int[] nodesOf(int cluster) {
        return IntStream.range(0, clusters.length)
                .filter(node -> clusters[node] == cluster)
                .toArray();
    }

    @Override
    public long cost(int from, int to) {
        return costs[from][to];
    }
}
