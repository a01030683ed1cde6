package org.mcpp.postman.turns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Digraph;
import org.mcpp.graph.moves.Condensation;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/**
 * The part of the {@link MoveGraph} that a route which does all tasks might use, with the source and the sink merged
 * into a depot. So every route is a closed walk, and one that is not cyclic passes the depot once. Nodes keep their
 * numbers. A node costs its arc, an edge costs its turn, and each task is done by visiting one of its nodes.
 */
final class CircuitGraph implements Digraph {
    static final int NONE = MoveGraph.NONE;

    final Problem problem;
    final Network network;
    final Tasks tasks;
    final MoveGraph moves;
    final Condensation components;
    final int depot;

    private final BitSet usableComponents;
    private final int[] tails;
    private final int[] heads;
    private final long[] turnCosts;
    private final Adjacency leaving;

    CircuitGraph(Problem problem, Tasks tasks) {
        this.problem = problem;
        this.tasks = tasks;
        network = problem.network();
        moves = MoveGraph.withArcsAsNodes(problem);
        components = new Condensation(moves);
        depot = moves.source();
        usableComponents = problem.isCyclic() ? new BitSet() : components.betweenSourceAndSink();
        for (int component = 0; problem.isCyclic() && component < components.count(); component++) {
            if (components.hasCycle(component) && components.tasksIn(component, tasks).length == tasks.count()) {
                usableComponents.set(component);
            }
        }
        int[] edges = IntStream.range(0, moves.edgeCount())
                .filter(edge -> isUsable(moves.tail(edge)) && isUsable(moves.head(edge)))
                .toArray();
        tails = Arrays.stream(edges).map(moves::tail).toArray();
        heads = Arrays.stream(edges)
                .map(edge -> Math.min(depot, moves.head(edge)))
                .toArray();
        turnCosts = Arrays.stream(edges)
                .mapToLong(edge -> moves.cost(edge) - nodeCost(moves.head(edge)))
                .toArray();
        leaving = new Adjacency(nodeCount(), tails.length, this::tail);
    }

    /** Tells whether a route which does all tasks might visit a node. No such route visits any other. */
    boolean isUsable(int node) {
        return usableComponents.get(components.of(node));
    }

    @Override
    public int nodeCount() {
        return depot + 1;
    }

    @Override
    public int edgeCount() {
        return tails.length;
    }

    @Override
    public int tail(int edge) {
        return tails[edge];
    }

    @Override
    public int head(int edge) {
        return heads[edge];
    }

    /** Returns the arc that a node travels, or {@link #NONE}. */
    int arc(int node) {
        return moves.lastArc(node);
    }

    long nodeCost(int node) {
        return moves.isState(node) ? network.cost(arc(node)) : 0;
    }

    long edgeCost(int edge) {
        return turnCosts[edge];
    }

    /** Returns the edge from one node to another, or {@link #NONE}. */
    int edgeBetween(int from, int to) {
        for (int i = leaving.start(from); i < leaving.end(from); i++) {
            if (heads[leaving.item(i)] == to) {
                return leaving.item(i);
            }
        }
        return NONE;
    }
}
