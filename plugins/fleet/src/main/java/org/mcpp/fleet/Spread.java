package org.mcpp.fleet;

import java.util.Arrays;
import org.mcpp.model.Geometry;
import org.mcpp.model.Goal;
import org.mcpp.model.Network;

/**
 * Measures how far a route's tasks lie from their common centre, as k-means does: by the sum of squared distances.
 * The squared distances of all tasks from the origin have a fixed sum, so a route's share follows from just the
 * count of its tasks and the sums of their coordinates.
 */
final class Spread {
    /** Coordinates around the centre of all tasks, scaled so that their squares add up to 1; all 0 if not measured. */
    final double[] x;

    final double[] y;
    final boolean measured;

    Spread(Work work) {
        x = new double[work.taskCount];
        y = new double[work.taskCount];
        Network network = work.problem.network();
        measured = work.goal != Goal.LEAST_COST
                && work.isLarge()
                && network.geometry().isPresent()
                && place(work, network.geometry().get());
    }

    private boolean place(Work work, Geometry geometry) {
        for (int task = 0; task < x.length; task++) {
            int from = work.tasks.get(task).junction();
            int to = work.tasks.get(task).otherEnd(work.problem.network());
            x[task] = (geometry.x(from) + geometry.x(to)) / 2;
            y[task] = (geometry.y(from) + geometry.y(to)) / 2;
        }
        centre(x);
        double latitude = centre(y);
        double squeeze = geometry.kind() == Geometry.Kind.GEOGRAPHIC ? Math.cos(Math.toRadians(latitude)) : 1;
        double squares = 0;
        for (int task = 0; task < x.length; task++) {
            x[task] *= squeeze;
            squares += x[task] * x[task] + y[task] * y[task];
        }
        for (int task = 0; squares > 0 && task < x.length; task++) {
            x[task] /= Math.sqrt(squares);
            y[task] /= Math.sqrt(squares);
        }
        return squares > 0;
    }

    /** Moves the mean to 0, where unknown places go too, and returns what it was. */
    private static double centre(double[] values) {
        double mean = Arrays.stream(values).filter(Double::isFinite).average().orElse(0);
        Arrays.setAll(values, i -> Double.isFinite(values[i]) ? values[i] - mean : 0);
        return mean;
    }

    /** Returns a route's share of the spread, but for a constant. */
    static double of(int count, double sumX, double sumY) {
        return count == 0 ? 0 : -(sumX * sumX + sumY * sumY) / count;
    }

    /** Returns how much the spread grows when a route takes one more task. */
    double growth(int task, int count, double sumX, double sumY) {
        if (count == 0) {
            return 0;
        }
        double dx = x[task] - sumX / count;
        double dy = y[task] - sumY / count;
        return (dx * dx + dy * dy) * count / (count + 1);
    }
}
