package org.mcpp.fleet.model;

import java.util.Comparator;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Sorts numbers, such as tasks, by a key. */
public final class Sorting {
    private Sorting() {}

    /** Returns the items by rising key. Those with equal keys keep their order. */
    public static int[] sorted(IntStream items, IntToLongFunction key) {
        return items.boxed()
                .sorted(Comparator.comparingLong(key::applyAsLong))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
