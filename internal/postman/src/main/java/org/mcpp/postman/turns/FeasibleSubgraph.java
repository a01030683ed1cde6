package org.mcpp.postman.turns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.graph.moves.Condensation;
import org.mcpp.graph.moves.HeaviestChain;

/**
 * The part of the {@link CircuitGraph} in which routes are sought: a chain of strong components that holds every task,
 * and the edges that skip none of them. Any choice of one node for each task within it can be joined to a route.
 */
final class FeasibleSubgraph {
    final CircuitGraph graph;
    final Adjacency leaving;
    final Adjacency entering;

    private final Condensation components;
    private final BitSet chain = new BitSet();
    private final int[] levels;
    private final int[] someNodeOfTask;

    private FeasibleSubgraph(CircuitGraph graph, List<Integer> candidates) {
        this.graph = graph;
        components = graph.components;
        keepNeeded(candidates);
        levels = new int[components.count()];
        for (int component = 0; component < levels.length; component++) {
            levels[component] = (component == 0 ? 0 : levels[component - 1]) + (chain.get(component) ? 1 : 0);
        }
        int edges = graph.edgeCount();
        leaving = new Adjacency(graph.nodeCount(), edges, edge -> hasEdge(edge) ? graph.tail(edge) : -1);
        entering = new Adjacency(graph.nodeCount(), edges, edge -> hasEdge(edge) ? graph.head(edge) : -1);
        someNodeOfTask = new int[graph.tasks.count()];
        Arrays.fill(someNodeOfTask, CircuitGraph.NONE);
        for (int node = graph.depot - 1; node >= 0; node--) {
            int candidate = node;
            if (holds(node)) {
                graph.tasks.forEachAt(graph.moves, node, task -> someNodeOfTask[task] = candidate);
            }
        }
    }

    /** Each component of the chain has to be entered, so it keeps only those with a task that no other offers. */
    private void keepNeeded(List<Integer> candidates) {
        int[] offers = new int[graph.tasks.count()];
        candidates.forEach(component -> tasksIn(component).forEach(task -> offers[task]++));
        for (int component : candidates) {
            if (tasksIn(component).anyMatch(task -> offers[task] == 1)) {
                chain.set(component);
            } else {
                tasksIn(component).forEach(task -> offers[task]--);
            }
        }
    }

    private IntStream tasksIn(int component) {
        return Arrays.stream(components.tasksIn(component, graph.tasks));
    }

    /** Finds a subgraph. With bans, choosing the chain of an open route is NP-hard, so one may be missed. */
    static Optional<FeasibleSubgraph> find(CircuitGraph graph) {
        List<Integer> chain = graph.problem.isCyclic()
                ? IntStream.range(0, graph.depot)
                        .filter(node -> graph.isUsable(node))
                        .limit(1)
                        .mapToObj(graph.components::of)
                        .toList()
                : HeaviestChain.of(graph.components, graph.tasks);
        FeasibleSubgraph subgraph = new FeasibleSubgraph(graph, chain);
        boolean complete = Arrays.stream(subgraph.someNodeOfTask).noneMatch(node -> node == CircuitGraph.NONE);
        return complete && !chain.isEmpty() ? Optional.of(subgraph) : Optional.empty();
    }

    boolean hasEdge(int edge) {
        int tail = graph.tail(edge);
        int head = graph.head(edge);
        int from = tail == graph.depot ? 0 : levels[components.of(tail)];
        if (head == graph.depot) {
            return from == levels[levels.length - 1];
        }
        int to = levels[components.of(head)];
        return holds(head)
                ? to == from + 1 || (tail != graph.depot && components.of(tail) == components.of(head))
                : to == from;
    }

    /** Tells whether a node lies in the chain, and so may be an anchor. */
    boolean holds(int node) {
        return chain.get(components.of(node));
    }

    /**
     * Chooses the <em>anchors</em>: nodes that together do all tasks, and the depot if routes pass it.
     *
     * @param preferred nodes to choose from as far as they go, the first ones first
     */
    int[] anchors(int[] preferred) {
        boolean[] done = new boolean[graph.tasks.count()];
        IntList anchors = new IntList();
        if (!graph.problem.isCyclic()) {
            anchors.add(graph.depot);
        }
        for (int[] nodes : List.of(preferred, someNodeOfTask)) {
            for (int node : nodes) {
                graph.tasks.forEachAt(graph.moves, node, task -> {
                    if (!done[task] && holds(node)) {
                        done[task] = true;
                        anchors.add(node);
                    }
                });
            }
        }
        return anchors.toArray();
    }
}
