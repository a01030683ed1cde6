package org.mcpp.graph.moves;

import java.util.stream.LongStream;
import org.mcpp.api.InputException;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Digraph;
import org.mcpp.graph.IntList;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Turns;

/**
 * Where a route may go next, so that no solver needs to know of one-way links, turn rules, or where routes start and
 * end. Safe to share between threads.
 *
 * <p><b>Contract.</b> The walks from {@link #source()} to {@link #sink()} are exactly the legal routes, at the same
 * cost, and the routes of a cyclic problem are the closed walks. Without turn rules the nodes are the junctions and the
 * edges are the open arcs. With them a route that has moved is in a <em>state</em>: the arc just travelled, with as
 * much of the past as banned sequences need. A junction's node then stands only for a route that has not yet moved.
 * The nodes are numbered in this order: states, junctions, any entrances, source, sink. An arc's number is also that of
 * its state with no past.
 *
 * <p><b>Complexity.</b> Linear in the network. Under turn rules there is an edge for each pair of arcs that meet.
 *
 * <p><b>Source.</b> Caldwell, "On finding minimum routes in a network with turn penalties", Communications of the ACM
 * 4 (1961).
 */
public final class MoveGraph implements Digraph {
    /** No node, edge, arc or junction. */
    public static final int NONE = -1;

    /** Each pair of a junction's links is a turn, and those of a larger one would fill any heap. */
    private static final int MOST_LINKS_UNDER_TURN_RULES = 500;

    private final Problem problem;
    private final Network network;
    private final TurnStates states;
    private final int stateCount;
    private final int entranceCount;
    private final IntList tails = new IntList();
    private final IntList heads = new IntList();
    private final IntList arcs = new IntList();
    private final long[] costs;
    private final Adjacency leaving;

    private MoveGraph(Problem problem, boolean hasStates, boolean hasEntrances) {
        this.problem = problem;
        network = problem.network();
        states = new TurnStates(network.arcCount(), problem.turns());
        stateCount = hasStates ? states.count() : 0;
        entranceCount = hasEntrances ? stateCount : 0;
        LongStream.Builder edgeCosts = LongStream.builder();
        if (hasStates && !problem.turns().isEmpty()) {
            addTurns(edgeCosts);
        }
        addArcs(edgeCosts);
        addEnds(edgeCosts);
        costs = edgeCosts.build().toArray();
        leaving = new Adjacency(nodeCount(), edgeCount(), tails::get);
    }

    /**
     * Returns the smallest graph, in which an edge is a turn together with the arc that follows it.
     *
     * @throws InputException if there are turn rules and a junction has too many links; so do the other forms
     */
    public static MoveGraph of(Problem problem) {
        return new MoveGraph(problem, !problem.turns().isEmpty(), false);
    }

    /**
     * Returns the graph in which turns and arcs are separate edges, so that serving a link is one edge of a fixed cost.
     * Under turn rules that edge leads from the state's {@link #entrance} to the state.
     */
    public static MoveGraph withArcsAsEdges(Problem problem) {
        return new MoveGraph(problem, !problem.turns().isEmpty(), true);
    }

    /**
     * Returns the graph that has states even without turn rules, so that each task is done at a node. A state then has
     * one edge, to its junction.
     */
    public static MoveGraph withArcsAsNodes(Problem problem) {
        return new MoveGraph(problem, true, false);
    }

    /** Returns the graph of the junctions, whatever the turn rules. Its walks may break them. */
    public static MoveGraph ignoringTurns(Problem problem) {
        return new MoveGraph(problem, false, false);
    }

    private void addTurns(LongStream.Builder edgeCosts) {
        requireSmallJunctions(network);
        Adjacency exits = Adjacency.leaving(network);
        for (int state = 0; state < stateCount; state++) {
            int last = states.arc(state);
            int junction = network.head(last);
            for (int i = exits.start(junction); network.isOpen(last) && i < exits.end(junction); i++) {
                long turn = problem.turns().cost(last, exits.item(i));
                int next = turn == Turns.FORBIDDEN ? NONE : states.after(state, exits.item(i));
                if (next != NONE) {
                    addWayInto(state, next, turn, edgeCosts);
                }
            }
        }
    }

