package org.mcpp.io.track;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.mcpp.io.guide.Leg;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.Route;

/**
 * The line of a route, as longitude and latitude of each point in turn.
 *
 * <p><b>Thinning</b> follows Douglas and Peucker (1973), within each leg, so that every turn of the directions stays.
 * It takes O(p log p) for p points on ordinary streets, and O(p²) at worst.
 */
final class Track {
    /** Thinning any further could move the line on to the next street. */
    private static final double MAX_STRAY_METRES = 5;

    static final double METRES_PER_DEGREE = 111_195;

    private final double[] points;
    private final BitSet turns = new BitSet();

    /**
     * A stretch of the line.
     *
     * @param turns the points at which legs begin, in order
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or shared.
    record Piece(double[] points, int[] turns) {}

    /** Makes the line of consecutive legs of a route. */
    Track(Network network, Route route, List<Leg> legs) {
        Geometry geometry = network.geometry().orElseThrow();
        int start = legs.isEmpty()
                ? route.start()
                : network.tail(route.arc(legs.get(0).first()));
        DoubleStream.Builder line =
                DoubleStream.builder().add(geometry.x(start)).add(geometry.y(start));
        int last = 0;
        turns.set(last);
        for (Leg leg : legs) {
            for (int step = leg.first(); step < leg.end(); step++) {
                double[] shape = network.shape(route.arc(step));
                Arrays.stream(shape, 2, shape.length).forEach(line);
                last += shape.length / 2 - 1;
            }
            turns.set(last);
        }
        points = line.build().toArray();
    }

    /** Returns the line in pieces of at most so many points, two or more. Each begins where the one before ends. */
    List<Piece> pieces(int maxPoints) {
        if (points.length / 2 <= maxPoints) {
            return List.of(piece(IntStream.range(0, points.length / 2).toArray()));
        }
        double[] weights = weights();
        long needed = Arrays.stream(weights)
                .filter(weight -> weight > MAX_STRAY_METRES)
                .count();
        int pieceCount = (int) Math.max(1, (needed - 2) / (maxPoints - 1) + 1);
        int[] kept = heaviest(weights, (long) pieceCount * (maxPoints - 1) + 1);
        long moves = kept.length - 1L;
        List<Piece> pieces = new ArrayList<>();
        for (int i = 0; i < pieceCount; i++) {
            int from = (int) (moves * i / pieceCount);
            int to = (int) (moves * (i + 1) / pieceCount);
            pieces.add(piece(Arrays.copyOfRange(kept, from, to + 1)));
        }
        return pieces;
    }

    /** A leg that begins at the last point belongs to the next piece. */
    private Piece piece(int[] kept) {
        double[] line = new double[2 * kept.length];
        Arrays.setAll(line, i -> points[2 * kept[i / 2] + i % 2]);
        return new Piece(
                line,
                IntStream.range(0, kept.length - 1)
                        .filter(i -> turns.get(kept[i]))
                        .toArray());
    }

    private static int[] heaviest(double[] weights, long most) {
        double[] sorted = weights.clone();
        Arrays.sort(sorted);
        double threshold = most >= sorted.length ? -1 : sorted[(int) (sorted.length - most - 1)];
        return IntStream.range(0, weights.length)
                .filter(point -> weights[point] > threshold)
                .toArray();
    }

    /** Returns for each point the tolerance in metres at which thinning drops it. */
    private double[] weights() {
        double[] weights = new double[points.length / 2];
        Deque<int[]> spans = new ArrayDeque<>();
        turns.stream().forEach(turn -> {
            weights[turn] = Double.POSITIVE_INFINITY;
            if (turn > 0) {
                spans.push(new int[] {turns.previousSetBit(turn - 1), turn});
            }
        });
        while (!spans.isEmpty()) {
            int[] span = spans.pop();
            int farthest = -1;
            double stray = -1;
            for (int point = span[0] + 1; point < span[1]; point++) {
                double distance = distance(point, span[0], span[1]);
                if (distance > stray) {
                    stray = distance;
                    farthest = point;
                }
            }
            if (farthest >= 0 && stray > 0) {
                weights[farthest] = Math.min(stray, Math.min(weights[span[0]], weights[span[1]]));
                spans.push(new int[] {span[0], farthest});
                spans.push(new int[] {farthest, span[1]});
            }
        }
        return weights;
    }

    /** Returns the metres from a point to the segment between two others. */
    private double distance(int point, int from, int to) {
        double shrink = Math.cos(Math.toRadians(points[2 * from + 1]));
        double x = Math.IEEEremainder(points[2 * point] - points[2 * from], 360) * shrink;
        double y = points[2 * point + 1] - points[2 * from + 1];
        double endX = Math.IEEEremainder(points[2 * to] - points[2 * from], 360) * shrink;
        double endY = points[2 * to + 1] - points[2 * from + 1];
        double squared = endX * endX + endY * endY;
        double along = squared == 0 ? 0 : Math.max(0, Math.min(1, (x * endX + y * endY) / squared));
        return METRES_PER_DEGREE * Math.hypot(x - along * endX, y - along * endY);
    }
}
