package org.mcpp.layer.geometry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * Lines that are to become links. They meet wherever they share a point on one level, and {@link #pieces} cuts them
 * there. Before that, {@link Snapping} and {@link Crossings} may give them more shared points.
 *
 * <p><b>Complexity.</b> Linear in the points.
 */
public final class Linework {
    final Space space;
    final Vertices vertices = new Vertices();
    final List<int[]> lines = new ArrayList<>();

    private final List<Level> levels = new ArrayList<>();
    private final Map<Integer, List<Insertion>> insertions = new HashMap<>();

    /**
     * How high a line lies, with 0 for the ground.
     *
     * @param ofEnds whether the file states the level of each end. Otherwise it states that of the whole line, such as
     *     a bridge, whose ends may well join the ground
     */
    public record Level(int from, int to, boolean ofEnds) {
        /** The level of a line of which nothing is known. */
        public static final Level GROUND = new Level(0, 0, false);
    }

    /** Part of a line between two junctions, which are numbered in no particular way. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Piece(int from, int to, double[] points) {}

    private record Insertion(int segment, double along, int vertex) {}

    /** Starts with no lines. */
    public Linework(Space space) {
        this.space = space;
    }

    /** Adds a line of two or more points. Lines are numbered from 0. */
    public void add(double[] points, Level level) {
        int[] line = new int[points.length / 2];
        for (int i = 0; i < line.length; i++) {
            int height = i == 0 ? level.from() : i == line.length - 1 ? level.to() : Math.min(level.from(), level.to());
            line[i] = vertices.at(points[2 * i], points[2 * i + 1], level.ofEnds() ? height : 0);
        }
        lines.add(line);
        levels.add(level);
    }

    /** Parts a bridge or tunnel from the lines with which it shares a point, where both go on. Returns how often. */
    public int separateLevels() {
        if (levels.stream().allMatch(level -> level.ofEnds() || level.from() == 0)) {
            return 0;
        }
        int[] degrees = new int[vertices.count()];
        Map<List<Integer>, Integer> raised = new HashMap<>();
        for (int line = 0; line < lines.size(); line++) {
            int[] path = lines.get(line);
            for (int i = 0; i < path.length; i++) {
                int degree = (i > 0 && path[i - 1] != path[i] ? 1 : 0)
                        + (i + 1 < path.length && path[i + 1] != path[i] ? 1 : 0);
                degrees[path[i]] += degree;
                if (levels.get(line).from() != 0) {
                    raised.merge(List.of(path[i], levels.get(line).from()), degree, Integer::sum);
                }
            }
        }
        raised.entrySet()
                .removeIf(at -> at.getValue() < 2 || degrees[at.getKey().get(0)] - at.getValue() < 2);
        for (int line = 0; line < lines.size(); line++) {
            int[] path = lines.get(line);
            int level = levels.get(line).from();
            for (int i = 0; level != 0 && i < path.length; i++) {
                if (raised.containsKey(List.of(path[i], level))) {
                    path[i] = vertices.at(vertices.x(path[i]), vertices.y(path[i]), level);
                }
            }
        }
        return raised.size();
    }

    Level level(int line) {
        return levels.get(line);
    }

    /** Returns how often lines pass or end at each vertex. */
    int[] countUses() {
        int[] uses = new int[vertices.count()];
        for (int[] line : lines) {
            for (int i = 0; i < line.length; i++) {
                uses[line[i]] += i == 0 || line[i] != line[i - 1] ? 1 : 0;
            }
        }
        return uses;
    }

    double flatX(int vertex) {
        return space.flatX(vertices.x(vertex));
    }

    double flatY(int vertex) {
        return space.flatY(vertices.y(vertex));
    }

    double gap(int from, int to) {
        return space.gap(vertices.x(from), vertices.y(from), vertices.x(to), vertices.y(to));
    }

    /** Notes a vertex for {@link #applyInsertions} to put into a segment, in order of how far along it lies. */
    void insert(int line, int segment, double along, int vertex) {
        insertions.computeIfAbsent(line, key -> new ArrayList<>()).add(new Insertion(segment, along, vertex));
    }

    int applyInsertions() {
        int count = 0;
        for (Map.Entry<Integer, List<Insertion>> entry : insertions.entrySet()) {
            List<Insertion> added = entry.getValue();
            added.sort(Comparator.comparingInt(Insertion::segment).thenComparingDouble(Insertion::along));
            int[] old = lines.get(entry.getKey());
            int[] line = new int[old.length + added.size()];
            int next = 0;
            for (int i = 0; i < old.length; i++) {
                line[i + next] = old[i];
                while (next < added.size() && added.get(next).segment() == i) {
                    line[i + next + 1] = added.get(next).vertex();
                    next++;
                }
            }
            lines.set(entry.getKey(), line);
            count += added.size();
        }
        insertions.clear();
        return count;
    }

    /** Returns a bound on the numbers of the junctions. */
    public int vertexCount() {
        return vertices.count();
    }

    /** Returns what gives each line's pieces, in order. */
    public IntFunction<List<Piece>> pieces() {
        int[] uses = countUses();
        return line -> cut(lines.get(line), uses);
    }

    private List<Piece> cut(int[] line, int[] uses) {
        List<Piece> pieces = new ArrayList<>(1);
        int first = 0;
        int last = line.length - 1;
        while (last > 1 && line[last - 1] == line[last]) {
            last--;
        }
        for (int i = 1; i <= last; i++) {
            if (i == last || (uses[line[i]] > 1 && line[i] != line[i - 1])) {
                double[] points = new double[2 * (i - first + 1)];
                for (int at = first; at <= i; at++) {
                    points[2 * (at - first)] = vertices.x(line[at]);
                    points[2 * (at - first) + 1] = vertices.y(line[at]);
                }
                pieces.add(new Piece(line[first], line[i], points));
                first = i;
            }
        }
        return pieces;
    }

    /** Returns a number that is the same for lines through the same points, in either direction. */
    public static long fingerprint(double[] line) {
        long sum = 0;
        for (int i = 0; i < line.length; i += 2) {
            if (i == 0 || line[i] != line[i - 2] || line[i + 1] != line[i - 1]) {
                sum += Vertices.mix(
                        Vertices.mix(Double.doubleToLongBits(line[i])) + Double.doubleToLongBits(line[i + 1]));
            }
        }
        return sum;
    }

    /** Returns how many pairs of nearby things a search may compare. Only lines heaped on one spot need more. */
    long comparisonLimit() {
        return 5_000_000 + 100L * vertices.count();
    }
}
