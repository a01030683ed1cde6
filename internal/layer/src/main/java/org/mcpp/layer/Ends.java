package org.mcpp.layer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Cells;
import org.mcpp.layer.geometry.Space;

/** The junctions that rows name as their ends, and where those lie. */
final class Ends {
    static final List<Column> DEGREES = List.of(Column.FROM_LON, Column.FROM_LAT, Column.TO_LON, Column.TO_LAT);
    static final List<Column> PLANE = List.of(Column.FROM_X, Column.FROM_Y, Column.TO_X, Column.TO_Y);

    /** Programs that write link tables round their lines, or stop them short of the junction. */
    private static final double TABLE_TOLERANCE_METRES = 25;

    private final Roles roles;
    private final Layer layer;
    private final Map<Integer, double[]> chords = new HashMap<>();
    private final BitSet reversed = new BitSet();
    private final boolean namesDegrees;

    /** The named junctions, numbered as they come. A graph's nodes come first. */
    private final List<String> ids = new ArrayList<>();

    /** The two junctions of each row in turn. */
    private final int[] junctions;

    /** The x and y of each junction in turn, or NaN. */
    private final double[] places;

    private record EndAt(int junction, double x, double y) {}

    /** Reads the places that a graph's nodes or a table's coordinate columns give. The first place given counts. */
    Ends(Roles roles) {
        this.roles = roles;
        layer = roles.layer;
        boolean bareTable = layer.kind == Layer.Kind.TABLE && layer.lines.isEmpty();
        boolean degrees = bareTable && hasAll(DEGREES);
        List<Column> axes = degrees ? DEGREES : bareTable && hasAll(PLANE) ? PLANE : List.of();
        namesDegrees = degrees || layer.graph.namesDegrees || roles.dialect == Dialect.OSM2PGROUTING;
        for (Column role : EnumSet.range(Column.FROM_X, Column.TO_LAT)) {
            if (!axes.contains(role)) {
                roles.drop(role);
            }
        }
        junctions = areNamed() ? numberJunctions() : new int[0];
        places = new double[2 * ids.size()];
        Arrays.fill(places, Double.NaN);
        int node = 0;
        for (double[] place : layer.graph.nodes.values()) {
            System.arraycopy(place, 0, places, 2 * node++, 2);
        }
        for (int row = 0; !axes.isEmpty() && row < layer.rowCount(); row++) {
            Cells cells = roles.cells(row);
            if (areNamed()) {
                readPlace(cells, axes.get(0), axes.get(1), places, from(row));
                readPlace(cells, axes.get(2), axes.get(3), places, to(row));
            } else {
                chords.put(row, chordOf(cells, axes));
            }
        }
    }

    private int[] numberJunctions() {
        Map<String, Integer> numbers = new HashMap<>();
        Function<String, Integer> next = id -> {
            ids.add(id);
            return ids.size() - 1;
        };
        layer.graph.nodes.keySet().forEach(id -> numbers.computeIfAbsent(id, next));
        int[] found = new int[2 * layer.rowCount()];
        for (int end = 0; end < found.length; end++) {
            String id = idIn(end / 2, end % 2 == 0 ? Column.FROM : Column.TO);
            if (layer.kind == Layer.Kind.GRAPH && !numbers.containsKey(id)) {
                throw layer.error(end / 2, "there is no node " + TextInput.quote(id) + "; add it, or remove the edge");
            }
            found[end] = numbers.computeIfAbsent(id, next);
        }
        return found;
    }

    private boolean hasAll(List<Column> columns) {
        for (Column column : columns) {
            if (!roles.has(column)) {
                return false;
            }
        }
        return true;
    }

    /** Fills a place among some points, unless it is known already. */
    private void readPlace(Cells cells, Column xColumn, Column yColumn, double[] points, int place) {
        if (!Double.isNaN(points[2 * place])) {
            return;
        }
        BigDecimal x = cells.number(xColumn);
        BigDecimal y = cells.number(yColumn);
        if (x != null && y != null) {
            points[2 * place] = x.doubleValue();
            points[2 * place + 1] = y.doubleValue();
        } else if (x != null || y != null) {
            throw cells.error("a place needs both " + roles.nameOf(xColumn) + " and " + roles.nameOf(yColumn));
        }
    }

    private double[] chordOf(Cells cells, List<Column> axes) {
        double[] chord = {Double.NaN, Double.NaN, Double.NaN, Double.NaN};
        readPlace(cells, axes.get(0), axes.get(1), chord, 0);
        readPlace(cells, axes.get(2), axes.get(3), chord, 1);
        if (Double.isNaN(chord[0] + chord[2])) {
            throw cells.error("the row neither names its ends nor places them; fill it in or remove it");
        }
        return chord;
    }

    /** Tells whether numbers that fit degrees are degrees. Drawing programs write x and y too. */
    boolean expectsDegrees() {
        return namesDegrees || (layer.kind != Layer.Kind.GRAPH && !layer.lines.isEmpty());
    }

    /** Returns every array of points, so that all can be converted. */
    List<double[]> allPoints() {
        List<double[]> points = new ArrayList<>(layer.lines);
        points.add(places);
        points.addAll(chords.values());
        return points;
    }

    /** Returns a row's own lines, or else the straight one between the ends that it places without naming them. */
    List<double[]> linesOf(int row) {
        double[] chord = chords.isEmpty() ? null : chords.get(row);
        return chord == null ? layer.linesOf(row) : List.of(chord);
    }

    boolean areNamed() {
        return layer.kind == Layer.Kind.GRAPH || (roles.has(Column.FROM) && roles.has(Column.TO));
    }

    int from(int row) {
        return junctions[2 * row];
    }

