package org.mcpp.layer;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Cells;
import org.mcpp.layer.geometry.Space;

/** The junctions that rows name as their ends, and where those lie. */
final class Ends {
    static final List<Column> DEGREES = List.of(Column.FROM_LON, Column.FROM_LAT, Column.TO_LON, Column.TO_LAT);
    static final List<Column> PLANE = List.of(Column.FROM_X, Column.FROM_Y, Column.TO_X, Column.TO_Y);

    /** Programs that write link tables round their lines, or stop them short of the junction. */
    private static final double TABLE_TOLERANCE_METRES = 25;

    private static final double[] NOWHERE = {Double.NaN, Double.NaN};

    private final Roles roles;
    private final Layer layer;
    private final Map<String, double[]> places;
    private final Map<Integer, double[]> chords = new HashMap<>();
    private final BitSet reversed = new BitSet();
    private final boolean namesDegrees;

    private record EndAt(String id, double x, double y) {}

    /** Reads the places that a graph's nodes or a table's coordinate columns give. The first place given counts. */
    Ends(Roles roles) {
        this.roles = roles;
        layer = roles.layer;
        places = layer.graph.nodes;
        boolean degrees = layer.lines.isEmpty() && hasAll(DEGREES);
        List<Column> axes = degrees ? DEGREES : layer.lines.isEmpty() && hasAll(PLANE) ? PLANE : List.of();
        namesDegrees = degrees || layer.graph.namesDegrees || roles.dialect == Dialect.OSM2PGROUTING;
        for (Column role : EnumSet.range(Column.FROM_X, Column.TO_LAT)) {
            if (!axes.contains(role) || layer.kind != Layer.Kind.TABLE) {
                roles.drop(role);
            }
        }
        for (int row = 0; layer.kind == Layer.Kind.TABLE && !axes.isEmpty() && row < layer.rowCount(); row++) {
            Cells cells = roles.cells(row);
            if (areNamed()) {
                places.computeIfAbsent(from(row), id -> placeIn(cells, axes.get(0), axes.get(1)));
                places.computeIfAbsent(to(row), id -> placeIn(cells, axes.get(2), axes.get(3)));
            } else {
                chords.put(row, chordOf(cells, axes));
            }
        }
    }

    private boolean hasAll(List<Column> columns) {
        for (Column column : columns) {
            if (!roles.has(column)) {
                return false;
            }
        }
        return true;
    }

    private double @Nullable [] placeIn(Cells cells, Column xColumn, Column yColumn) {
        BigDecimal x = cells.number(xColumn);
        BigDecimal y = cells.number(yColumn);
        if ((x == null) != (y == null)) {
            throw cells.error("a place needs both " + roles.nameOf(xColumn) + " and " + roles.nameOf(yColumn));
        }
        return x == null || y == null ? null : new double[] {x.doubleValue(), y.doubleValue()};
    }

    private double[] chordOf(Cells cells, List<Column> axes) {
        double[] from = placeIn(cells, axes.get(0), axes.get(1));
        double[] to = placeIn(cells, axes.get(2), axes.get(3));
        if (from == null || to == null) {
            throw cells.error("the row neither names its ends nor places them; fill it in or remove it");
        }
        return new double[] {from[0], from[1], to[0], to[1]};
    }

    /** Tells whether numbers that fit degrees are degrees. Drawing programs write x and y too. */
    boolean expectsDegrees() {
        return namesDegrees || (layer.kind != Layer.Kind.GRAPH && !layer.lines.isEmpty());
    }

    /** Returns every array of points, so that all can be converted. */
    List<double[]> allPoints() {
        List<double[]> points = new ArrayList<>(layer.lines);
        points.addAll(places.values());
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

    String from(int row) {
        return end(row, Column.FROM);
    }

    String to(int row) {
        return end(row, Column.TO);
    }

    private String end(int row, Column role) {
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
        return !Cells.isBlank(from(row))
                && !Cells.isBlank(to(row))
                && layer.linesOf(row).size() <= 1;
    }

    /** Places each junction at the first end that names it, and tells whether all others lie there too. */
    private boolean placesAgree(List<Street> streets, Space space, double tolerance) {
        places.clear();
        boolean agree = true;
        for (Street street : streets) {
            for (double[] line : layer.linesOf(street.row)) {
                for (boolean first : new boolean[] {true, false}) {
                    EndAt end = endAt(street.row, first, line, first != reversed.get(street.row));
                    double[] place = places.computeIfAbsent(end.id(), id -> new double[] {end.x(), end.y()});
                    agree &= space.gap(place[0], place[1], end.x(), end.y()) <= tolerance;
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
        return places.values().stream().anyMatch(place -> !seen.add(new EndAt("", place[0], place[1])));
    }

    /** Returns the ids that are junctions even if no link touches them. */
    Collection<String> declared() {
        return layer.kind == Layer.Kind.GRAPH ? places.keySet() : List.of();
    }

    /** Returns where a named junction lies, as NaN if that is not known. */
    double[] placeOf(String id) {
        return places.getOrDefault(id, NOWHERE);
    }

    /** Returns a row's line from its first end to its second. */
    double[] lineOf(int row, String from, String to) {
        for (String id : layer.kind == Layer.Kind.GRAPH ? List.of(from, to) : List.<String>of()) {
            if (!places.containsKey(id)) {
                throw layer.error(row, "there is no node " + TextInput.quote(id) + "; add it, or remove the edge");
            }
        }
        double[] start = placeOf(from);
        double[] end = placeOf(to);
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
