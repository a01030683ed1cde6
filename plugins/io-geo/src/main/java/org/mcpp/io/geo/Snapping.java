package org.mcpp.io.geo;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcpp.io.geo.SegmentIndex.Segment;

/**
 * Joins loose ends of lines to the other lines within a tolerance, so that they share a point exactly. An end moves to
 * a line's nearest point if that is close enough; otherwise the line gets a new point at the end.
 */
final class Snapping {
    private final List<List<Point>> lines;
    private final Space space;
    private final double tolerance;
    private final SegmentIndex index;
    private final Map<Point, Point> moves = new HashMap<>();
    private final Map<Integer, List<Cut>> cuts = new HashMap<>();

    private record Cut(Segment segment, double share, Point point) {}

    private Snapping(List<List<Point>> lines, Space space, double tolerance) {
        this.lines = lines;
        this.space = space;
        this.tolerance = tolerance;
        index = new SegmentIndex(lines.stream().map(space::flat).toList(), tolerance);
    }

    /** Changes the lines in place, and returns how many joins it made. */
    static int snap(List<List<Point>> lines, Space space, double tolerance) {
        Snapping snapping = new Snapping(lines, space, tolerance);
        Map<Point, Integer> uses = countUses(lines);
        for (int line = 0; line < lines.size(); line++) {
            for (int end : new int[] {0, lines.get(line).size() - 1}) {
                if (uses.getOrDefault(lines.get(line).get(end), 0) == 1) {
                    snapping.join(line, end);
                }
            }
        }
        return snapping.apply();
    }

    static Map<Point, Integer> countUses(List<List<Point>> lines) {
        Map<Point, Integer> uses = new HashMap<>();
        for (List<Point> line : lines) {
            for (int i = 0; i < line.size(); i++) {
                if (i == 0 || !line.get(i).equals(line.get(i - 1))) {
                    uses.merge(line.get(i), 1, Integer::sum);
                }
            }
        }
        return uses;
    }

    private void join(int line, int end) {
        Point point = lines.get(line).get(end);
        Point flat = space.flat(point);
        Map<Integer, Segment> nearest = new HashMap<>();
        for (Segment segment : index.near(flat)) {
            if (segment.line() != line || closesLoop(segment, flat, end)) {
                nearest.merge(segment.line(), segment, (a, b) -> a.distance(flat) <= b.distance(flat) ? a : b);
            }
        }
        for (Segment segment : nearest.values()) {
            Optional<Point> target = pointNear(segment, point);
            if (target.isEmpty()) {
                cuts.computeIfAbsent(segment.line(), key -> new ArrayList<>())
                        .add(new Cut(segment, segment.shareOf(flat), point));
            } else if (!moved(point).equals(moved(target.get()))) {
                moves.put(moved(point), moved(target.get()));
            }
        }
    }

    /** A line is near its own end anyway. That counts only where it has gone away and come back. */
    private boolean closesLoop(Segment segment, Point flat, int end) {
        List<Point> line = lines.get(segment.line());
        int step = end == 0 ? 1 : -1;
        for (int i = end; i != segment.index() && i != segment.index() + 1; i += step) {
            if (space.flat(line.get(i + step)).distance(flat) > 2 * tolerance) {
                return true;
            }
        }
        return false;
    }

    private Optional<Point> pointNear(Segment segment, Point point) {
        return lines.get(segment.line()).subList(segment.index(), segment.index() + 2).stream()
                .filter(other -> space.distance(point, other) <= tolerance)
                .min(Comparator.comparingDouble(other -> space.distance(point, other)));
    }

    private Point moved(Point point) {
        Point at = point;
        for (Point next = moves.get(at); next != null; next = moves.get(at)) {
            at = next;
        }
        return at;
    }

    private int apply() {
        int joins = moves.size();
        for (Map.Entry<Integer, List<Cut>> line : cuts.entrySet()) {
            line.getValue()
                    .sort(Comparator.<Cut>comparingInt(cut -> cut.segment().index())
                            .thenComparingDouble(Cut::share)
                            .reversed());
            for (Cut cut : line.getValue()) {
                lines.get(line.getKey()).add(cut.segment().index() + 1, cut.point());
                joins++;
            }
        }
        lines.forEach(line -> line.replaceAll(this::moved));
        return joins;
    }
}