    int to(int row) {
        return junctions[2 * row + 1];
    }

    String id(int junction) {
        return ids.get(junction);
    }

    int junctionCount() {
        return ids.size();
    }

    private String idIn(int row, Column role) {
        Cells cells = roles.cells(row);
        if (layer.kind != Layer.Kind.GRAPH) {
            return cells.get(role);
        }
        // An undirected OSMnx graph keeps the direction of a street in its from and to.
        Layer.Graph graph = layer.graph;
        boolean swapped = !graph.directed.get(row) && cells.get(Column.FROM).equals(graph.targets.get(row));
        return (role == Column.FROM) != swapped ? graph.sources.get(row) : graph.targets.get(row);
    }

    /** Tells whether the named ends are the junctions. Otherwise the lines are joined where they share points. */
    boolean decide(List<Street> streets, Space space, double snap) {
        if (layer.kind == Layer.Kind.GRAPH || (areNamed() && layer.lines.isEmpty())) {
            return true;
        }
        boolean linkTable =
                layer.kind == Layer.Kind.TABLE || roles.dialect != Dialect.PLAIN || roles.isGiven(Column.FROM);
        double tolerance = linkTable && space.isOnEarth() ? Math.max(snap, TABLE_TOLERANCE_METRES) : snap;
        boolean named = areNamed() && streets.stream().allMatch(street -> namesBothEnds(street.row));
        boolean agree = named && placesAgree(streets, space, tolerance);
        if (named && !agree && linkTable) {
            orient(streets);
            agree = placesAgree(streets, space, tolerance);
        }
        boolean insisted = roles.isGiven(Column.FROM) || roles.dialect != Dialect.PLAIN;
        if (agree
                ? linkTable || Column.FROM.isOwnName(roles.nameOf(Column.FROM)) || sharePlaces()
                : named && insisted) {
            return true;
        }
        if (!agree && areNamed() && roles.field(Column.FROM).count() > streets.size() / 2) {
            layer.request.note("The fields %s and %s do not fit the lines' ends, so lines are joined where they meet."
                    .formatted(TextInput.quote(roles.nameOf(Column.FROM)), TextInput.quote(roles.nameOf(Column.TO))));
        }
        roles.drop(Column.FROM);
        roles.drop(Column.TO);
        return false;
    }

    private boolean namesBothEnds(int row) {
        return !Cells.isBlank(id(from(row)))
                && !Cells.isBlank(id(to(row)))
                && layer.linesOf(row).size() <= 1;
    }

    /** Places each junction at the first end that names it, and tells whether all others lie there too. */
    private boolean placesAgree(List<Street> streets, Space space, double tolerance) {
        Arrays.fill(places, Double.NaN);
        boolean agree = true;
        for (Street street : streets) {
            for (double[] line : layer.linesOf(street.row)) {
                for (boolean first : new boolean[] {true, false}) {
                    EndAt end = endAt(street.row, first, line, first != reversed.get(street.row));
                    int at = 2 * end.junction();
                    if (Double.isNaN(places[at])) {
                        places[at] = end.x();
                        places[at + 1] = end.y();
                    }
                    agree &= space.gap(places[at], places[at + 1], end.x(), end.y()) <= tolerance;
                }
            }
        }
        return agree;
    }

    private EndAt endAt(int row, boolean from, double[] line, boolean start) {
        int at = start ? 0 : line.length - 2;
        return new EndAt(from ? from(row) : to(row), line[at], line[at + 1]);
    }

    /** A line may be drawn against its row. A junction lies where most of its lines have an end. */
    private void orient(List<Street> streets) {
        Map<EndAt, Integer> votes = new HashMap<>();
        for (Street street : streets) {
            for (double[] line : layer.linesOf(street.row)) {
                for (int i = 0; i < 4; i++) {
                    votes.merge(endAt(street.row, i < 2, line, i % 2 == 0), 1, Integer::sum);
                }
            }
        }
        for (Street street : streets) {
            for (double[] line : layer.linesOf(street.row)) {
                int lead = 0;
                for (int i = 0; i < 4; i++) {
                    int count = votes.getOrDefault(endAt(street.row, i < 2, line, i % 2 == 0), 0);
                    lead += i == 0 || i == 3 ? count : -count;
                }
                reversed.set(street.row, lead < 0);
            }
        }
    }

    /** Tells whether the names keep apart junctions that lie at one place, as on and under a bridge. */
    private boolean sharePlaces() {
        Set<EndAt> seen = new HashSet<>();
        return IntStream.range(0, ids.size())
                .filter(junction -> !Double.isNaN(places[2 * junction]))
                .anyMatch(junction -> !seen.add(new EndAt(0, places[2 * junction], places[2 * junction + 1])));
    }

    /** Returns where a named junction lies, as NaN if that is not known. */
    double[] placeOf(int junction) {
        return new double[] {places[2 * junction], places[2 * junction + 1]};
    }

    /** Returns a row's line from its first end to its second. */
    double[] lineOf(int row) {
        double[] start = placeOf(from(row));
        double[] end = placeOf(to(row));
        if (layer.linesOf(row).isEmpty()) {
            return new double[] {start[0], start[1], end[0], end[1]};
        }
        double[] line = layer.linesOf(row).get(0);
        boolean against = layer.kind == Layer.Kind.GRAPH
                ? Math.hypot(line[0] - start[0], line[1] - start[1]) > Math.hypot(line[0] - end[0], line[1] - end[1])
                : reversed.get(row);
        double[] oriented = new double[line.length];
        Arrays.setAll(oriented, i -> line[against ? line.length - 2 - i + 2 * (i % 2) : i]);
        return oriented;
    }
}
