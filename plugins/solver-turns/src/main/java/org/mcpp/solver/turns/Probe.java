package org.mcpp.solver.turns;

import java.util.Arrays;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.graph.MinHeap;

/**
 * Dijkstra's algorithm from one node, with or against the edges, under the reduced costs of a {@link Cover}. A
 * distance counts the nodes in between but neither end, so the root's own distance is that of a walk back to it.
 */
final class Probe {
    static final long UNREACHED = Long.MAX_VALUE;

    private final Steps steps;
    private final Cover cover;
    private final Adjacency edges;
    private final int[] farEnds;
    private final long[] distances;
    private final int[] parents;
    private final MinHeap heap;
    private final IntList reached = new IntList();

    Probe(Corridor corridor, Cover cover, boolean forward) {
        steps = corridor.steps;
        this.cover = cover;
        edges = forward ? corridor.leaving : corridor.entering;
        farEnds = forward ? steps.heads : steps.tails;
        distances = new long[steps.nodeCount()];
        Arrays.fill(distances, UNREACHED);
        parents = new int[distances.length];
        heap = new MinHeap(distances.length);
    }

    /** Settles at most so many nodes, none as far away as the radius. Those at the rim may get longer paths. */
    void run(int root, long radius, long most) {
        while (!reached.isEmpty()) {
            distances[reached.removeLast()] = UNREACHED;
        }
        heap.clear();
        scan(root, 0, Steps.NONE);
        for (long settled = 0; settled < most && !heap.isEmpty() && heap.minKey() < radius; settled++) {
            int node = heap.poll();
            if (node != steps.depot) {
                scan(node, distances[node] + cover.reducedNodeCost(node), node);
            }
        }
    }

    private void scan(int node, long distance, int parent) {
        for (int i = edges.start(node); i < edges.end(node); i++) {
            int next = farEnds[edges.item(i)];
            long reach = distance + cover.reducedEdgeCost(edges.item(i));
            if (reach < distances[next]) {
                if (distances[next] == UNREACHED) {
                    reached.add(next);
                }
                distances[next] = reach;
                parents[next] = parent;
                heap.put(next, reach);
            }
        }
    }

    IntList reached() {
        return reached;
    }

    long distance(int node) {
        return distances[node];
    }

    /** Returns the nodes strictly between a reached node and the root, in the order of travel. */
    int[] between(int node) {
        IntList path = new IntList();
        for (int at = parents[node]; at != Steps.NONE; at = parents[at]) {
            path.add(at);
        }
        int[] nodes = path.toArray();
        if (farEnds == steps.heads) {
            Arrays.setAll(nodes, i -> path.get(nodes.length - 1 - i));
        }
        return nodes;
    }
}
