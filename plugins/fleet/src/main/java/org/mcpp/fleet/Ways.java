package org.mcpp.fleet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import java.util.stream.LongStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.graph.TurnGraph;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/**
 * A directed graph whose walks from {@link #source()} to {@link #sink()} are the legal routes, so that no other class
 * needs to know of turns or of where routes may start and end. Routes that are cycles are its closed walks.
 *
 * <p>The first nodes are the junctions. Under turn rules those stand only for a route that has not yet moved, and each
 * turn state has two more nodes: one before its arc and one after it.
 */
final class Ways {
    /** The cost or time of what cannot be done. A few of these can be added without overflow. */
    static final long NONE = 1L << 60;

    /** The arc of an edge that travels no link. */
    static final int NO_ARC = -1;

    final int[] tails;
    final int[] heads;
    final int[] arcs;
    final long[] costs;
    final long[] times;
    final Adjacency leaving;

    /** Where each node lies; the source and the sink lie nowhere. */
    final int[] junctions;

    private final BitSet stops;

    private Ways(BitSet stops, int[] junctions, int[] tails, int[] heads, int[] arcs, long[] costs, long[] times) {
        this.stops = stops;
        this.junctions = junctions;
        this.tails = tails;
        this.heads = heads;
        this.arcs = arcs;
        this.costs = costs;
        this.times = times;
        leaving = new Adjacency(junctions.length, tails.length, edge -> tails[edge]);
    }

    static Ways of(Problem problem) {
        Builder builder = new Builder(problem);
        if (problem.turns().isEmpty()) {
            builder.addStreets();
        } else {
            builder.addTurnStates();
        }
        return builder.buildWithTerminals();
    }

    /** Returns the junctions joined both ways by every usable link at its least cost: a measure of nearness. */
    static Ways undirected(Problem problem) {
        Builder builder = new Builder(problem);
        Network network = problem.network();
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (network.isOpen(arc) || network.isOpen(Arcs.reverse(arc))) {
                builder.add(network.tail(arc), network.head(arc), NO_ARC, network.leastCost(Arcs.link(arc)));
            }
        }
        return builder.build();
    }

    Ways reversed() {
        return new Ways(stops, junctions, heads, tails, arcs, costs, times);
    }

    int nodeCount() {
        return junctions.length;
    }

    /** Tells whether a route at this node has not yet chosen its next arc. */
    boolean mayStopAt(int node) {
        return stops.get(node);
    }

    int source() {
        return junctions.length - 2;
    }

    int sink() {
        return junctions.length - 1;
    }

    private static final class Builder {
        private final Problem problem;
        private final Network network;
        private final IntList junctions = new IntList();
        private final IntList tails = new IntList();
        private final IntList heads = new IntList();
        private final IntList arcs = new IntList();
        private final LongStream.Builder costs = LongStream.builder();

        private final BitSet stops = new BitSet();

        Builder(Problem problem) {
            this.problem = problem;
            network = problem.network();
            for (int junction = 0; junction < network.junctionCount(); junction++) {
                junctions.add(junction);
                stops.set(junction);
            }
        }

        void add(int tail, int head, int arc, long cost) {
            tails.add(tail);
            heads.add(head);
            arcs.add(arc);
            costs.add(cost);
        }

        void addStreets() {
            for (int arc = 0; arc < network.arcCount(); arc++) {
                if (network.isOpen(arc)) {
                    add(network.tail(arc), network.head(arc), arc, network.cost(arc));
                }
            }
        }

        void addTurnStates() {
            TurnGraph turns = new TurnGraph(problem);
            IntUnaryOperator before = state -> network.junctionCount() + 2 * state;
            for (int state = 0; state < turns.stateCount(); state++) {
                int arc = turns.arc(state);
                int node = before.applyAsInt(state);
                junctions.add(network.tail(arc));
                junctions.add(network.head(arc));
                if (network.isOpen(arc)) {
                    add(node, node + 1, arc, network.cost(arc));
                    stops.set(node + 1);
                    if (state == arc) {
                        add(network.tail(arc), node, NO_ARC, 0);
                    }
                }
            }
            for (int move = 0; move < turns.moveCount(); move++) {
                add(
                        before.applyAsInt(turns.source(move)) + 1,
                        before.applyAsInt(turns.target(move)),
                        NO_ARC,
                        turns.turnCost(move));
            }
        }

        Ways buildWithTerminals() {
            int source = junctions.size();
            for (int node : stops.stream().toArray()) {
                int junction = junctions.get(node);
                if (node == junction && (problem.start() == Problem.ANYWHERE || problem.start() == junction)) {
                    add(source, node, NO_ARC, 0);
                }
                if (problem.end() == Problem.ANYWHERE || problem.end() == junction) {
                    add(node, source + 1, NO_ARC, 0);
                }
            }
            junctions.add(Problem.ANYWHERE);
            junctions.add(Problem.ANYWHERE);
            return build();
        }

        Ways build() {
            int[] edgeArcs = arcs.toArray();
            long[] times = Arrays.stream(edgeArcs)
                    .mapToLong(arc -> arc == NO_ARC ? 0 : problem.timing().time(arc))
                    .toArray();
            return new Ways(
                    stops,
                    junctions.toArray(),
                    tails.toArray(),
                    heads.toArray(),
                    edgeArcs,
                    costs.build().toArray(),
                    times);
        }
    }
}
