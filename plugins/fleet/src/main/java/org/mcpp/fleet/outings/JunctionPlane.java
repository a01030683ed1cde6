package org.mcpp.fleet.outings;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.graph.Dijkstra;
import org.mcpp.model.Geometry;

/**
 * Where the junctions lie on a plane, in any unit. In a network that lacks coordinates, the distances from two
 * junctions on its edge stand in for them.
 */
final class JunctionPlane {
    final double[] x;
    final double[] y;

    JunctionPlane(FleetModel model) {
        x = new double[model.streets.nodeCount()];
        y = new double[x.length];
        Optional<Geometry> geometry = model.problem.network().geometry();
        if (geometry.isEmpty() || !project(geometry.get(), model.oneEnd(0))) {
            Dijkstra search = new Dijkstra(model.streets);
            measure(search, model.oneEnd(0), y);
            measure(search, greatest(junction -> y[junction]), x);
            measure(search, greatest(junction -> x[junction]), y);
            measure(search, greatest(junction -> Math.min(x[junction], y[junction])), y);
        }
    }

    private boolean project(Geometry geometry, int origin) {
        boolean degrees = geometry.kind() == Geometry.Kind.GEOGRAPHIC;
        double squeeze = degrees ? Math.cos(Math.toRadians(geometry.y(origin))) : 1;
        Arrays.setAll(x, junction -> squeeze * (geometry.x(junction) - geometry.x(origin)));
        Arrays.setAll(y, junction -> geometry.y(junction) - geometry.y(origin));
        return IntStream.range(0, x.length).allMatch(junction -> Double.isFinite(x[junction] + y[junction]));
    }

    private static void measure(Dijkstra search, int from, double[] distances) {
        search.from(from).settleAll();
        Arrays.setAll(distances, junction -> search.isSettled(junction) ? (double) search.distance(junction) : 0);
    }

    private int greatest(IntToDoubleFunction figure) {
        return IntStream.range(0, x.length)
                .reduce((a, b) -> figure.applyAsDouble(b) > figure.applyAsDouble(a) ? b : a)
                .orElseThrow();
    }
}
