package org.mcpp.graph;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A graph under a {@link Weighting}, laid out for {@link Dijkstra} in one direction. Each weight is read once, here, so
 * a search calls no function for an edge. Safe to share between threads.
 */
public final class WeightedGraph {
    final Digraph graph;
    final boolean forward;
    final Adjacency edges;

    // These follow the order of the edges' adjacency.
    final int[] farEnds;
    final long[] weights;
    final long @Nullable [] secondWeights;

    private WeightedGraph(Digraph graph, boolean forward, Weighting weighting, @Nullable Weighting second) {
        this.graph = graph;
        this.forward = forward;
        long[] byEdge = new long[graph.edgeCount()];
        Arrays.setAll(byEdge, weighting::of);
        edges = new Adjacency(graph.nodeCount(), byEdge.length, edge -> byEdge[edge] < 0 ? -1 : nearEnd(edge));
        farEnds = new int[edges.itemCount()];
        weights = new long[farEnds.length];
        secondWeights = second == null ? null : new long[farEnds.length];
        for (int i = 0; i < farEnds.length; i++) {
            int edge = edges.item(i);
            farEnds[i] = forward ? graph.head(edge) : graph.tail(edge);
            weights[i] = byEdge[edge];
            if (secondWeights != null && second != null) {
                secondWeights[i] = second.of(edge);
            }
        }
    }

    /** Lays a graph out for paths that lead away from the sources. */
    public static WeightedGraph forward(Digraph graph, Weighting weighting) {
        return new WeightedGraph(graph, true, weighting, null);
    }

    /** Does the same with a second weight, such as time beside cost, that is summed too and breaks ties. */
    public static WeightedGraph forward(Digraph graph, Weighting weighting, Weighting second) {
        return new WeightedGraph(graph, true, weighting, second);
    }

    /** Lays a graph out for paths that lead to the sources. */
    public static WeightedGraph backward(Digraph graph, Weighting weighting) {
        return new WeightedGraph(graph, false, weighting, null);
    }

    /** Does the same with a second weight that is summed too and breaks ties. */
    public static WeightedGraph backward(Digraph graph, Weighting weighting, Weighting second) {
        return new WeightedGraph(graph, false, weighting, second);
    }

    public int nodeCount() {
        return graph.nodeCount();
    }

    /** Returns the end of an edge that a search comes from. */
    int nearEnd(int edge) {
        return forward ? graph.tail(edge) : graph.head(edge);
    }
}
