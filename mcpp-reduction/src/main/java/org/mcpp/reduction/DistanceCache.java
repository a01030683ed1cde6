package org.mcpp.reduction;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Keeps all distances from the places that are asked about most, in a bounded share of the heap. A place earns its row
 * once the searches from it have together cost as much as one whole search. Safe to share between threads.
 */
final class DistanceCache {
    private static final long MOST_BYTES = 128L << 20;

    private final AtomicReferenceArray<long @Nullable []> rows;
    private final AtomicIntegerArray effort;
    private final AtomicLong rowsLeft;

    DistanceCache(int placeCount) {
        rows = new AtomicReferenceArray<>(placeCount);
        effort = new AtomicIntegerArray(placeCount);
        long bytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 5);
        rowsLeft = new AtomicLong(bytes / Long.BYTES / placeCount);
    }

    /** Returns the distances from a place, if they are kept. */
    long @Nullable [] row(int from) {
        return rows.get(from);
    }

    /** Returns the distance between two places, or {@link PathSearch#UNREACHED}. */
    long distance(int from, int to, PathSearch search) {
        long[] row = rows.get(from);
        if (row != null) {
            return row[to];
        }
        int before = search.reachedFrom(from);
        long distance = search.distance(from, to);
        int spent = search.reachedFrom(from) - before;
        if (spent > 0
                && rowsLeft.get() > 0
                && effort.addAndGet(from, spent) >= rows.length()
                && rowsLeft.getAndDecrement() > 0) {
            rows.set(from, search.distancesFrom(from).clone());
        }
        return distance;
    }
}
