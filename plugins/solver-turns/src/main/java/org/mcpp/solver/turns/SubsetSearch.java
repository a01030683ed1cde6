package org.mcpp.solver.turns;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.graph.IntList;
import org.mcpp.graph.MinHeap;

/**
 * The best route of a problem with few tasks, by shortest paths over pairs of a node and the set of tasks done.
 *
 * <p><b>Complexity.</b> O(2<sup>t</sup> m log n) for t tasks, n nodes and m edges, from each possible first node.
 *
 * <p><b>Source.</b> Held and Karp, "A dynamic programming approach to sequencing problems", Journal of SIAM 10 (1962).
 */
final class SubsetSearch {
    private static final long MOST_PAIRS = 4_000_000;
    private static final long MOST_WORK = 40_000_000;
    private static final long UNREACHED = Long.MAX_VALUE;

    private final Steps steps;
    private final int nodeCount;
    private final int[] tasksOfNode;
    private final long[] costs;
    private final int[] parents;
    private final MinHeap heap;
    private long bestCost = UNREACHED;
    private int[] best = {};

    private SubsetSearch(Steps steps) {
        this.steps = steps;
        nodeCount = steps.nodeCount();
        tasksOfNode = new int[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            int doer = node;
            steps.forEachTask(node, task -> tasksOfNode[doer] |= 1 << task);
        }
        costs = new long[nodeCount << steps.taskCount()];
        parents = new int[costs.length];
        heap = new MinHeap(nodeCount);
    }

    static boolean fits(Steps steps) {
        return steps.taskCount() < Integer.SIZE
                && (long) steps.nodeCount() << steps.taskCount() <= MOST_PAIRS
                && (long) steps.tails.length << steps.taskCount() <= MOST_WORK;
    }

    /** Returns the nodes of a best closed walk, which are none if there is no route; or nothing if time ran out. */
    static Optional<int[]> solve(Steps steps, Budget budget) {
        SubsetSearch search = new SubsetSearch(steps);
        int[] roots = steps.problem.isCyclic()
                ? IntStream.range(0, search.nodeCount)
                        .filter(node -> (search.tasksOfNode[node] & 1) != 0)
                        .toArray()
                : new int[] {steps.depot};
        for (int root : roots) {
            if (!search.searchFrom(root, budget)) {
                return Optional.empty();
            }
        }
        return Optional.of(search.best);
    }

    /** A step never undoes a task, so the sets can be settled in order of their numbers. */
    private boolean searchFrom(int root, Budget budget) {
        Arrays.fill(costs, UNREACHED);
        int first = tasksOfNode[root] * nodeCount + root;
        costs[first] = steps.nodeCost(root);
        parents[first] = Steps.NONE;
        for (int done = tasksOfNode[root]; done < 1 << steps.taskCount(); done++) {
            if (budget.isSpent()) {
                return false;
            }
            for (int node = 0; node < nodeCount; node++) {
                if (costs[done * nodeCount + node] < bestCost) {
                    heap.put(node, costs[done * nodeCount + node]);
                }
            }
            while (!heap.isEmpty()) {
                scan(root, done, heap.poll());
            }
        }
        return true;
    }

    private void scan(int root, int done, int node) {
        int pair = done * nodeCount + node;
        for (int i = steps.leaving.start(node); i < steps.leaving.end(node); i++) {
            int edge = steps.leaving.item(i);
            int head = steps.heads[edge];
            long cost = costs[pair] + steps.edgeCost(edge);
            if (head == root && done + 1 == 1 << steps.taskCount() && cost < bestCost) {
                bestCost = cost;
                best = walkTo(pair);
            }
            int nowDone = done | tasksOfNode[head];
            cost += steps.nodeCost(head);
            if (head != steps.depot && cost < costs[nowDone * nodeCount + head]) {
                costs[nowDone * nodeCount + head] = cost;
                parents[nowDone * nodeCount + head] = pair;
                if (nowDone == done) {
                    heap.put(head, cost);
                }
            }
        }
    }

    private int[] walkTo(int last) {
        IntList backwards = new IntList();
        for (int pair = last; pair != Steps.NONE; pair = parents[pair]) {
            backwards.add(pair % nodeCount);
        }
        int[] walk = new int[backwards.size()];
        Arrays.setAll(walk, i -> backwards.get(walk.length - 1 - i));
        return walk;
    }
}
