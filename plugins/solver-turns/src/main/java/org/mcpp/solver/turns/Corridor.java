package org.mcpp.solver.turns;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Chain;
import org.mcpp.graph.IntList;
import org.mcpp.graph.StrongComponents;

/**
 * The part of the {@link Steps} in which routes are sought: a chain of strong components that holds every task, and
 * the edges that skip none of them. Any choice of one node for each task within it can be joined to a route.
 */
final class Corridor {
    final Steps steps;
    final Adjacency leaving;
    final Adjacency entering;

    private final StrongComponents pieces;
    private final BitSet chain = new BitSet();
    private final int[] levels;
    private final boolean[] possible;
    private final int[] someNodeOfTask;

    private Corridor(Steps steps, boolean[] possible, List<Integer> candidates) {
        this.steps = steps;
        this.possible = possible;
        pieces = steps.work.pieces();
        keepNeeded(candidates);
        levels = new int[pieces.count()];
        for (int piece = 0; piece < levels.length; piece++) {
            levels[piece] = (piece == 0 ? 0 : levels[piece - 1]) + (chain.get(piece) ? 1 : 0);
        }
        int edges = steps.tails.length;
        leaving = new Adjacency(steps.nodeCount(), edges, edge -> hasEdge(edge) ? steps.tails[edge] : -1);
        entering = new Adjacency(steps.nodeCount(), edges, edge -> hasEdge(edge) ? steps.heads[edge] : -1);
        someNodeOfTask = new int[steps.taskCount()];
        Arrays.fill(someNodeOfTask, Steps.NONE);
        for (int node = steps.depot - 1; node >= 0; node--) {
            int candidate = node;
            if (holds(node)) {
                steps.forEachTask(node, task -> someNodeOfTask[task] = candidate);
            }
        }
    }

    /** Every piece of the chain has to be entered, so it keeps only those with a task that no other offers. */
    private void keepNeeded(List<Integer> candidates) {
        int[] offers = new int[steps.taskCount()];
        candidates.forEach(piece -> tasksIn(piece).forEach(task -> offers[task]++));
        for (int piece : candidates) {
            if (tasksIn(piece).anyMatch(task -> offers[task] == 1)) {
                chain.set(piece);
            } else {
                tasksIn(piece).forEach(task -> offers[task]--);
            }
        }
    }

    private IntStream tasksIn(int piece) {
        IntStream.Builder tasks = IntStream.builder();
        steps.work.forEachNode(piece, node -> steps.forEachTask(node, tasks::add));
        return tasks.build().distinct();
    }

    /** Finds a corridor. With bans, choosing the chain of an open route is NP-hard, so one may be missed. */
    static Optional<Corridor> find(Steps steps, boolean[] possible) {
        List<Integer> chain = steps.problem.isCyclic()
                ? IntStream.range(0, steps.depot)
                        .filter(node -> possible[node])
                        .limit(1)
                        .mapToObj(steps.work.pieces()::of)
                        .toList()
                : Chain.best(steps.work);
        Corridor corridor = new Corridor(steps, possible, chain);
        boolean complete = Arrays.stream(corridor.someNodeOfTask).noneMatch(node -> node == Steps.NONE);
        return complete && !chain.isEmpty() ? Optional.of(corridor) : Optional.empty();
    }

    boolean hasEdge(int edge) {
        int tail = steps.tails[edge];
        int head = steps.heads[edge];
        if (!possible[tail] || !possible[head]) {
            return false;
        }
        int from = tail == steps.depot ? 0 : levels[pieces.of(tail)];
        if (head == steps.depot) {
            return from == levels[levels.length - 1];
        }
        int to = levels[pieces.of(head)];
        return holds(head) ? to == from + 1 || (tail != steps.depot && pieces.of(tail) == pieces.of(head)) : to == from;
    }

    private boolean holds(int node) {
        return chain.get(pieces.of(node));
    }

    /**
     * Chooses the <em>anchors</em>: nodes that together do all tasks, and the depot if routes pass it.
     *
     * @param preferred nodes to choose from as far as they go, the first ones first
     */
    int[] anchors(int[] preferred) {
        boolean[] done = new boolean[steps.taskCount()];
        BitSet chosen = new BitSet();
        IntList anchors = new IntList();
        if (!steps.problem.isCyclic()) {
            anchors.add(steps.depot);
        }
        // Links go first, since their anchors may visit junctions on the way.
        for (int taskLimit : new int[] {steps.linkTaskCount(), steps.taskCount()}) {
            for (int[] nodes : List.of(preferred, someNodeOfTask)) {
                for (int node : nodes) {
                    steps.forEachTask(node, task -> {
                        if (task < taskLimit && !done[task] && holds(node) && !chosen.get(node)) {
                            chosen.set(node);
                            anchors.add(node);
                            steps.forEachTask(node, any -> done[any] = true);
                        }
                    });
                }
            }
        }
        return anchors.toArray();
    }
}
