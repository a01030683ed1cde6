package org.mcpp.io.geo;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the segments of flat lines near a point, by a grid that takes space linear in the segments. */
final class SegmentIndex {
    private final Map<Long, List<Segment>> cells = new HashMap<>();
    private final double reach;
    private final double cellSize;

    /** The piece of a line from its point {@code index} to the next, which begins {@code offset} along the line. */
    record Segment(int line, int index, Point from, Point to, double offset) {
        double length() {
            return from.distance(to);
        }

        /** Returns where the foot of a point lies: 0 at the start, 1 at the end, and beyond them if it is outside. */
        double shareOf(Point point) {
            double east = to.x() - from.x();
            double north = to.y() - from.y();
            return ((point.x() - from.x()) * east + (point.y() - from.y()) * north) / (east * east + north * north);
        }

        double distance(Point point) {
            return point.distance(from.towards(to, Math.max(0, Math.min(1, shareOf(point)))));
        }
    }

    /** Indexes all segments that have a length, for searches within a reach above zero. */
    SegmentIndex(List<List<Point>> lines, double reach) {
        this.reach = reach;
        List<Segment> segments = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            List<Point> points = lines.get(line);
            double offset = 0;
            for (int i = 0; i + 1 < points.size(); i++) {
                Segment segment = new Segment(line, i, points.get(i), points.get(i + 1), offset);
                if (segment.length() > 0) {
                    segments.add(segment);
                    offset += segment.length();
                }
            }
        }
        cellSize = Math.max(
                2 * reach,
                segments.stream().mapToDouble(Segment::length).average().orElse(0));
        segments.forEach(this::add);
    }

    /** Each point of a segment lies within half a cell of a sample, so a search of nine cells finds it. */
    private void add(Segment segment) {
        int samples = 1 + (int) (segment.length() / cellSize);
        for (int i = 0; i < samples; i++) {
            Point sample = segment.from().towards(segment.to(), (i + 0.5) / samples);
            cells.computeIfAbsent(cell(sample, 0, 0), key -> new ArrayList<>(2)).add(segment);
        }
    }

    private long cell(Point point, int east, int north) {
        return ((long) Math.floor(point.x() / cellSize) + east) * 0x9E3779B97F4A7C15L
                + (long) Math.floor(point.y() / cellSize)
                + north;
    }

    Set<Segment> near(Point point) {
        Set<Segment> found = new LinkedHashSet<>();
        for (int i = 0; i < 9; i++) {
            for (Segment segment : cells.getOrDefault(cell(point, i / 3 - 1, i % 3 - 1), List.of())) {
                if (segment.distance(point) <= reach) {
                    found.add(segment);
                }
            }
        }
        return found;
    }
}
