package org.mcpp.layer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.strtree.STRtree;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Ground;
import org.mcpp.layer.geometry.CoordinateSystem;
import org.mcpp.layer.geometry.Space;
import org.mcpp.model.Attributes;
import org.mcpp.model.Geometry;

/** The polygons of a layer, in a network's coordinates. Where it has none, its closed lines are taken as outlines. */
public final class Area {
    private static final int SAMPLES_PER_LINK = 16;

    /** A straight side in one system is bent in another, so sides are divided before they are converted. */
    private static final int PARTS_OF_OUTLINE = 256;

    private final STRtree polygons = new STRtree();
    private final boolean geographic;

    /**
     * Takes the polygons of some rows.
     *
     * @param chooser given the fields of all rows and their number, returns which rows count
     */
    public Area(Layer layer, Geometry network, BiFunction<Attributes, Integer, IntPredicate> chooser) {
        geographic = network.kind() == Geometry.Kind.GEOGRAPHIC;
        if (geographic) {
            inDegrees(layer, CoordinateSystem.sourceOf(network), chooser).forEach(this::add);
        } else {
            chosen(layer, chooser).forEach(rings -> add(List.of(rings)));
        }
    }

    /** Returns the rings of the polygons of some rows in degrees, given the system of those that name none. */
    public static List<List<double[]>> inDegrees(
            Layer layer, Optional<CoordinateSystem> assumed, BiFunction<Attributes, Integer, IntPredicate> chooser) {
        List<double[][]> taken = chosen(layer, chooser);
        CoordinateSystem system = systemOf(layer, taken, assumed);
        return taken.stream()
                .map(rings -> Arrays.stream(rings)
                        .map(ring -> system.isPlainDegrees() ? ring : converted(ring, system, layer.request))
                        .toList())
                .toList();
    }

    /** Returns the credit that {@code fetch} has put beside a boundary, or the empty string. */
    public static String creditOf(Layer layer) {
        return layer.find("credit").map(field -> field.get(0)).orElse("");
    }

    private static List<double[][]> chosen(Layer layer, BiFunction<Attributes, Integer, IntPredicate> chooser) {
        Map<Integer, List<double[][]>> byRow = layer.polygons().isEmpty() ? outlines(layer) : layer.polygons();
        if (byRow.isEmpty()) {
            throw layer.request.error("an area needs a Polygon or MultiPolygon, and this file has none");
        }
        IntPredicate chosen = chooser.apply(
                layer.attributes(IntStream.range(0, layer.rowCount()).toArray(), layer.featureIds), layer.rowCount());
        List<double[][]> taken = byRow.keySet().stream()
                .filter(chosen::test)
                .flatMap(row -> byRow.getOrDefault(row, List.of()).stream())
                .toList();
        if (taken.isEmpty()) {
            throw layer.request.error("no polygon passes --area-where");
        }
        return taken;
    }

    private static Map<Integer, List<double[][]>> outlines(Layer layer) {
        Map<Integer, List<double[][]>> outlines = new LinkedHashMap<>();
        for (int row = 0; row < layer.rowCount(); row++) {
            for (double[] line : layer.linesOf(row)) {
                if (line.length >= 8 && line[0] == line[line.length - 2] && line[1] == line[line.length - 1]) {
                    outlines.computeIfAbsent(row, key -> new ArrayList<>()).add(new double[][] {line});
                }
            }
        }
        return outlines;
    }

    /** Polygons that name no system are in degrees if they can be, and otherwise in the network's own system. */
    private static CoordinateSystem systemOf(
            Layer layer, List<double[][]> polygons, Optional<CoordinateSystem> assumed) {
        boolean fit = polygons.stream().flatMap(Arrays::stream).allMatch(Space::fitsDegrees);
        Optional<CoordinateSystem> declared = CoordinateSystem.parse(layer.system.isEmpty() ? "WGS84" : layer.system);
        return declared.filter(system -> fit || !system.isGeographic())
                .or(() -> fit ? Optional.of(CoordinateSystem.WGS84) : assumed)
                .orElseThrow(() -> layer.request.error("its coordinates are not degrees, and it names no system that is"
                        + " known; save it again with its coordinate system, or in WGS 84"));
    }

    private static double[] converted(double[] ring, CoordinateSystem system, ReadRequest request) {
        int parts = Math.max(1, PARTS_OF_OUTLINE / Math.max(1, ring.length / 2));
        double[] points = new double[ring.length * parts];
        Arrays.setAll(points, i -> {
            int from = 2 * (i / 2 / parts) + i % 2;
            return ring[from] + (ring[(from + 2) % ring.length] - ring[from]) * (i / 2 % parts) / parts;
        });
        Space.toDegrees(system, points, request);
        return points;
    }

    /** The locator counts crossings of all rings alike, so it does not matter which are holes. */
    private void add(List<double[]> rings) {
        GeometryFactory factory = new GeometryFactory();
        LinearRing[] closed = rings.stream()
                .filter(ring -> ring.length >= 6)
                .map(ring -> {
                    Coordinate[] points = new Coordinate[ring.length / 2 + 1];
                    Arrays.setAll(
                            points, i -> new Coordinate(ring[2 * i % ring.length], ring[(2 * i + 1) % ring.length]));
                    return factory.createLinearRing(points);
                })
                .toArray(LinearRing[]::new);
        if (closed.length > 0) {
            Polygon polygon = factory.createPolygon(closed[0], Arrays.copyOfRange(closed, 1, closed.length));
            Envelope bounds = new Envelope();
            Arrays.stream(closed).forEach(ring -> bounds.expandToInclude(ring.getEnvelopeInternal()));
            polygons.insert(bounds, new IndexedPointInAreaLocator(polygon));
        }
    }

    /** A point on a border goes to the side north and east of it, so a street between two districts is in one. */
    private boolean contains(double x, double y) {
        Coordinate point = new Coordinate(x, y);
        for (Object found : polygons.query(new Envelope(point))) {
            IndexedPointInAreaLocator polygon = (IndexedPointInAreaLocator) found;
            int location = polygon.locate(point);
            if (location == Location.BOUNDARY) {
                double nudge = Math.ulp(Math.max(1, Math.abs(x) + Math.abs(y)));
                location = polygon.locate(new Coordinate(x + 1024 * nudge, y + 4 * nudge));
            }
            if (location == Location.INTERIOR) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether more than half of a line lies outside. One whose place is unknown does not. */
    public boolean excludes(double[] line) {
        double[] lengths = new double[line.length / 2 - 1];
        Arrays.setAll(
                lengths,
                i -> geographic
                        ? Ground.distance(line[2 * i], line[2 * i + 1], line[2 * i + 2], line[2 * i + 3])
                        : Math.hypot(line[2 * i] - line[2 * i + 2], line[2 * i + 1] - line[2 * i + 3]));
        double length = 0;
        for (double part : lengths) {
            length += part;
        }
        if (Double.isNaN(length) || length == 0) {
            return length == 0 && !contains(line[0], line[1]);
        }
        double inside = 0;
        for (int i = 0; i < lengths.length; i++) {
            double share = lengths[i] / length;
            int samples = (int) Math.ceil(share * SAMPLES_PER_LINK);
            for (int sample = 0; sample < samples; sample++) {
                double along = (sample + 0.5) / samples;
                double x = line[2 * i] + along * (line[2 * i + 2] - line[2 * i]);
                double y = line[2 * i + 1] + along * (line[2 * i + 3] - line[2 * i + 1]);
                inside += contains(x, y) ? share / samples : 0;
            }
        }
        return inside < 0.5;
    }
}
