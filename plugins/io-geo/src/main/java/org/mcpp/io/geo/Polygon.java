package org.mcpp.io.geo;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** A polygon with holes. A point is inside if a ray from it crosses the rings an odd number of times. */
final class Polygon {
    private static final int MOST_BANDS = 256;

    private final DoubleSummaryStatistics heights;
    private final List<List<Side>> bands = new ArrayList<>();

    private record Side(Point low, Point high) {}

    /** Sorts the sides into horizontal bands, so that a test meets only those at its height. Rings may be open. */
    Polygon(List<List<Point>> rings) {
        heights = rings.stream().flatMap(List::stream).mapToDouble(Point::y).summaryStatistics();
        while (bands.size() < Math.min(MOST_BANDS, 1 + heights.getCount() / 4)) {
            bands.add(new ArrayList<>());
        }
        for (List<Point> ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                Point from = ring.get(i);
                Point to = ring.get((i + 1) % ring.size());
                Side side = from.y() < to.y() ? new Side(from, to) : new Side(to, from);
                bands.subList(band(side.low()), band(side.high()) + 1).forEach(sides -> sides.add(side));
            }
        }
    }

    private int band(Point point) {
        double share = (point.y() - heights.getMin()) / (heights.getMax() - heights.getMin());
        return Math.min(bands.size() - 1, (int) (share * bands.size()));
    }

    boolean contains(Point point) {
        if (!(point.y() >= heights.getMin() && point.y() <= heights.getMax())) {
            return false;
        }
        boolean inside = false;
        for (Side side : bands.get(band(point))) {
            Point low = side.low();
            Point high = side.high();
            if (low.y() <= point.y() && point.y() < high.y()) {
                inside ^= low.towards(high, (point.y() - low.y()) / (high.y() - low.y()))
                                .x()
                        > point.x();
            }
        }
        return inside;
    }
}
