package org.mcpp.graph;

import java.util.Arrays;

/** Union-find with union by size and path halving: nearly constant time for each operation (Tarjan, 1975). */
public final class DisjointSets {
    /** A parent, or minus the size at a root. */
    private final int[] parents;

    public DisjointSets(int count) {
        parents = new int[count];
        Arrays.fill(parents, -1);
    }

    /** Returns the item that stands for an item's set. */
    public int find(int item) {
        int at = item;
        while (parents[at] >= 0) {
            if (parents[parents[at]] >= 0) {
                parents[at] = parents[parents[at]];
            }
            at = parents[at];
        }
        return at;
    }

    /** Joins the sets of two items, and tells whether they were apart. */
    public boolean union(int first, int second) {
        int a = find(first);
        int b = find(second);
        if (a == b) {
            return false;
        }
        int larger = parents[a] <= parents[b] ? a : b;
        int smaller = larger == a ? b : a;
        parents[larger] += parents[smaller];
        parents[smaller] = larger;
        return true;
    }
}
