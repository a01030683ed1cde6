package org.mcpp.fleet.model;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.IntList;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.graph.moves.MoveGraph;

/** Reads the costs, times and arcs of the cheapest or the fastest paths that one thread's {@link Dijkstra} settles. */
public final class PathTree {
    public final Dijkstra search;

    private final MoveGraph graph;
    private final boolean costIsSecond;
    private final boolean timeIsSecond;

    PathTree(MoveGraph graph, WeightedGraph weighted, boolean fastest, boolean twoWeights) {
        this.graph = graph;
        search = new Dijkstra(weighted);
        costIsSecond = twoWeights && fastest;
        timeIsSecond = twoWeights && !fastest;
    }

    /** Finds the paths from some nodes to all. */
    public PathTree growFrom(int... nodes) {
        search.from(nodes).settleAll();
        return this;
    }

    /** Finds the path from one node to another. */
    public PathTree growBetween(int from, int to) {
        search.from(from).settle(to);
        return this;
    }

    /** Returns the cost of the path to a node, which is infinite unless the node is settled. */
    public long cost(int node) {
        return weight(node, costIsSecond);
    }

    public long time(int node) {
        return weight(node, timeIsSecond);
    }

    private long weight(int node, boolean second) {
        if (!search.isSettled(node)) {
            return INFINITE;
        }
        return second ? search.secondDistance(node) : search.distance(node);
    }

    /** Returns the arcs between a settled node and the tree's root, beginning at that node. */
    public IntList arcsFrom(int node) {
        IntList arcs = new IntList();
        search.traceBack(node, edge -> {
            if (graph.arc(edge) != MoveGraph.NONE) {
                arcs.add(graph.arc(edge));
            }
        });
        return arcs;
    }
}
