package org.mcpp.layer.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.algorithm.LineIntersector;
import org.locationtech.jts.algorithm.RobustLineIntersector;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.noding.BasicSegmentString;
import org.locationtech.jts.noding.MCIndexNoder;
import org.locationtech.jts.noding.SegmentIntersector;
import org.locationtech.jts.noding.SegmentString;
import org.mcpp.api.ReadRequest;

/**
 * Finds where lines on one level cross or touch without sharing a point, and can join them there.
 *
 * <p><b>Complexity.</b> About O(p log p + k) for p points and k crossings, by JTS's index of monotone chains.
 */
public final class Crossings {
    private static final int MOST_JOINED = 1_000_000;
    private static final int MOST_COUNTED = 1000;

    private final Linework work;
    private final boolean joining;
    private final LineIntersector intersector = new RobustLineIntersector();
    private final Map<Coordinate, List<Integer>> linesByPlace = new LinkedHashMap<>();
    private long comparisonsLeft;

    private Crossings(Linework work, boolean joining) {
        this.work = work;
        this.joining = joining;
        comparisonsLeft = work.comparisonLimit();
        List<SegmentString> strings = new ArrayList<>(work.lines.size());
        for (int[] path : work.lines) {
            Coordinate[] points = new Coordinate[path.length];
            Arrays.setAll(points, i -> new Coordinate(work.vertices.x(path[i]), work.vertices.y(path[i])));
            strings.add(new BasicSegmentString(points, strings.size()));
        }
        new MCIndexNoder(new Finder()).computeNodes(strings);
    }

    /** Looks for crossings, and stops after a thousand. */
    public static Crossings find(Linework work) {
        return new Crossings(work, false);
    }

    /** Gives the lines a shared point at each crossing. */
    public static Crossings join(Linework work, ReadRequest request) {
        Crossings crossings = new Crossings(work, true);
        if (crossings.isCutShort()) {
            throw request.error("the lines cross or overlap more often than the limit of a million times for "
                    + "--join-crossings; remove repeated lines, or cut the layer down");
        }
        work.applyInsertions();
        return crossings;
    }

    /** Returns the number of places where lines cross. */
    public int count() {
        return linesByPlace.size();
    }

    /** Tells whether there may be more than were counted. */
    public boolean isCutShort() {
        return comparisonsLeft < 0 || count() >= (joining ? MOST_JOINED : MOST_COUNTED);
    }

    /** Returns two lines that cross. There must be some. */
    public List<Integer> example() {
        return linesByPlace.values().iterator().next();
    }

    private boolean areLevel(int line, int other) {
        Linework.Level first = work.level(line);
        Linework.Level second = work.level(other);
        return first.from() == first.to() && second.from() == second.to() && first.from() == second.from();
    }

    private void meet(int line, int segment, int other, int otherSegment, Coordinate place) {
        int own = vertexAt(line, segment, place);
        int others = vertexAt(other, otherSegment, place);
        if (own >= 0 && others >= 0) {
            return;
        }
        linesByPlace.putIfAbsent(place.copy(), List.of(line, other));
        if (joining) {
            int level = work.level(line).ofEnds() ? work.level(line).from() : 0;
            int vertex = own >= 0 || others >= 0 ? Math.max(own, others) : work.vertices.at(place.x, place.y, level);
            if (own < 0) {
                insert(line, segment, vertex);
            }
            if (others < 0) {
                insert(other, otherSegment, vertex);
            }
        }
    }

    private void insert(int line, int segment, int vertex) {
        work.insert(line, segment, work.gap(work.lines.get(line)[segment], vertex), vertex);
    }

    /** Returns the end of a segment that lies at a place, or -1. */
    private int vertexAt(int line, int segment, Coordinate place) {
        for (int i = segment; i <= segment + 1; i++) {
            int vertex = work.lines.get(line)[i];
            if (work.vertices.x(vertex) == place.x && work.vertices.y(vertex) == place.y) {
                return vertex;
            }
        }
        return -1;
    }

    private final class Finder implements SegmentIntersector {
        @Override
        public void processIntersections(SegmentString first, int i, SegmentString second, int j) {
            comparisonsLeft--;
            int line = (Integer) first.getData();
            int other = (Integer) second.getData();
            int[] path = work.lines.get(line);
            int[] otherPath = work.lines.get(other);
            boolean joined = path[i] == otherPath[j]
                    || path[i] == otherPath[j + 1]
                    || path[i + 1] == otherPath[j]
                    || path[i + 1] == otherPath[j + 1];
            if (joined || !areLevel(line, other) || isDone()) {
                return;
            }
            intersector.computeIntersection(
                    first.getCoordinate(i),
                    first.getCoordinate(i + 1),
                    second.getCoordinate(j),
                    second.getCoordinate(j + 1));
            if (intersector.getIntersectionNum() == LineIntersector.POINT_INTERSECTION) {
                meet(line, i, other, j, intersector.getIntersection(0));
            }
        }

        @Override
        public boolean isDone() {
            return isCutShort();
        }
    }
}
