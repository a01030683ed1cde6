package org.mcpp.solver.exact.lp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A sparse linear function of the columns plus a constant. All its numbers are exact in a double. Immutable. */
public final class Row {
    final int[] columns;
    final double[] values;
    final double constant;
    private final int hash;

    public Row(int[] columns, double[] values, double constant) {
        this.columns = columns;
        this.values = values;
        this.constant = constant;
        hash = 31 * Arrays.hashCode(columns) + Arrays.hashCode(values);
    }

    public int size() {
        return columns.length;
    }

    public int column(int term) {
        return columns[term];
    }

    public double value(int term) {
        return values[term];
    }

    public double constant() {
        return constant;
    }

    public double at(double[] point) {
        double sum = constant;
        for (int i = 0; i < columns.length; i++) {
            sum += values[i] * point[columns[i]];
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Row row
                && constant == row.constant
                && Arrays.equals(columns, row.columns)
                && Arrays.equals(values, row.values);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
