package org.mcpp.graph;

import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/**
 * A directed graph whose walks from a junction's node are exactly the legal routes, and its strong components, the
 * <em>pieces</em>. The other nodes stand for having just travelled an arc. Being at a node does <em>tasks</em>: an
 * arc's number stands for serving its link, and {@link #junctionTask} for a visit.
 */
public final class WorkGraph {
    private final Problem problem;
    private final Network network;
    private final StrongComponents pieces;
    private final int[] arcs;
    private final int[] heads;
    private final Adjacency leaving;
    private final Adjacency members;
    private final boolean[] hasCycle;

    public WorkGraph(Problem problem) {
        this(problem, problem.turns().isEmpty() ? null : new TurnGraph(problem));
    }

    /** Builds on the problem's graph of turns, if it has one. Its states keep their numbers as nodes. */
    public WorkGraph(Problem problem, @Nullable TurnGraph turns) {
        this.problem = problem;
        network = problem.network();
        arcs = new int[turns == null ? network.arcCount() : turns.stateCount()];
        IntList from = new IntList();
        IntList to = new IntList();
        for (int state = 0; state < arcs.length; state++) {
            arcs[state] = turns == null ? state : turns.arc(state);
            if (state < network.arcCount() && network.isOpen(state)) {
                from.add(nodeOf(network.tail(state)));
                to.add(state);
                if (turns == null) {
                    from.add(state);
                    to.add(nodeOf(network.head(state)));
                }
            }
        }
        for (int move = 0; turns != null && move < turns.moveCount(); move++) {
            from.add(turns.source(move));
            to.add(turns.target(move));
        }
        heads = to.toArray();
        leaving = new Adjacency(arcs.length + network.junctionCount(), heads.length, from::get);
        pieces = new StrongComponents(leaving, edge -> heads[edge]);
        members = new Adjacency(pieces.count(), leaving.nodeCount(), pieces::of);
        hasCycle = new boolean[pieces.count()];
        for (int edge = 0; edge < heads.length; edge++) {
            hasCycle[pieces.of(heads[edge])] |= pieces.of(from.get(edge)) == pieces.of(heads[edge]);
        }
    }

    public Problem problem() {
        return problem;
    }

    public StrongComponents pieces() {
        return pieces;
    }

    public int nodeOf(int junction) {
        return arcs.length + junction;
    }

    /** Returns the junction where a route stands at a node. */
    public int placeOf(int node) {
        return node < arcs.length ? network.head(arcs[node]) : node - arcs.length;
    }

    /** Returns a junction of a piece. */
    public int placeIn(int piece) {
        return placeOf(members.item(members.start(piece)));
    }

    /** Tells whether a closed route, perhaps an empty one, can lie within a piece. */
    public boolean holdsClosedRoute(int piece) {
        return hasCycle[piece] || members.item(members.start(piece)) >= arcs.length;
    }

    public boolean canStartIn(int piece) {
        if (problem.start() != Problem.ANYWHERE) {
            return pieces.of(nodeOf(problem.start())) == piece;
        }
        // Members are in order, and the junctions' nodes come last.
        return members.item(members.end(piece) - 1) >= arcs.length;
    }

    public boolean canEndIn(int piece) {
        for (int i = members.start(piece); i < members.end(piece); i++) {
            if (problem.end() == Problem.ANYWHERE || problem.end() == placeOf(members.item(i))) {
                return true;
            }
        }
        return false;
    }

    public void forEachNode(int piece, IntConsumer action) {
        for (int i = members.start(piece); i < members.end(piece); i++) {
            action.accept(members.item(i));
        }
    }

    /** Visits the pieces that a piece leads straight to, some more than once. All have higher numbers. */
    public void forEachNext(int piece, IntConsumer action) {
        forEachNode(piece, node -> {
            for (int i = leaving.start(node); i < leaving.end(node); i++) {
                int next = pieces.of(heads[leaving.item(i)]);
                if (next != piece) {
                    action.accept(next);
                }
            }
        });
    }

    /** Visits the tasks that a route can do within a piece, some more than once. */
    public void forEachTask(int piece, IntConsumer action) {
        forEachNode(piece, node -> {
            if (node < arcs.length && network.isOpen(arcs[node]) && problem.isRequired(Arcs.link(arcs[node]))) {
                action.accept(arcTask(problem, arcs[node]));
            }
            if (problem.isJunctionRequired(placeOf(node))) {
                action.accept(junctionTask(network, placeOf(node)));
            }
        });
    }

    public int taskCount() {
        return network.arcCount() + network.junctionCount();
    }

    /** Returns a task's share of the work. It is never zero, so doing all always weighs most. */
    public long weight(int task) {
        return task < network.arcCount() ? network.leastCost(Arcs.link(task)) + 1 : 1;
    }

    public static int arcTask(Problem problem, int arc) {
        return problem.needsBothDirections(Arcs.link(arc)) ? arc : Arcs.forward(Arcs.link(arc));
    }

    public static int junctionTask(Network network, int junction) {
        return network.arcCount() + junction;
    }
}
