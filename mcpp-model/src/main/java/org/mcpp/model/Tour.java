package org.mcpp.model;

/** A checked and priced cycle through one node of each cluster of a {@link Gtsp}. Immutable. */
public final class Tour {
    private final int[] nodes;
    private final long cost;

    private Tour(int[] nodes, long cost) {
        this.nodes = nodes;
        this.cost = cost;
    }

    /**
     * Checks a tour and prices it.
     *
     * @throws IllegalArgumentException if it does not visit each cluster exactly once; the message counts from 1
     */
    public static Tour of(Gtsp gtsp, int[] nodes) {
        int[] frozen = nodes.clone();
        boolean[] visited = new boolean[gtsp.clusterCount()];
        for (int node : frozen) {
            if (node < 0 || node >= gtsp.nodeCount()) {
                throw illegal("node %s does not exist", node);
            }
            if (visited[gtsp.clusterOf(node)]) {
                throw illegal("cluster %s is visited twice", gtsp.clusterOf(node));
            }
            visited[gtsp.clusterOf(node)] = true;
        }
        for (int cluster = 0; cluster < visited.length; cluster++) {
            if (!visited[cluster]) {
                throw illegal("cluster %s is never visited", cluster);
            }
        }
        long cost = 0;
        for (int i = 0; i < frozen.length; i++) {
            cost = Math.addExact(cost, gtsp.cost(frozen[i], frozen[(i + 1) % frozen.length]));
        }
        return new Tour(frozen, cost);
    }

    private static IllegalArgumentException illegal(String fault, int index) {
        return new IllegalArgumentException("The tour is illegal: " + fault.formatted(index + 1L));
    }

    /** Returns a new array with the nodes in order. */
    public int[] nodes() {
        return nodes.clone();
    }

    /** Returns the cost of all moves, the one back to the first node included. */
    public long cost() {
        return cost;
    }
}
