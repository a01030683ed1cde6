package org.mcpp.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Field;
import org.mcpp.model.Attributes;

/**
 * What every format gives: rows of attributes, each with or without lines or polygons. A parser fills it row by row
 * and decides nothing; {@link LayerNetwork} makes a network of it.
 */
public final class Layer {
    /** The most points in a layer of a text format. */
    public static final int MAX_TEXT_POINTS = 5_000_000;

    /** The most points in a layer of a binary format. */
    public static final int MAX_BINARY_POINTS = 20_000_000;

    /** The most features in a layer. A table has its own limit. */
    public static final int MAX_FEATURES = 5_000_000;

    private static final int MAX_FIELDS = 16_000;

    /** What a row is. */
    public enum Kind {
        /** A line, which may name its ends. */
        FEATURES,
        /** A link between named ends, which may have a line; or else a line. */
        TABLE,
        /** An edge between the nodes of a {@link Graph}. */
        GRAPH
    }

    final ReadRequest request;
    final Kind kind;
    final FieldValues featureIds = new FieldValues("the feature's id");
    final Graph graph = new Graph();
    final List<double[]> lines = new ArrayList<>();
    String system = "";
    String credit = "";
    boolean suggestsDecimalComma;
    int loneDots;

    /** The column of a table that held its geometry, and so has no values. */
    @Nullable
    FieldValues geometryField;

    private final int maxPoints;
    private final Map<String, FieldValues> fields = new LinkedHashMap<>();
    private final Map<Integer, List<double[][]>> polygons = new LinkedHashMap<>();
    private int[] fileLines = new int[16];
    private int[] firstLines = new int[16];
    private int rowCount;
    private long pointCount;

    /** Starts with no rows. */
    public Layer(ReadRequest request, Kind kind, int maxPoints) {
        this.request = request;
        this.kind = kind;
        this.maxPoints = maxPoints;
    }

    /** Begins a row, which the following calls fill. A binary format gives 0 as its line in the file. */
    public void addRow(long fileLine) {
        checkFeatureCount(kind == Kind.TABLE ? 0 : rowCount + 1L);
        if (rowCount == fileLines.length) {
            fileLines = Arrays.copyOf(fileLines, 2 * rowCount);
            firstLines = Arrays.copyOf(firstLines, 2 * rowCount);
        }
        fileLines[rowCount] = (int) fileLine;
        firstLines[rowCount++] = lines.size();
    }

    /** Refuses a count past the limit. A format that states its count calls this first, and so saves the reading. */
    public void checkFeatureCount(long count) {
        if (count > MAX_FEATURES) {
            throw request.error("there are more features than the limit of five million; cut out a smaller area");
        }
    }

    /** Counts points that are about to be read, and refuses them if they pass the limit. */
    public void countPoints(long count) {
        pointCount += count;
        if (pointCount > maxPoints) {
            throw request.error("there are more points than the limit of %s million; cut out a smaller area"
                    .formatted(maxPoints == MAX_TEXT_POINTS ? "five" : maxPoints / 1_000_000));
        }
    }

    /** Returns the field with a name, adding it if it is new. */
    public FieldValues field(String name) {
        FieldValues field = fields.computeIfAbsent(name, FieldValues::new);
        if (fields.size() > MAX_FIELDS) {
            throw request.error("there are more fields than the limit of 16,000; export only those that you need");
        }
        return field;
    }

    /** Adds a field that a header declares. One with no name, or a name that is taken, is called by its position. */
    public FieldValues declare(String name) {
        return field(name.isEmpty() || fields.containsKey(name) ? name + " [" + (fields.size() + 1) + "]" : name);
    }

    /** Sets a value of the current row, and says whether the format stores it as a number. */
    public void set(FieldValues field, String value, boolean storedNumber) {
        field.set(rowCount - 1, value.strip(), storedNumber);
    }

    /** Sets a text of the current row. */
    public void set(String field, String value) {
        set(field(field), value, false);
    }

    /** Gives the current row the id that the format keeps apart from its fields. */
    public void setFeatureId(String id) {
        set(featureIds, id, false);
    }

    /** Adds a line to the current row, as x and y in turn. One with fewer than two points is left out. */
    public void addLine(double[] line) {
        loneDots += line.length == 2 ? 1 : 0;
        if (line.length > 2) {
            lines.add(checked(line));
        }
    }

