package org.mcpp.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * The strongly connected components of a directed graph, numbered so that no arc leads to a lower number.
 *
 * <p><b>Complexity.</b> O(n + m), with no recursion.
 *
 * <p><b>Source.</b> Tarjan, "Depth-first search and linear graph algorithms", SIAM Journal on Computing 1 (1972).
 */
public final class StrongComponents {
    private static final int UNASSIGNED = -1;

    private final int[] components;
    private int count;

    /**
     * Finds the components.
     *
     * @param leaving the arcs that leave each node
     * @param headOf the node that an arc enters
     */
    public StrongComponents(Adjacency leaving, IntUnaryOperator headOf) {
        int nodeCount = leaving.nodeCount();
        components = new int[nodeCount];
        Arrays.fill(components, UNASSIGNED);
        int[] order = new int[nodeCount];
        int[] low = new int[nodeCount];
        int[] next = new int[nodeCount];
        IntList path = new IntList();
        IntList open = new IntList();
        int visits = 0;
        for (int root = 0; root < nodeCount; root++) {
            if (order[root] == 0) {
                path.add(root);
            }
            while (!path.isEmpty()) {
                int node = path.last();
                if (order[node] == 0) {
                    order[node] = ++visits;
                    low[node] = visits;
                    next[node] = leaving.start(node);
                    open.add(node);
                }
                if (next[node] == leaving.end(node)) {
                    path.removeLast();
                    if (low[node] == order[node]) {
                        close(node, open);
                    }
                    continue;
                }
                int head = headOf.applyAsInt(leaving.item(next[node]));
                if (order[head] == 0) {
                    path.add(head);
                    continue;
                }
                if (components[head] == UNASSIGNED) {
                    low[node] = Math.min(low[node], low[head]);
                }
                next[node]++;
            }
        }
    }

    private void close(int root, IntList open) {
        while (components[root] == UNASSIGNED) {
            components[open.removeLast()] = count;
        }
        count++;
    }

    public int count() {
        return count;
    }

    /** Returns a node's component. */
    public int of(int node) {
        return count - 1 - components[node];
    }
}
