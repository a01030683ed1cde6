package org.mcpp.fleet.outings;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.Candidate;

/**
 * Numbers outings so that neighbours follow one another: a short path through their centres, by 2-opt from the nearest
 * neighbour order.
 *
 * <p><b>Complexity.</b> Quadratic in the outings. Beyond a few thousand they keep their order.
 */
final class OutingOrder {
    private static final int MOST_OUTINGS = 4000;
    private static final int MOST_PAIRS_TRIED = 4_000_000;

    private final double[] x;
    private final double[] y;
    private final int[] order;

    private OutingOrder(FleetModel model, JunctionPlane plane, Candidate outings) {
        x = centres(model, plane.x, outings);
        y = centres(model, plane.y, outings);
        order = IntStream.range(0, x.length).toArray();
    }

    static Candidate numbered(FleetModel model, JunctionPlane plane, Candidate outings) {
        int count = outings.routes().size();
        if (count > MOST_OUTINGS) {
            return outings;
        }
        OutingOrder path = new OutingOrder(model, plane, outings);
        path.takeNearest();
        int passes = MOST_PAIRS_TRIED / (count * count);
        while (passes > 0 && path.uncross()) {
            passes--;
        }
        return new Candidate(
                Arrays.stream(path.order).mapToObj(outings.routes()::get).toList(), outings.objective());
    }

    private static double[] centres(FleetModel model, double[] coordinates, Candidate outings) {
        return outings.routes().stream()
                .mapToDouble(visits -> Arrays.stream(visits)
                        .mapToDouble(visit -> coordinates[model.oneEnd(model.taskOf(visit))])
                        .average()
                        .orElse(0))
                .toArray();
    }

    private void takeNearest() {
        for (int place = 1; place < order.length; place++) {
            int nearest = place;
            for (int other = place + 1; other < order.length; other++) {
                nearest = distance(place - 1, other) < distance(place - 1, nearest) ? other : nearest;
            }
            swap(place, nearest);
        }
    }

    private boolean uncross() {
        boolean changed = false;
        for (int first = 0; first < order.length; first++) {
            for (int last = first + 1; last < order.length; last++) {
                double now = distance(first - 1, first) + distance(last, last + 1);
                if (distance(first - 1, last) + distance(first, last + 1) < 0.999 * now) {
                    for (int i = 0; first + i < last - i; i++) {
                        swap(first + i, last - i);
                    }
                    changed = true;
                }
            }
        }
        return changed;
    }

    /** Returns the distance between two places of the path. Its two ends are free. */
    private double distance(int place, int later) {
        if (place < 0 || later == order.length) {
            return 0;
        }
        double across = x[order[place]] - x[order[later]];
        double up = y[order[place]] - y[order[later]];
        return Math.sqrt(across * across + up * up);
    }

    private void swap(int place, int other) {
        int outing = order[place];
        order[place] = order[other];
        order[other] = outing;
    }
}
