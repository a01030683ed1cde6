package org.mcpp.heuristics.nn.greedy;

import java.util.Arrays;

/** How a greedy rule ranks moves: by a multiple of the cost, plus a surcharge of the node moved to. Lower is better. */
public final class Preference {
    private final long factor;
    private final long[] surcharges;

    public Preference(long factor, long[] surcharges) {
        this.factor = factor;
        this.surcharges = surcharges.clone();
    }

    /** Ranks moves by their cost alone. */
    public static Preference cheapest(int nodeCount) {
        return new Preference(1, new long[nodeCount]);
    }

    long rank(long cost, int to) {
        return factor * cost + surcharges[to];
    }

    /** Returns the nodes by rising surcharge. */
    int[] favourites() {
        long[] sorted = surcharges.clone();
        Arrays.sort(sorted);
        // Equal keys are found at the same index, so index and node together sort as surcharge and node would.
        long[] keys = new long[sorted.length];
        Arrays.setAll(keys, node -> ((long) Arrays.binarySearch(sorted, surcharges[node]) << Integer.SIZE) | node);
        return Arrays.stream(keys).sorted().mapToInt(key -> (int) key).toArray();
    }
}
