package org.mcpp.heuristics.nn;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.model.Gtsp;

/** The cheapest moves from each node, made when first asked for, in a bounded share of the heap. For all threads. */
final class SortedRows {
    private static final long MOST_BYTES = 96L << 20;

    private final int length;
    private final AtomicReferenceArray<@Nullable Row> rows;

    /** All moves below some cost, by cost and then by node. */
    static final class Row {
        final int[] nodes;
        final long[] costs;

        Row(int[] nodes, long[] costs) {
            this.nodes = nodes;
            this.costs = costs;
        }
    }

    SortedRows(Gtsp gtsp, int length) {
        this.length = length;
        rows = new AtomicReferenceArray<>(gtsp.nodeCount());
    }

    /** Returns how many moves of each row fit in memory. */
    static int affordableLength(Gtsp gtsp) {
        long rowCount =
                IntStream.range(0, gtsp.nodeCount()).map(gtsp::rowOf).distinct().count();
        long bytes = Math.min(MOST_BYTES, Runtime.getRuntime().maxMemory() / 5);
        return (int) Math.max(1, Math.min(gtsp.nodeCount(), bytes / (Integer.BYTES + Long.BYTES) / rowCount));
    }

    /** Returns the row with a number from {@link Gtsp#rowOf}, given a node that has it. */
    Row get(int number, int node, Gtsp.Explorer explorer) {
        Row row = rows.get(number);
        if (row == null) {
            row = explore(node, explorer);
            rows.set(number, row);
        }
        return row;
    }

    private Row explore(int from, Gtsp.Explorer explorer) {
        int[] nodes = new int[length + 1];
        long[] costs = new long[length + 1];
        int[] count = {0};
        explorer.successors(from, (node, cost) -> {
            nodes[count[0]] = node;
            costs[count[0]] = cost;
            return ++count[0] <= length;
        });
        // A tie that the limit cuts through is left out whole, since its lowest node may be missing.
        int size = 0;
        for (int end = 1; end <= Math.min(count[0], length); end++) {
            if (end == count[0] || costs[end] != costs[size]) {
                Arrays.sort(nodes, size, end);
                size = end;
            }
        }
        return new Row(Arrays.copyOf(nodes, size), Arrays.copyOf(costs, size));
    }
}
