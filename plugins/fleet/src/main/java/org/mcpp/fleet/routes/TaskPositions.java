package org.mcpp.fleet.routes;

import java.util.Arrays;
import java.util.Optional;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.model.Geometry;
import org.mcpp.model.Goal;

/**
 * Where the tasks lie on a plane, for {@link Segment#dispersion()}. Their centre is at 0, and their dispersion together
 * is 1. All lie at 0 unless a large problem with coordinates has several routes to draw into districts.
 */
public final class TaskPositions {
    public final double[] x;
    public final double[] y;
    public final boolean known;

    public TaskPositions(FleetModel model) {
        x = new double[model.taskCount];
        y = new double[model.taskCount];
        Optional<Geometry> geometry = model.problem.network().geometry();
        known = model.goal != Goal.LEAST_COST
                && model.problem.prefersDistricts()
                && model.isLarge()
                && geometry.isPresent()
                && place(model, geometry.get());
    }

    private boolean place(FleetModel model, Geometry geometry) {
        Arrays.setAll(x, task -> (geometry.x(model.oneEnd(task)) + geometry.x(model.otherEnd(task))) / 2);
        Arrays.setAll(y, task -> (geometry.y(model.oneEnd(task)) + geometry.y(model.otherEnd(task))) / 2);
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
}
