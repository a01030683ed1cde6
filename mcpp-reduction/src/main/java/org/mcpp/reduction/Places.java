package org.mcpp.reduction;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.graph.TurnGraph;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;

/**
 * The directed graph whose walks are the legal routes. Its <em>places</em> are the junctions or, under turn rules, the
 * states of the turn graph. A route that is not cyclic leads from an added source to an added sink.
 */
final class Places {
    static final int NONE = -1;

    private final Problem problem;
    private final Network network;
    private final @Nullable TurnGraph turns;
    private final IntList junctions = new IntList();
    private final IntList tails = new IntList();
    private final IntList heads = new IntList();
    private final IntList arcs = new IntList();
    private final long[] costs;
    private int firstFresh;
    private int firstDoor = NONE;
    private int source = NONE;
    private int sink = NONE;

    Places(Problem problem, Work work) {
        this.problem = problem;
        network = problem.network();
        boolean loneTask = problem.isCyclic() && work.count() == 1;
        // A cycle through one junction has no steps, and so no turns.
        boolean standsStill = loneTask && work.linkTaskCount() == 0;
        turns = problem.turns().isEmpty() || standsStill ? null : new TurnGraph(problem);
        LongStream.Builder edgeCosts = LongStream.builder();
        if (turns != null) {
            addStates(turns, loneTask, edgeCosts);
        }
        if (turns == null || !problem.isCyclic()) {
            addFreshPlaces(edgeCosts);
        }
        if (!problem.isCyclic()) {
            addEnds(edgeCosts);
        }
        costs = edgeCosts.build().toArray();
    }

    /** With doors, a state is entered through a place of its own, so that the way from it back to it is not empty. */
    private void addStates(TurnGraph graph, boolean doors, LongStream.Builder edgeCosts) {
        for (int state = 0; state < graph.stateCount(); state++) {
            junctions.add(network.head(graph.arc(state)));
        }
        if (doors) {
            firstDoor = count();
            for (int state = 0; state < graph.stateCount(); state++) {
                junctions.add(NONE);
                addEdge(firstDoor + state, state, NONE, 0, edgeCosts);
            }
        }
        for (int move = 0; move < graph.moveCount(); move++) {
            int arc = graph.arc(graph.target(move));
            long cost = graph.turnCost(move) + network.cost(arc);
            addEdge(graph.source(move), door(graph.target(move)), arc, cost, edgeCosts);
        }
    }

    private void addFreshPlaces(LongStream.Builder edgeCosts) {
        firstFresh = count();
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            junctions.add(junction);
        }
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (network.isOpen(arc)) {
                int head = turns == null ? network.head(arc) : arc;
                addEdge(fresh(network.tail(arc)), head, arc, network.cost(arc), edgeCosts);
            }
        }
    }

    private void addEnds(LongStream.Builder edgeCosts) {
        source = count();
        sink = source + 1;
        for (int place = 0; place < source; place++) {
            int junction = junctions.get(place);
            if (place >= firstFresh && (problem.start() == Problem.ANYWHERE || problem.start() == junction)) {
                addEdge(source, place, NONE, 0, edgeCosts);
            }
            if (problem.end() == Problem.ANYWHERE || problem.end() == junction) {
                addEdge(place, sink, NONE, 0, edgeCosts);
            }
        }
        junctions.add(NONE);
        junctions.add(NONE);
    }

    private void addEdge(int tail, int head, int arc, long cost, LongStream.Builder edgeCosts) {
        tails.add(tail);
        heads.add(head);
        arcs.add(arc);
        edgeCosts.add(cost);
    }

    /** Returns the place of a route that stands at a junction with no past that matters. */
    private int fresh(int junction) {
        return firstFresh + junction;
    }

    /** Returns the place through which a state is entered: as a rule, the state itself. */
    int door(int state) {
        return firstDoor == NONE ? state : firstDoor + state;
    }

    /** Returns the turn graph, whose states are the first places, or null if the places are junctions. */
    @Nullable
    TurnGraph turns() {
        return turns;
    }

    /** Returns a route's place before its first step and after each step. It passes over forbidden turns. */
    int[] trace(Route route) {
        int[] trace = new int[route.size() + 1];
        trace[0] = fresh(route.start());
        if (problem.isCyclic() && route.size() > 0) {
            // The past of a cycle's first step is its own end.
            int memory = problem.turns().forbiddenSequences().stream()
                    .mapToInt(List::size)
                    .max()
                    .orElse(1);
            trace[0] = NONE;
            for (int step = -memory; step < 0; step++) {
                trace[0] = after(trace[0], route.arc(Math.floorMod(step, route.size())));
            }
        }
        for (int step = 0; step < route.size(); step++) {
            trace[step + 1] = after(trace[step], route.arc(step));
        }
        return trace;
    }

    private int after(int place, int arc) {
        if (turns == null) {
            return network.head(arc);
        }
        if (place != NONE && place < turns.stateCount()) {
            Adjacency moves = turns.leaving();
            for (int i = moves.start(place); i < moves.end(place); i++) {
                int target = turns.target(moves.item(i));
                if (turns.arc(target) == arc) {
                    return target;
                }
            }
        }
        return arc;
    }

    /** Returns a cost that no path without a repeated place exceeds. */
    long longestPathBound() {
        long[] dearestEntry = new long[count()];
        for (int edge = 0; edge < edgeCount(); edge++) {
            dearestEntry[head(edge)] = Math.max(dearestEntry[head(edge)], costs[edge]);
        }
        return Arrays.stream(dearestEntry).sum();
    }

    int count() {
        return junctions.size();
    }

    int junction(int place) {
        return junctions.get(place);
    }

    int source() {
        return source;
    }

    int sink() {
        return sink;
    }

    int edgeCount() {
        return tails.size();
    }

    int tail(int edge) {
        return tails.get(edge);
    }

    int head(int edge) {
        return heads.get(edge);
    }

    /** Returns the arc that an edge travels, or {@link #NONE}. */
    int arc(int edge) {
        return arcs.get(edge);
    }

    long cost(int edge) {
        return costs[edge];
    }
}
