package org.mcpp.graph;

import java.util.function.IntUnaryOperator;
import org.mcpp.model.Network;

/** A directed multigraph whose nodes and edges are numbered from zero. */
public interface Digraph {
    int nodeCount();

    int edgeCount();

    int tail(int edge);

    int head(int edge);

    /** Returns the graph of a network's junctions and all its arcs, the closed ones included. */
    static Digraph of(Network network) {
        return of(network.junctionCount(), network.arcCount(), network::tail, network::head);
    }

    static Digraph of(int nodeCount, int edgeCount, IntUnaryOperator tailOf, IntUnaryOperator headOf) {
        return new Digraph() {
            @Override
            public int nodeCount() {
                return nodeCount;
            }

            @Override
            public int edgeCount() {
                return edgeCount;
            }

            @Override
            public int tail(int edge) {
                return tailOf.applyAsInt(edge);
            }

            @Override
            public int head(int edge) {
                return headOf.applyAsInt(edge);
            }
        };
    }
}
