package org.mcpp.bench;

import org.apache.commons.statistics.descriptive.Max;
import org.apache.commons.statistics.descriptive.Mean;
import org.apache.commons.statistics.descriptive.Min;
import org.apache.commons.statistics.descriptive.Variance;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The paper's statistics of some measurements. What too few values leave undefined is NaN.
 *
 * @param variance the unbiased estimate
 * @param margin half the width of the mean's 95 % confidence interval, by Student's t
 */
record Sample(double min, double max, double mean, double variance, double margin) {
    static Sample of(double... values) {
        if (values.length < 2) {
            double only = values.length == 0 ? Double.NaN : values[0];
            return new Sample(only, only, only, Double.NaN, Double.NaN);
        }
        double variance = Variance.of(values).getAsDouble();
        double t = TDistribution.of(values.length - 1.0).inverseCumulativeProbability(0.975);
        return new Sample(
                Min.of(values).getAsDouble(),
                Max.of(values).getAsDouble(),
                Mean.of(values).getAsDouble(),
                variance,
                t * Math.sqrt(variance / values.length));
    }

    double deviation() {
        return Math.sqrt(variance);
    }
}
