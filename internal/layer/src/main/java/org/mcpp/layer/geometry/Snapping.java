package org.mcpp.layer.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.hprtree.HPRtree;
import org.mcpp.api.ReadRequest;

/**
 * Joins loose ends to the lines within a tolerance on their level, so that they share a point exactly. An end moves to
 * a line's nearest point if that is close enough; otherwise the line gets a new point at the end. JTS's snapping noder
 * would also move points that are not loose, and join lines that cross.
 *
 * <p><b>Complexity.</b> O(p log e) for p points and e loose ends.
 */
public final class Snapping {
    /** A gap of up to this many metres is likely a slip of the hand, and is worth telling of. */
    public static final int NEAR_MISS_METRES = 3;

    private final Linework work;
    private final double tolerance;
    private final ReadRequest request;
    private final Map<Integer, Integer> moves = new HashMap<>();
    private long comparisons;
    private int nearMisses;
    private int joins;

    private record Nearest(int segment, double share, double distance) {}

    private record LooseEnd(int line, int position, Coordinate place, Map<Integer, Nearest> nearestByLine) {}

    /** Changes the lines. The tolerance is in the unit of {@link Space#gap}. */
    public Snapping(Linework work, double tolerance, ReadRequest request) {
        this.work = work;
        this.tolerance = tolerance;
        this.request = request;
        List<LooseEnd> ends = looseEnds();
        if (!ends.isEmpty()) {
            findNearLines(ends, work.space.isOnEarth() ? Math.max(tolerance, NEAR_MISS_METRES) : tolerance);
            ends.forEach(this::join);
            joins = moves.size() + work.applyInsertions();
        }
        for (int line = 0; !moves.isEmpty() && line < work.lines.size(); line++) {
            int[] path = work.lines.get(line);
            Arrays.setAll(path, i -> moved(path[i]));
        }
    }

    /** Returns how many joins were made. */
    public int joins() {
        return joins;
    }

    /** Returns how many ends stay loose within {@link #NEAR_MISS_METRES} of another line. */
    public int nearMisses() {
        return nearMisses;
    }

    private List<LooseEnd> looseEnds() {
        int[] uses = work.countUses();
        List<LooseEnd> ends = new ArrayList<>();
        for (int line = 0; line < work.lines.size(); line++) {
            int[] path = work.lines.get(line);
            for (int position : new int[] {0, path.length - 1}) {
                if (uses[path[position]] == 1) {
                    ends.add(new LooseEnd(line, position, flat(path[position]), new HashMap<>()));
                }
            }
        }
        return ends;
    }

    private Coordinate flat(int vertex) {
        return new Coordinate(work.flatX(vertex), work.flatY(vertex));
    }

    private void findNearLines(List<LooseEnd> ends, double reach) {
        HPRtree index = new HPRtree();
        for (LooseEnd end : ends) {
            Envelope around = new Envelope(end.place());
            around.expandBy(reach);
            index.insert(around, end);
        }
        for (int line = 0; line < work.lines.size(); line++) {
            int[] path = work.lines.get(line);
            for (int i = 0; i + 1 < path.length; i++) {
                LineSegment segment = new LineSegment(flat(path[i]), flat(path[i + 1]));
                int own = line;
                int position = i;
                if (segment.getLength() > 0) {
                    index.query(
                            new Envelope(segment.p0, segment.p1),
                            end -> compare((LooseEnd) end, own, position, segment, reach));
                }
            }
        }
    }

    private void compare(LooseEnd end, int line, int position, LineSegment segment, double reach) {
        if (++comparisons > work.comparisonLimit()) {
            throw request.error("too many lines lie on top of one another to join their ends; give --snap 0");
        }
        double distance = segment.distance(end.place());
        int[] path = work.lines.get(line);
        if (distance <= reach
                && (isLevelWith(end, path[position]) || isLevelWith(end, path[position + 1]))
                && (line != end.line() || (distance <= tolerance && closesLoop(end, position)))) {
            end.nearestByLine()
                    .merge(
                            line,
                            new Nearest(position, segment.projectionFactor(end.place()), distance),
                            (known, next) -> known.distance() <= next.distance() ? known : next);
        }
    }

    private int vertexOf(LooseEnd end) {
        return work.lines.get(end.line())[end.position()];
    }

    private boolean isLevelWith(LooseEnd end, int vertex) {
        return work.vertices.level(vertex) == work.vertices.level(vertexOf(end));
    }

    /** A line is near its own end anyway. That counts only where it has gone away and come back. */
    private boolean closesLoop(LooseEnd end, int segment) {
        int[] path = work.lines.get(end.line());
        int step = end.position() == 0 ? 1 : -1;
        for (int i = end.position(); i != segment && i != segment + 1; i += step) {
            comparisons++;
            if (flat(path[i + step]).distance(end.place()) > 2 * tolerance) {
                return true;
            }
        }
        return false;
    }

    private void join(LooseEnd end) {
        int vertex = vertexOf(end);
        boolean missed = !end.nearestByLine().isEmpty();
        for (Map.Entry<Integer, Nearest> near : end.nearestByLine().entrySet()) {
            Nearest nearest = near.getValue();
            if (nearest.distance() > tolerance) {
                continue;
            }
            missed = false;
            int[] path = work.lines.get(near.getKey());
            int before = path[nearest.segment()];
            int after = path[nearest.segment() + 1];
            int target = work.gap(vertex, before) <= work.gap(vertex, after) ? before : after;
            if (work.gap(vertex, target) > tolerance) {
                work.insert(near.getKey(), nearest.segment(), nearest.share(), vertex);
            } else if (isLevelWith(end, target) && moved(vertex) != moved(target)) {
                moves.put(moved(vertex), moved(target));
            }
        }
        int[] own = work.lines.get(end.line());
        // The end of a short stub is near the street that it leaves.
        nearMisses += missed && work.gap(own[0], own[own.length - 1]) > 2 * NEAR_MISS_METRES ? 1 : 0;
    }

    private int moved(int vertex) {
        int at = vertex;
        for (Integer next = moves.get(at); next != null; next = moves.get(at)) {
            at = next;
        }
        if (at != vertex) {
            moves.put(vertex, at);
        }
        return at;
    }
}
