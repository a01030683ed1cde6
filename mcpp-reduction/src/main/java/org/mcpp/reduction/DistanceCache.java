package org.mcpp.reduction;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;
import org.mcpp.graph.Dijkstra;

/**
 * Keeps all distances from the nodes that are asked about most, in a bounded share of the heap. A node earns its row
 * once the searches from it have together cost as much as one whole search. Safe to share between threads.
 */
final class DistanceCache {
    private static final long MOST_BYTES = 128L << 20;

    private final AtomicReferenceArray<long @Nullable []> rows;
    private final AtomicIntegerArray effort;
    private final AtomicLong rowsLeft;

    DistanceCache(int nodeCount) {
        rows = new AtomicReferenceArray<>(nodeCount);
        effort = new AtomicIntegerArray(nodeCount);
        long bytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 5);
        rowsLeft = new AtomicLong(bytes / Long.BYTES / nodeCount);
    }

    /** Returns the distances from a node, if they are kept. */
    long @Nullable [] row(int from) {
        return rows.get(from);
    }

    /** Returns the distance between two nodes, or {@link Dijkstra.UNREACHED}. */
    long distance(int from, int to, Dijkstra search) {
        long[] row = rows.get(from);
        if (row != null) {
            return row[to];
        }
        int before = search.resumeFrom(from).reachedCount();
        long distance = search.distanceTo(to);
        int spent = search.reachedCount() - before;
        if (spent > 0
                && rowsLeft.get() > 0
                && effort.addAndGet(from, spent) >= rows.length()
                && rowsLeft.getAndDecrement() > 0) {
            rows.set(from, search.settleAll().distances());
        }
        return distance;
    }
}
