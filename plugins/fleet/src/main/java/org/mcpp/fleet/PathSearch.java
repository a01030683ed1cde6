package org.mcpp.fleet;

import org.jspecify.annotations.Nullable;
import org.mcpp.graph.Frontier;
import org.mcpp.graph.IntList;

/**
 * Dijkstra's algorithm for the cheapest or the fastest paths, one node at a time, so that the caller decides when to
 * stop. A search costs time only for the nodes that it touches. Searches from the same node find the same paths.
 */
final class PathSearch {
    /** What {@link #next()} returns when no node is left. */
    static final int EXHAUSTED = -1;

    private final Ways ways;
    private final boolean fastest;
    private final Frontier open;
    private final long[] keys;
    private final long[] tieKeys;
    private final int[] parentEdges;

    /** For each node: below {@code round} if untouched, equal if reached, above if settled. */
    private final int[] marks;

    private int round;
    private long settledCount;
    private @Nullable Landmarks guide;
    private int goal;

    PathSearch(Ways ways, boolean fastest) {
        this.ways = ways;
        this.fastest = fastest;
        open = new Frontier(ways.nodeCount());
        keys = new long[ways.nodeCount()];
        tieKeys = new long[ways.nodeCount()];
        parentEdges = new int[ways.nodeCount()];
        marks = new int[ways.nodeCount()];
    }

    /** Begins a new search from some nodes. */
    PathSearch from(int... nodes) {
        open.clear();
        round += 2;
        guide = null;
        for (int node : nodes) {
            reach(node, 0, 0, -1);
        }
        return this;
    }

    /** Settles and returns the nearest node that is left. */
    int next() {
        if (open.isEmpty()) {
            return EXHAUSTED;
        }
        int node = open.poll();
        marks[node] = round + 1;
        settledCount++;
        long[] weights = fastest ? ways.times : ways.costs;
        long[] tieWeights = fastest ? ways.costs : ways.times;
        for (int i = ways.leaving.start(node); i < ways.leaving.end(node); i++) {
            int edge = ways.leaving.item(i);
            int head = ways.heads[edge];
            long key = keys[node] + weights[edge];
            long tieKey = tieKeys[node] + tieWeights[edge];
            if (marks[head] < round
                    || (marks[head] == round && (key < keys[head] || (key == keys[head] && tieKey < tieKeys[head])))) {
                reach(head, key, tieKey, edge);
            }
        }
        return node;
    }

    private void reach(int node, long key, long tieKey, int edge) {
        marks[node] = round;
        keys[node] = key;
        tieKeys[node] = tieKey;
        parentEdges[node] = edge;
        int junction = ways.junctions[node];
        open.put(node, guide == null || junction < 0 ? key : key + guide.leastCost(junction, goal));
    }

    /**
     * Heads for a node by A*, and gives up when its cost is known to reach a limit. Only for a new search for cheapest
     * paths. Of several that cost the same it may find another than a plain search does.
     */
    PathSearch toward(int target, Landmarks landmarks, long limit) {
        guide = landmarks;
        goal = ways.junctions[target];
        while (!isSettled(target) && !open.isEmpty() && open.minKey() < limit) {
            next();
        }
        return this;
    }

    /** Goes on until a node is settled or proves out of reach. */
    PathSearch until(int target) {
        while (!isSettled(target) && !open.isEmpty()) {
            next();
        }
        return this;
    }

    /** Settles all nodes that can be reached. */
    PathSearch finish() {
        while (!open.isEmpty()) {
            next();
        }
        return this;
    }

    /** Returns how many nodes all searches so far have settled. */
    long effort() {
        return settledCount;
    }

    boolean isSettled(int node) {
        return marks[node] > round;
    }

    /** Returns the cost of the path to a node, or {@link Ways#NONE} if it is not settled. */
    long cost(int node) {
        return isSettled(node) ? (fastest ? tieKeys : keys)[node] : Ways.NONE;
    }

    /** Returns the time of the path to a node, or {@link Ways#NONE} if it is not settled. */
    long time(int node) {
        return isSettled(node) ? (fastest ? keys : tieKeys)[node] : Ways.NONE;
    }

    /** Returns the arcs of the path to a settled node, the last one first. */
    IntList arcsBackFrom(int node) {
        IntList arcs = new IntList();
        for (int edge = parentEdges[node]; edge >= 0; edge = parentEdges[ways.tails[edge]]) {
            if (ways.arcs[edge] != Ways.NO_ARC) {
                arcs.add(ways.arcs[edge]);
            }
        }
        return arcs;
    }
}
