package org.mcpp.reduction;

import static org.mcpp.reduction.Places.NONE;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.StrongComponents;

/** The strong components of the places, in an order that no edge goes against, and which of them a route can use. */
final class Components {
    private static final int CHAIN_SEARCH_LIMIT = 2_000_000;

    private final Places places;
    private final int taskCount;
    private final StrongComponents strong;
    private final Adjacency edgesOut;
    private final BitSet usable = new BitSet();

    /** Finds the components, given every way to do each task, in the order of the tasks. */
    Components(Places places, List<Node> nodes, int taskCount) {
        this.places = places;
        this.taskCount = taskCount;
        strong = new StrongComponents(new Adjacency(places.count(), places.edgeCount(), places::tail), places::head);
        edgesOut = new Adjacency(count(), places.edgeCount(), edge -> crosses(edge) ? of(places.tail(edge)) : NONE);
        if (isCyclic()) {
            keepThoseWithEveryTask(nodes);
        } else {
            keepThoseBetweenTheEnds();
        }
    }

    private void keepThoseWithEveryTask(List<Node> nodes) {
        int[] tasksInARow = new int[count()];
        for (Node node : nodes) {
            int component = of(node.entry());
            if (component == of(node.exit()) && tasksInARow[component] == node.task()) {
                usable.set(component, ++tasksInARow[component] == taskCount);
            }
        }
    }

    private void keepThoseBetweenTheEnds() {
        BitSet reached = new BitSet();
        reached.set(of(places.source()));
        for (int component = reached.nextSetBit(0); component >= 0; component = reached.nextSetBit(component + 1)) {
            for (int i = edgesOut.start(component); i < edgesOut.end(component); i++) {
                reached.set(target(i));
            }
        }
        usable.set(of(places.sink()));
        for (int component = count() - 1; component >= 0; component--) {
            for (int i = edgesOut.start(component); i < edgesOut.end(component); i++) {
                if (usable.get(target(i))) {
                    usable.set(component);
                }
            }
        }
        usable.and(reached);
    }

    private int target(int position) {
        return of(places.head(edgesOut.item(position)));
    }

    private boolean crosses(int edge) {
        return of(places.tail(edge)) != of(places.head(edge));
    }

    private boolean isCyclic() {
        return places.source() == NONE;
    }

    int count() {
        return strong.count();
    }

    int of(int place) {
        return strong.of(place);
    }

    /** Tells whether a route that does all the work might go from one place on to the other. */
    boolean allows(int from, int to) {
        return usable.get(of(from)) && usable.get(of(to)) && (!isCyclic() || of(from) == of(to));
    }

    /**
     * Looks for a path of components from source to sink that holds a node of every task. Only turn rules leave a
     * choice, and then the question is NP-hard, so the depth-first search gives up after a fixed number of steps.
     */
    Optional<BitSet> findChain(List<Node> nodes) {
        Cover cover = new Cover(nodes);
        Set<Long> tried = new HashSet<>();
        Deque<int[]> path = new ArrayDeque<>();
        int first = of(places.source());
        path.push(new int[] {first, edgesOut.start(first)});
        cover.change(first, 1);
        while (!path.isEmpty() && tried.size() < CHAIN_SEARCH_LIMIT) {
            int[] top = path.element();
            if (top[0] == of(places.sink()) && cover.deadline() == count()) {
                BitSet chain = new BitSet();
                path.forEach(frame -> chain.set(frame[0]));
                return Optional.of(chain);
            }
            if (top[1] == edgesOut.end(top[0])) {
                cover.change(path.pop()[0], -1);
                continue;
            }
            int next = target(top[1]++);
            if (usable.get(next) && next <= cover.deadline() && tried.add(cover.fingerprint + next)) {
                path.push(new int[] {next, edgesOut.start(next)});
                cover.change(next, 1);
            }
        }
        return Optional.empty();
    }

    /** The tasks that the components on a path can do. */
    private final class Cover {
        private final List<Node> nodes;
        private final Adjacency nodesIn;
        private final int[] times = new int[taskCount];
        private final int[] lastChance = new int[taskCount];
        private final long[] keys = new SplittableRandom(1).longs(taskCount).toArray();
        private final int[] dueIn = new int[count()];
        private final BitSet anyDue = new BitSet();
        private long fingerprint;

        Cover(List<Node> nodes) {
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
