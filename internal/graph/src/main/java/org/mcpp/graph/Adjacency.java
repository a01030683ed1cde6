package org.mcpp.graph;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.mcpp.model.Network;

/** Items grouped by node in flat arrays, such as the arcs that leave each junction. Each group keeps their order. */
public final class Adjacency {
    private final int[] starts;
    private final int[] items;

    /**
     * Groups the items from 0 up to {@code itemCount}.
     *
     * @param nodeOf an item's node, or a negative number to leave it out
     */
    public Adjacency(int nodeCount, int itemCount, IntUnaryOperator nodeOf) {
        starts = new int[nodeCount + 2];
        int[] nodes = new int[itemCount];
        for (int item = 0; item < itemCount; item++) {
            nodes[item] = nodeOf.applyAsInt(item);
            if (nodes[item] >= 0) {
                starts[nodes[item] + 2]++;
            }
        }
        for (int i = 1; i < starts.length; i++) {
            starts[i] += starts[i - 1];
        }
        items = new int[starts[nodeCount + 1]];
        for (int item = 0; item < itemCount; item++) {
            if (nodes[item] >= 0) {
                items[starts[nodes[item] + 1]++] = item;
            }
        }
    }

    /** Returns the open arcs that leave each junction. */
    public static Adjacency leaving(Network network) {
        return new Adjacency(
                network.junctionCount(), network.arcCount(), arc -> network.isOpen(arc) ? network.tail(arc) : -1);
    }

    /** Returns the open arcs that enter each junction. */
    public static Adjacency entering(Network network) {
        return new Adjacency(
                network.junctionCount(), network.arcCount(), arc -> network.isOpen(arc) ? network.head(arc) : -1);
    }

    public int nodeCount() {
        return starts.length - 2;
    }

    /** Returns how many items are in some group. */
    public int itemCount() {
        return items.length;
    }

    /** Returns the position of a node's first item. */
    public int start(int node) {
        return starts[node];
    }

    /** Returns the position after a node's last item. */
    public int end(int node) {
        return starts[node + 1];
    }

    public int size(int node) {
        return starts[node + 1] - starts[node];
    }

    /** Returns a new array with a node's items. */
    public int[] items(int node) {
        return Arrays.copyOfRange(items, starts[node], starts[node + 1]);
    }

    public int item(int position) {
        return items[position];
    }
}
