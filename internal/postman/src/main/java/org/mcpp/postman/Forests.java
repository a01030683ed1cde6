package org.mcpp.postman;

import org.mcpp.model.Arcs;

/** Takes a forest apart from its leaves, in linear time. */
public final class Forests {
    private Forests() {}

    /** Decides about a leaf and its one remaining link. */
    public interface LeafRule {
        /** Tells whether to take the link off. */
        boolean removes(int leaf, int link);
    }

    /** Offers each leaf to a rule, and clears in {@code inForest} the links that it removes. */
    public static void peel(int[] tails, int nodeCount, boolean[] inForest, LeafRule rule) {
        int[] degrees = new int[nodeCount];
        // At a leaf, the exclusive or of all its arcs is its one arc.
        int[] arcs = new int[nodeCount];
        for (int arc = 0; arc < tails.length; arc++) {
            if (inForest[Arcs.link(arc)]) {
                degrees[tails[arc]]++;
                arcs[tails[arc]] ^= arc;
            }
        }
        for (int start = 0; start < nodeCount; start++) {
            int leaf = start;
            while (degrees[leaf] == 1 && rule.removes(leaf, Arcs.link(arcs[leaf]))) {
                int back = Arcs.reverse(arcs[leaf]);
                inForest[Arcs.link(back)] = false;
                degrees[leaf] = 0;
                leaf = tails[back];
                degrees[leaf]--;
                arcs[leaf] ^= back;
            }
        }
    }
}
