package org.mcpp.solver.turns;

import java.util.SplittableRandom;

/** The Fisher-Yates shuffle, for ints. */
final class Shuffle {
    private Shuffle() {}

    static int[] inPlace(int[] items, SplittableRandom random) {
        for (int i = items.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int item = items[i];
            items[i] = items[other];
            items[other] = item;
        }
        return items;
    }
}
