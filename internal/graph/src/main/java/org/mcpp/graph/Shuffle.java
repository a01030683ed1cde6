package org.mcpp.graph;

import java.util.SplittableRandom;

/** The Fisher-Yates shuffle, for ints. */
public final class Shuffle {
    private Shuffle() {}

    public static int[] inPlace(int[] items, SplittableRandom random) {
        for (int i = items.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int item = items[i];
            items[i] = items[other];
            items[other] = item;
        }
        return items;
    }
}