    /** Adds a polygon to the current row. A point is inside if it lies within an odd number of the rings. */
    public void addPolygon(List<double[]> rings) {
        polygons.computeIfAbsent(rowCount - 1, row -> new ArrayList<>())
                .add(rings.stream().map(this::checked).toArray(double[][]::new));
    }

    private double[] checked(double[] points) {
        for (double value : points) {
            if (!(Math.abs(value) <= Numbers.MAX_COORDINATE)) {
                throw error(rowCount - 1, "a position needs two numbers of at most 12 digits before the point");
            }
        }
        return points;
    }

    /** Names the coordinate system, in any form that {@code CoordinateSystem} reads. */
    public void setSystem(String definition) {
        system = definition.strip();
    }

    /** Sets the credit that outputs must show. */
    public void setCredit(String text) {
        credit = text;
    }

    /** Returns the nodes and edges of a layer of the kind {@link Kind#GRAPH}. */
    public Graph graph() {
        return graph;
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return rowCount;
    }

    Collection<FieldValues> fields() {
        return fields.values();
    }

    /** Finds a field by its exact name, or else by its name in any case, or else as {@link Field#key} reduces it. */
    Optional<FieldValues> find(String name) {
        FieldValues found = fields.get(name);
        String key = Field.key(name);
        for (FieldValues field : fields.values()) {
            found = found == null && field.name().equalsIgnoreCase(name) ? field : found;
        }
        for (FieldValues field : fields.values()) {
            found = found == null && !key.isEmpty() && field.key().equals(key) ? field : found;
        }
        return Optional.ofNullable(found);
    }

    /** Tells whether there is a field for each of some names. */
    boolean has(String... names) {
        for (String name : names) {
            if (find(name).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    List<double[]> linesOf(int row) {
        return lines.subList(firstLines[row], row + 1 < rowCount ? firstLines[row + 1] : lines.size());
    }

    /** Returns the polygons of each row that has any. */
    Map<Integer, List<double[][]>> polygons() {
        return polygons;
    }

    /** Returns the fields of some rows, numbered in that order. Ids are the field {@code id}, unless there is one. */
    Attributes attributes(int[] rows, FieldValues ids) {
        Map<String, FieldValues> values = new LinkedHashMap<>(fields);
        values.values().remove(geometryField);
        if (ids.count() > 0 && values.keySet().stream().noneMatch("id"::equalsIgnoreCase)) {
            values.put("id", ids);
        }
        return Attributes.of(
                List.copyOf(values.keySet()),
                (index, name) -> Objects.requireNonNull(values.get(name)).get(rows[index]));
    }

    /** Returns what to call a row in a message. */
    String describe(int row) {
        return switch (kind) {
            case FEATURES -> "feature " + (row + 1);
            case TABLE -> "line " + fileLines[row];
            case GRAPH -> "the edge from " + TextInput.quote(graph.sources.get(row));
        };
    }

    /** Returns an exception to throw, which names the file and a row before the cause. */
    public InputException error(int row, String cause) {
        String message = kind == Kind.TABLE ? cause : describe(row) + ": " + cause;
        return fileLines[row] > 0 ? request.error(fileLines[row], message) : request.error(message);
    }

    /** What a graph file says beside its edges' attributes. */
    public final class Graph {
        final Map<String, double[]> nodes = new LinkedHashMap<>();
        final FieldValues sources = new FieldValues("source");
        final FieldValues targets = new FieldValues("target");
        final FieldValues keys = new FieldValues("key");
        final BitSet directed = new BitSet();
        boolean namesDegrees;
        boolean fromOsmnx;

        private Graph() {}

        /**
         * Adds a node, and tells whether its id is new. An unknown place is NaN.
         *
         * @param degrees whether the file calls the coordinates longitude and latitude
         */
        public boolean addNode(String id, double x, double y, boolean degrees) {
            namesDegrees |= degrees;
            return nodes.put(id, new double[] {x, y}) == null;
        }

        /** Makes the current row an edge. Its key tells it from those parallel to it. */
        public void setEdge(String source, String target, String key, boolean isDirected) {
            set(sources, source, false);
            set(targets, target, false);
            set(keys, key, false);
            directed.set(rowCount - 1, isDirected);
        }

        /** Says that OSMnx wrote the file. */
        public void markOsmnx() {
            fromOsmnx = true;
        }
    }
}
