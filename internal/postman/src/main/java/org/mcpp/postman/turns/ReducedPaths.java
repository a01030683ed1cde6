package org.mcpp.postman.turns;

import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.IntList;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.graph.Weighting;

/**
 * Shortest paths from one node, with or against the edges, under the reduced costs of a {@link CycleCover}. A distance
 * counts the nodes in between but neither end, so the root's own distance is that of a walk back to it. No path passes
 * through the depot.
 */
final class ReducedPaths {
    private final CircuitGraph graph;
    private final CycleCover cover;
    private final boolean forward;
    private final Adjacency edges;
    private final Dijkstra search;

    ReducedPaths(FeasibleSubgraph subgraph, CycleCover cover, boolean forward) {
        graph = subgraph.graph;
        this.cover = cover;
        this.forward = forward;
        edges = forward ? subgraph.leaving : subgraph.entering;
        Weighting weighting = edge -> subgraph.hasEdge(edge) && nearEnd(edge) != graph.depot
                ? cover.reducedNodeCost(nearEnd(edge)) + cover.reducedEdgeCost(edge)
                : Weighting.EXCLUDED;
        search = new Dijkstra(
                forward ? WeightedGraph.forward(graph, weighting) : WeightedGraph.backward(graph, weighting));
    }

    private int nearEnd(int edge) {
        return forward ? graph.tail(edge) : graph.head(edge);
    }

    /** Settles at most so many nodes, none as far away as the radius. Those only reached may get longer paths. */
    Dijkstra run(int root, long radius, long most) {
        search.from();
        for (int i = edges.start(root); i < edges.end(root); i++) {
            int edge = edges.item(i);
            search.addSource(forward ? graph.head(edge) : graph.tail(edge), cover.reducedEdgeCost(edge));
        }
        for (long settled = 0; settled < most && search.radius() < radius; settled++) {
            search.settleNext();
        }
        return search;
    }

    /** Returns the nodes strictly between a reached node and the root, in the order of travel. */
    int[] between(int node) {
        IntList path = new IntList();
        search.traceBack(node, edge -> path.add(nearEnd(edge)));
        if (forward) {
            path.reverse();
        }
        return path.toArray();
    }
}
