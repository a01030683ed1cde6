package org.mcpp.solver.exact.lp;

import java.util.Arrays;
import org.mcpp.graph.IntList;

/** Adds up a {@link Row} in time proportional to its terms, and can be used again. */
public final class RowSum {
    private final double[] values;
    private final boolean[] touched;
    private final IntList columns = new IntList();
    private double constant;

    public RowSum(int columnCount) {
        values = new double[columnCount];
        touched = new boolean[columnCount];
    }

    /** Adds a term. A negative column stands for a variable that does not exist, and so is zero. */
    public void add(int column, double value) {
        if (column < 0) {
            return;
        }
        if (!touched[column]) {
            touched[column] = true;
            columns.add(column);
        }
        values[column] += value;
    }

    public void addConstant(double value) {
        constant += value;
    }

    public void add(Row row, double factor) {
        for (int i = 0; i < row.size(); i++) {
            add(row.columns[i], factor * row.values[i]);
        }
        constant += factor * row.constant;
    }

    /** Returns the sum and starts again from zero. */
    public Row take() {
        int[] sorted = columns.toArray();
        Arrays.sort(sorted);
        double[] terms = new double[sorted.length];
        int size = 0;
        for (int column : sorted) {
            if (values[column] != 0) {
                terms[size] = values[column];
                sorted[size++] = column;
            }
            values[column] = 0;
            touched[column] = false;
        }
        Row row = new Row(Arrays.copyOf(sorted, size), Arrays.copyOf(terms, size), constant);
        columns.clear();
        constant = 0;
        return row;
    }
}
