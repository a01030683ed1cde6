package org.mcpp.heuristics.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mcpp.model.Gtsp;

/** Fills the matrices of subproblems. In a large problem it prices only each node's nearest moves. For one thread. */
final class CostRows {
    private static final int MOST_ROWS_PRICED_IN_FULL = 3200;
    private static final int NEAREST_MOVES = 64;
    private static final int NONE = -1;

    private final Gtsp gtsp;
    private final Gtsp.Explorer explorer;
    private final boolean inFull;
    private final long prohibitive;
    private final int[] columns;
    private final int[] filledRows;
    private long[] matrix = {};
    private int movesLeft;

    CostRows(Gtsp gtsp, Gtsp.Explorer explorer) {
        this(
                gtsp,
                explorer,
                IntStream.range(0, gtsp.nodeCount()).map(gtsp::rowOf).distinct().count() <= MOST_ROWS_PRICED_IN_FULL);
    }

    CostRows(Gtsp gtsp, Gtsp.Explorer explorer, boolean inFull) {
        this.gtsp = gtsp;
        this.explorer = explorer;
        this.inFull = inFull;
        prohibitive = (1L << 61) / gtsp.nodeCount();
        columns = new int[gtsp.nodeCount()];
        filledRows = new int[gtsp.nodeCount()];
        Arrays.fill(columns, NONE);
        Arrays.fill(filledRows, NONE);
    }

    /** Returns the costs between as many origins as distinct targets, by rows, in an array that is used again. */
    long[] between(int[] origins, int[] targets) {
        int size = targets.length;
        if (matrix.length < size * size) {
            matrix = new long[size * size];
        }
        for (int column = 0; column < size; column++) {
            columns[targets[column]] = column;
        }
        for (int row = 0; row < size; row++) {
            int number = gtsp.rowOf(origins[row]);
            if (filledRows[number] == NONE) {
                fill(origins[row], targets, row * size);
                filledRows[number] = row;
            } else {
                System.arraycopy(matrix, filledRows[number] * size, matrix, row * size, size);
            }
        }
        for (int i = 0; i < size; i++) {
            columns[targets[i]] = NONE;
            filledRows[gtsp.rowOf(origins[i])] = NONE;
        }
        return matrix;
    }

    private void fill(int origin, int[] targets, int offset) {
        if (inFull) {
            for (int column = 0; column < targets.length; column++) {
                matrix[offset + column] = explorer.cost(origin, targets[column]);
            }
            return;
        }
        Arrays.fill(matrix, offset, offset + targets.length, prohibitive);
        movesLeft = NEAREST_MOVES;
        explorer.successors(origin, (node, cost) -> {
            if (columns[node] != NONE) {
                matrix[offset + columns[node]] = cost;
            }
            return --movesLeft > 0;
        });
    }
}