    /** Throws {@link InputException} if a junction has too many links for turn rules. */
    public static void requireSmallJunctions(Network network) {
        int[] linkEnds = new int[network.junctionCount()];
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (++linkEnds[network.tail(arc)] > MOST_LINKS_UNDER_TURN_RULES) {
                throw new InputException(("junction %s has more than %s links, the most for which turn rules can be"
                                + " planned. Leave out the turn rules, or split the junction")
                        .formatted(network.junctionId(network.tail(arc)), MOST_LINKS_UNDER_TURN_RULES));
            }
        }
    }

    private void addArcs(LongStream.Builder edgeCosts) {
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (network.isOpen(arc) && stateCount == 0) {
                add(network.tail(arc), network.head(arc), arc, network.cost(arc), edgeCosts);
            } else if (network.isOpen(arc)) {
                addWayInto(nodeOf(network.tail(arc)), arc, 0, edgeCosts);
                if (problem.turns().isEmpty()) {
                    add(arc, nodeOf(network.head(arc)), NONE, 0, edgeCosts);
                }
            }
        }
        for (int state = 0; state < entranceCount; state++) {
            int arc = states.arc(state);
            if (network.isOpen(arc)) {
                add(entrance(state), state, arc, network.cost(arc), edgeCosts);
            }
        }
    }

    private void addWayInto(int from, int state, long turn, LongStream.Builder edgeCosts) {
        int arc = states.arc(state);
        if (entranceCount > 0) {
            add(from, entrance(state), NONE, turn, edgeCosts);
        } else {
            add(from, state, arc, turn + network.cost(arc), edgeCosts);
        }
    }

    private void addEnds(LongStream.Builder edgeCosts) {
        for (int node = 0; node < source(); node++) {
            if (mayStopAt(node)) {
                if (!isState(node) && (problem.start() == Problem.ANYWHERE || problem.start() == junction(node))) {
                    add(source(), node, NONE, 0, edgeCosts);
                }
                if (problem.end() == Problem.ANYWHERE || problem.end() == junction(node)) {
                    add(node, sink(), NONE, 0, edgeCosts);
                }
            }
        }
    }

    private void add(int tail, int head, int arc, long cost, LongStream.Builder edgeCosts) {
        tails.add(tail);
        heads.add(head);
        arcs.add(arc);
        edgeCosts.add(cost);
    }

    public Problem problem() {
        return problem;
    }

    @Override
    public int nodeCount() {
        return sink() + 1;
    }

    public int source() {
        return stateCount + network.junctionCount() + entranceCount;
    }

    public int sink() {
        return source() + 1;
    }

    public boolean isState(int node) {
        return node < stateCount;
    }

    /** Returns the node of a route that stands at a junction with no past that matters. */
    public int nodeOf(int junction) {
        return stateCount + junction;
    }

    /** Returns the node at which a route has turned into a state's arc. Only for {@link #withArcsAsEdges}. */
    public int entrance(int state) {
        return stateCount + network.junctionCount() + state;
    }

    /** Returns the junction where a node lies, or {@link #NONE} for the source and the sink. */
    public int junction(int node) {
        if (node < entrance(0)) {
            return isState(node) ? network.head(states.arc(node)) : node - stateCount;
        }
        return node < source() ? network.tail(states.arc(node - entrance(0))) : NONE;
    }

    /** Returns the arc just travelled in a state, or {@link #NONE} for any other node. */
    public int lastArc(int node) {
        return isState(node) ? states.arc(node) : NONE;
    }

    /** Tells whether a route can be at a node with its next arc still to choose, and so visit the junction there. */
    public boolean mayStopAt(int node) {
        return isState(node) ? network.isOpen(states.arc(node)) : node < entrance(0);
    }

    @Override
    public int edgeCount() {
        return tails.size();
    }

    @Override
    public int tail(int edge) {
        return tails.get(edge);
    }

    @Override
    public int head(int edge) {
        return heads.get(edge);
    }

    /** Returns the arc that an edge travels, or {@link #NONE}. */
    public int arc(int edge) {
        return arcs.get(edge);
    }

    /** Returns the cost of an edge's turn and arc together. */
    public long cost(int edge) {
        return costs[edge];
    }

    /** Returns the time that an edge's arc takes. A turn takes none. */
    public long time(int edge) {
        return arc(edge) == NONE ? 0 : problem.timing().time(arc(edge));
    }

    /** Returns the edges that leave each node. */
    public Adjacency leaving() {
        return leaving;
    }

    /** Returns a walk's node after each of its arcs. After a forbidden turn it goes on as if it started there. */
    public int[] nodesAfter(int[] walk) {
        int[] nodes = new int[walk.length];
        int at = NONE;
        // The past of a cycle's first step is its own end, and a banned sequence may be longer than the cycle.
        for (int step = problem.isCyclic() && walk.length > 0 ? -states.memory() : 0; step < walk.length; step++) {
            int arc = walk[Math.floorMod(step, walk.length)];
            int next = at == NONE || stateCount == 0 || problem.turns().cost(lastArc(at), arc) == Turns.FORBIDDEN
                    ? NONE
                    : states.after(at, arc);
            at = next == NONE ? arc : next;
            nodes[Math.max(0, step)] = stateCount == 0 ? network.head(arc) : at;
        }
        return nodes;
    }
}
