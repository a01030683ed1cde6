package org.mcpp.search;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * The cooling schedule and the acceptance test of simulated annealing. For one thread.
 *
 * <p><b>Contract.</b> A move is accepted if it raises the cost by less than a {@link #threshold}. At temperature T a
 * rise of d thus passes with a probability of about exp(-d/T). Drawing the threshold first lets a move be given up
 * before it is fully priced.
 *
 * <p><b>Source.</b> Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing", Science 220 (1983).
 */
public final class Cooling {
    private static final int QUANTILE_COUNT = 1024;

    /** Evenly spread quantiles of the exponential distribution, which spare a logarithm for each move. */
    private static final double[] QUANTILES = IntStream.range(0, QUANTILE_COUNT)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / QUANTILE_COUNT))
            .toArray();

    private final DoubleUnaryOperator schedule;
    private double temperature;

    private Cooling(DoubleUnaryOperator schedule) {
        this.schedule = schedule;
        temperature = schedule.applyAsDouble(0);
    }

    /** Falls by equal factors from the first temperature to the last. Both are above zero. */
    public static Cooling geometric(double first, double last) {
        return new Cooling(progress -> first * Math.pow(last / first, progress));
    }

    /** Falls by equal amounts from the first temperature to the last. */
    public static Cooling linear(double first, double last) {
        return new Cooling(progress -> first + (last - first) * progress);
    }

    /** Sets the temperature for the share of the run that is done, from 0 to 1. */
    public void advanceTo(double progress) {
        temperature = schedule.applyAsDouble(progress);
    }

    /** Sets the temperature to zero, so that the search descends to a local optimum. */
    public void quench() {
        temperature = 0;
    }

    /** Returns by how much the next move may raise the cost, given ten random low bits. */
    public double threshold(int randomBits) {
        return temperature * QUANTILES[randomBits & (QUANTILE_COUNT - 1)];
    }
}
