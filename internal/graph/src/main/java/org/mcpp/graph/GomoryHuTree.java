package org.mcpp.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.mcpp.model.Arcs;

/**
 * Lists the light cuts of a connected graph: those of its Gomory-Hu tree, which holds a lightest cut between every
 * two nodes, and a lightest odd cut.
 *
 * <p><b>Complexity.</b> n − 1 maximum flows by shortest augmenting paths.
 *
 * <p><b>Source.</b> Gusfield, "Very simple methods for all pairs network flow analysis", SIAM Journal on Computing 19
 * (1990); Padberg and Rao, "Odd minimum cut-sets and b-matchings", Mathematics of Operations Research 7 (1982).
 */
public final class GomoryHuTree {
    /** Less room than this counts as none. */
    private static final double TOLERANCE = 1e-6;

    private final int[] tails;
    private final double[] capacities;
    private final double[] room;
    private final Adjacency incident;
    private final int[] parents;
    private final double[] weights;
    private final int[] queue;
    private final int[] arcsInto;
    private final int[] seen;
    private int search;

    /** Builds the tree, or a part of it if told to stop. Its cuts are real either way. */
    public GomoryHuTree(int nodeCount, int[] tails, double[] capacities, BooleanSupplier stop) {
        this.tails = tails;
        this.capacities = capacities;
        room = new double[tails.length];
        Arrays.setAll(room, arc -> capacities[Arcs.link(arc)]);
        incident = new Adjacency(nodeCount, tails.length, arc -> tails[arc]);
        parents = new int[nodeCount];
        weights = new double[nodeCount];
        Arrays.fill(weights, Double.POSITIVE_INFINITY);
        queue = new int[nodeCount];
        arcsInto = new int[nodeCount];
        seen = new int[nodeCount];
        for (int node = 1; node < nodeCount && !stop.getAsBoolean(); node++) {
            split(node);
        }
    }

    private void split(int source) {
        int sink = parents[source];
        IntList used = new IntList();
        double flow = 0;
        int reached;
        while ((reached = findPath(source, sink)) < 0) {
            flow += augment(source, sink, used);
        }
        for (int i = 0; i < used.size(); i++) {
            room[used.get(i)] = capacities[Arcs.link(used.get(i))];
            room[Arcs.reverse(used.get(i))] = room[used.get(i)];
        }
        weights[source] = flow;
        for (int i = 1; i < reached; i++) {
            if (parents[queue[i]] == sink && queue[i] != 0) {
                parents[queue[i]] = source;
            }
        }
        if (sink != 0 && seen[parents[sink]] == search) {
            parents[source] = parents[sink];
            parents[sink] = source;
            weights[source] = weights[sink];
            weights[sink] = flow;
        }
    }

    /** Returns -1 if the sink was reached, and otherwise how many nodes were. */
    private int findPath(int source, int sink) {
        seen[source] = ++search;
        queue[0] = source;
        int size = 1;
        for (int i = 0; i < size; i++) {
            for (int slot = incident.start(queue[i]), end = incident.end(queue[i]); slot < end; slot++) {
                int arc = incident.item(slot);
                int head = tails[Arcs.reverse(arc)];
                if (seen[head] != search && room[arc] > TOLERANCE) {
                    seen[head] = search;
                    arcsInto[head] = arc;
                    if (head == sink) {
                        return -1;
                    }
                    queue[size++] = head;
                }
            }
        }
        return size;
    }

    private double augment(int source, int sink, IntList used) {
        double amount = Double.POSITIVE_INFINITY;
        for (int node = sink; node != source; node = tails[arcsInto[node]]) {
            amount = Math.min(amount, room[arcsInto[node]]);
        }
        for (int node = sink; node != source; node = tails[arcsInto[node]]) {
            room[arcsInto[node]] -= amount;
            room[Arcs.reverse(arcsInto[node])] += amount;
            used.add(arcsInto[node]);
        }
        return amount;
    }

    /** Judges a cut by its weight and the sum of the marks on one side. */
    public interface Filter {
        boolean accepts(double weight, int marksInside, int marksInAll);
    }

    /** Returns the smaller side of each tree cut that passes a filter, and the other side too if that is small. */
    public List<int[]> sides(int[] marks, Filter filter, int smallSize) {
        int nodeCount = parents.length;
        Adjacency children = new Adjacency(nodeCount, nodeCount, node -> node == 0 ? -1 : parents[node]);
        int[] preorder = new int[nodeCount];
        IntList pending = new IntList();
        pending.add(0);
        for (int i = 0; i < nodeCount; i++) {
            preorder[i] = pending.removeLast();
            for (int slot = children.start(preorder[i]); slot < children.end(preorder[i]); slot++) {
                pending.add(children.item(slot));
            }
        }
        int[] descendants = new int[nodeCount];
        int[] marksBelow = marks.clone();
        int marksInAll = Arrays.stream(marks).sum();
        List<int[]> sides = new ArrayList<>();
        for (int i = nodeCount - 1; i > 0; i--) {
            int node = preorder[i];
            int size = descendants[node] + 1;
            descendants[parents[node]] += size;
            marksBelow[parents[node]] += marksBelow[node];
            if (filter.accepts(weights[node], marksBelow[node], marksInAll)) {
                if (2 * size <= nodeCount || size <= smallSize) {
                    sides.add(Arrays.copyOfRange(preorder, i, i + size));
                }
                if (2 * size > nodeCount || nodeCount - size <= smallSize) {
                    int[] rest = Arrays.copyOf(preorder, nodeCount - size);
                    System.arraycopy(preorder, i + size, rest, i, rest.length - i);
                    sides.add(rest);
                }
            }
        }
        return sides;
    }
}
