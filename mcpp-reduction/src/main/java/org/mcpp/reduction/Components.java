package org.mcpp.reduction;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.SplittableRandom;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.moves.Condensation;
import org.mcpp.graph.moves.MoveGraph;

/** The strong components that a route which does all the work can use. */
final class Components {
    private static final int CHAIN_SEARCH_LIMIT = 2_000_000;

    private final MoveGraph graph;
    private final int taskCount;
    private final Condensation strong;
    private final BitSet usable;

    /** Finds the components, given every way to do each task, in the order of the tasks. */
    Components(MoveGraph graph, List<GtspNode> nodes, int taskCount) {
        this.graph = graph;
        this.taskCount = taskCount;
        strong = new Condensation(graph);
        usable = isCyclic() ? new BitSet() : strong.betweenSourceAndSink();
        if (isCyclic()) {
            keepThoseWithEveryTask(nodes);
        }
    }

    private void keepThoseWithEveryTask(List<GtspNode> nodes) {
        int[] tasksInARow = new int[count()];
        for (GtspNode node : nodes) {
            int component = of(node.entry());
            if (component == of(node.exit()) && tasksInARow[component] == node.task()) {
                usable.set(component, ++tasksInARow[component] == taskCount);
            }
        }
    }

    private boolean isCyclic() {
        return graph.problem().isCyclic();
    }

    int count() {
        return strong.count();
    }

    int of(int node) {
        return strong.of(node);
    }

    /** Tells whether a route that does all the work might go from one node on to the other. */
    boolean allows(int from, int to) {
        return usable.get(of(from)) && usable.get(of(to)) && (!isCyclic() || of(from) == of(to));
    }

    /**
     * Looks for a path of components from source to sink that holds a node of every task. Only turn rules leave a
     * choice, and then the question is NP-hard, so the depth-first search gives up after a fixed number of steps.
     */
    Optional<BitSet> findChain(List<GtspNode> nodes) {
        Coverage cover = new Coverage(nodes);
        Set<Long> tried = new HashSet<>();
        Deque<Frame> path = new ArrayDeque<>();
        path.push(frameOf(of(graph.source())));
        cover.change(of(graph.source()), 1);
        while (!path.isEmpty() && tried.size() < CHAIN_SEARCH_LIMIT) {
            Frame top = path.element();
            if (top.component() == of(graph.sink()) && cover.deadline() == count()) {
                BitSet chain = new BitSet();
                path.forEach(frame -> chain.set(frame.component()));
                return Optional.of(chain);
            }
            if (!top.successors().hasNext()) {
                cover.change(path.pop().component(), -1);
                continue;
            }
            int next = top.successors().nextInt();
            if (usable.get(next) && next <= cover.deadline() && tried.add(cover.fingerprint + next)) {
                path.push(frameOf(next));
                cover.change(next, 1);
            }
        }
        return Optional.empty();
    }

    private record Frame(int component, PrimitiveIterator.OfInt successors) {}

    private Frame frameOf(int component) {
        return new Frame(component, Arrays.stream(strong.successors(component)).iterator());
    }

    /** The tasks that the components on a path can do. */
    private final class Coverage {
        private final List<GtspNode> nodes;
        private final Adjacency nodesIn;
        private final int[] times = new int[taskCount];
        private final int[] lastChance = new int[taskCount];
        private final long[] keys = new SplittableRandom(1).longs(taskCount).toArray();
        private final int[] dueIn = new int[count()];
        private final BitSet anyDue = new BitSet();
        private long fingerprint;

        Coverage(List<GtspNode> nodes) {
            this.nodes = nodes;
            nodesIn = new Adjacency(
                    count(), nodes.size(), node -> of(nodes.get(node).exit()));
            nodes.forEach(node -> lastChance[node.task()] = Math.max(lastChance[node.task()], of(node.exit())));
            Arrays.stream(lastChance).forEach(component -> anyDue.set(component, ++dueIn[component] > 0));
        }

        void change(int component, int sign) {
            for (int i = nodesIn.start(component); i < nodesIn.end(component); i++) {
                int task = nodes.get(nodesIn.item(i)).task();
                boolean wasCovered = times[task] > 0;
                times[task] += sign;
                if (wasCovered != (times[task] > 0)) {
                    fingerprint ^= keys[task];
                    dueIn[lastChance[task]] -= sign;
                    anyDue.set(lastChance[task], dueIn[lastChance[task]] > 0);
                }
            }
        }

        /** Returns the last component that the path may go to without losing a task for good. */
        int deadline() {
            return anyDue.isEmpty() ? count() : anyDue.nextSetBit(0);
        }
    }
}
