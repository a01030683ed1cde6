package org.mcpp.solver.exact.lp;

import java.util.List;
import java.util.function.IntUnaryOperator;

/** Rows in the compressed form that both engines take. */
final class PackedRows {
    /** Where each row's terms begin, and where the last ends. */
    final int[] starts;

    final int[] columns;
    final double[] values;

    /** Packs rows, given the engine's place for each column. Terms whose place is -1 are left out. */
    PackedRows(List<Row> rows, IntUnaryOperator place) {
        starts = new int[rows.size() + 1];
        columns = new int[1 + rows.stream().mapToInt(Row::size).sum()];
        values = new double[columns.length];
        int size = 0;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            for (int term = 0; term < row.size(); term++) {
                int column = place.applyAsInt(row.column(term));
                if (column >= 0) {
                    columns[size] = column;
                    values[size++] = row.value(term);
                }
            }
            starts[i + 1] = size;
        }
    }
}
