package org.mcpp.solver.exact.lp;

import java.util.Arrays;

/**
 * The bound that any row multipliers prove, whatever errors the LP solver made in finding them. The multiplied rows are
 * taken off the objective, and each column is then set to its cheaper limit. Every rounding error in this sum is
 * bounded and subtracted.
 *
 * <p><b>Source.</b> Neumaier and Shcherbina, "Safe bounds in linear and mixed-integer linear programming",
 * Mathematical Programming 99 (2004).
 */
public final class DualBound {
    private static final double ROUNDOFF = 0x1p-51;

    private final double[] reducedCosts;
    private final double[] magnitudes;
    private final int[] termCounts;
    private double sum;
    private double magnitude;
    private int termCount;

    public DualBound(double[] costs) {
        reducedCosts = costs.clone();
        magnitudes = new double[costs.length];
        termCounts = new int[costs.length];
        Arrays.setAll(magnitudes, column -> Math.abs(costs[column]));
    }

    /** Uses {@code lower <= row <= upper}, unless the multiplier points to a side that has no limit. */
    public void use(Row row, double lower, double upper, double multiplier) {
        double limit = multiplier > 0 ? lower : upper;
        if (multiplier == 0 || !Double.isFinite(multiplier) || Math.abs(limit) == Simplex.INFINITY) {
            return;
        }
        add(multiplier * (limit - row.constant));
        for (int i = 0; i < row.columns.length; i++) {
            double term = multiplier * row.values[i];
            reducedCosts[row.columns[i]] -= term;
            magnitudes[row.columns[i]] += Math.abs(term);
            termCounts[row.columns[i]]++;
        }
    }

    /** Takes in the columns' limits, which are finite and not negative. Call it once, after all rows. */
    public void finish(double[] lower, double[] upper) {
        for (int column = 0; column < reducedCosts.length; column++) {
            double least = reducedCosts[column] - error(column);
            add(least * (least > 0 ? lower[column] : upper[column]));
        }
    }

    /** Returns a number that the objective cannot be below. */
    public double value() {
        return sum - ROUNDOFF * (termCount + 2) * magnitude;
    }

    /** Returns at least how much {@link #value} rises if a column is one above its lower limit. */
    public double costOfRaising(int column) {
        return reducedCosts[column] - error(column);
    }

    /** Returns at least how much {@link #value} rises if a column is one below its upper limit. */
    public double costOfLowering(int column) {
        return -reducedCosts[column] - error(column);
    }

    private double error(int column) {
        return ROUNDOFF * (termCounts[column] + 2) * magnitudes[column];
    }

    private void add(double term) {
        if (term != 0) {
            sum += term;
            magnitude += Math.abs(term);
            termCount++;
        }
    }
}
