package org.mcpp.layer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.locationtech.jts.io.WKTReader;
import org.locationtech.jts.util.AssertionFailedException;
import org.mcpp.api.InputException;
import org.mcpp.input.TextInput;

/** Reads well-known text and binary into the current row of a layer. Heights and measures are dropped. */
public final class Shapes {
    private static final String CURVES =
            "If it has curves, turn them into lines first, as with ogr2ogr -nlt CONVERT_TO_LINEAR";
    private static final int MAX_DEPTH = 20;

    private final Layer layer;
    private final WKTReader texts = new WKTReader(new GeometryFactory());
    private final WKBReader binaries = new WKBReader(new GeometryFactory());

    /** Makes a reader for one layer. */
    public Shapes(Layer layer) {
        this.layer = layer;
        texts.setFixStructure(true);
    }

    /** Reads well-known text, perhaps after PostGIS's {@code SRID=4326;}, or binary written as hexadecimal digits. */
    public void addText(String text) {
        String shape = text;
        if (text.regionMatches(true, 0, "SRID=", 0, 5) && text.indexOf(';') > 0) {
            layer.setSystem("EPSG:" + text.substring(5, text.indexOf(';')));
            shape = text.substring(text.indexOf(';') + 1);
        }
        try {
            if (shape.startsWith("0")) {
                Geometry geometry = parse(HexFormat.of().parseHex(shape), 0);
                if (geometry.getSRID() > 0) {
                    layer.setSystem("EPSG:" + geometry.getSRID());
                }
                layer.countPoints(geometry.getNumPoints());
                add(geometry);
            } else {
                layer.countPoints(countPoints(shape));
                add(texts.read(shape));
            }
        } catch (ParseException | IllegalArgumentException | AssertionFailedException e) {
            throw error("its geometry " + TextInput.quote(text) + " must have the form LINESTRING (x y, x y, ...). "
                    + CURVES);
        }
    }

    /** Looks before parsing, since the library recurses and keeps whatever it meets. */
    private int countPoints(String text) throws ParseException {
        int commas = 0;
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            commas += c == ',' ? 1 : 0;
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth > MAX_DEPTH || (c == ')' && depth == 0 && i + 1 < text.length())) {
                throw new ParseException("misplaced bracket");
            }
        }
        return commas + 1;
    }

    /** Reads well-known binary that begins at an offset. */
    public void addBinary(byte[] bytes, int offset) {
        try {
            Geometry geometry = parse(bytes, offset);
            layer.countPoints(geometry.getNumPoints());
            add(geometry);
        } catch (ParseException | IllegalArgumentException e) {
            throw error("its geometry is damaged, or of a kind that cannot be read. " + CURVES);
        }
    }

    private Geometry parse(byte[] bytes, int offset) throws ParseException {
        try {
            return binaries.read(Arrays.copyOfRange(bytes, offset, bytes.length));
        } catch (StackOverflowError e) {
            throw new ParseException("collections are nested too deeply");
        }
    }

    private InputException error(String cause) {
        return layer.error(layer.rowCount() - 1, cause);
    }

    private void add(Geometry whole) {
        Deque<Geometry> parts = new ArrayDeque<>(List.of(whole));
        while (!parts.isEmpty()) {
            Geometry part = parts.pop();
            if (part instanceof LineString line) {
                layer.addLine(pointsOf(line));
            } else if (part instanceof Polygon polygon && !polygon.isEmpty()) {
                List<double[]> rings = new ArrayList<>(List.of(pointsOf(polygon.getExteriorRing())));
                for (int i = 0; i < polygon.getNumInteriorRing(); i++) {
                    rings.add(pointsOf(polygon.getInteriorRingN(i)));
                }
                layer.addPolygon(rings);
            } else if (part instanceof GeometryCollection) {
                for (int i = part.getNumGeometries() - 1; i >= 0; i--) {
                    parts.push(part.getGeometryN(i));
                }
            }
        }
    }

    private static double[] pointsOf(LineString line) {
        CoordinateSequence sequence = line.getCoordinateSequence();
        double[] points = new double[2 * sequence.size()];
        Arrays.setAll(points, i -> i % 2 == 0 ? sequence.getX(i / 2) : sequence.getY(i / 2));
        return points;
    }
}
