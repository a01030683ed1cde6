package org.mcpp.fetch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.engine.shared.StagedFiles;
import org.mcpp.input.PolygonReader;

/** The polygons, in degrees, whose streets are wanted. Immutable. */
public final class Boundary {
    /** The islands of an archipelago share boxes, since each box is a search of its own for Overpass. */
    private static final int MOST_BOXES = 32;

    private final ArrayNode polygons = JsonNodeFactory.instance.arrayNode();
    private final List<LatLonBox> boxes = new ArrayList<>();
    private final String name;
    private final String credit;

    private Boundary(String name, String credit) {
        this.name = name;
        this.credit = credit;
    }

    /** Returns the rectangle that the text of {@code --bbox} gives. */
    public static Boundary ofBox(String text) {
        return of(LatLonBox.parse(text), text, "");
    }

    static Boundary of(LatLonBox box, String name, String credit) {
        Boundary boundary = new Boundary(name, credit);
        ArrayNode ring = boundary.polygons.addArray().addArray();
        ring.addArray().add(box.west()).add(box.south());
        ring.addArray().add(box.east()).add(box.south());
        ring.addArray().add(box.east()).add(box.north());
        ring.addArray().add(box.west()).add(box.north());
        ring.addArray().add(box.west()).add(box.south());
        boundary.boxes.add(box);
        return boundary;
    }

    /** Reads the polygons of any file that {@code solve --area} takes. */
    public static Boundary read(ReadRequest request) {
        if (!Files.isRegularFile(request.file())) {
            throw request.error("there is no such file");
        }
        try {
            PolygonReader.Polygons read = ServiceLoader.load(PolygonReader.class)
                    .findFirst()
                    .orElseThrow()
                    .readInDegrees(request);
            Boundary boundary = new Boundary(request.file().toString(), read.credit());
            read.polygons().forEach(rings -> boundary.addPolygon(toJson(rings)));
            return boundary;
        } catch (IOException e) {
            throw new InputException("%s: cannot read it: %s".formatted(request.file(), StagedFiles.cause(e)), e);
        }
    }

    /** GeoJSON wants each ring to end on its first corner. */
    private static ArrayNode toJson(List<double[]> rings) {
        ArrayNode polygon = JsonNodeFactory.instance.arrayNode();
        for (double[] ring : rings) {
            ArrayNode corners = polygon.addArray();
            for (int i = 0; i < ring.length; i += 2) {
                corners.addArray().add(ring[i]).add(ring[i + 1]);
            }
            if (!corners.path(0).equals(corners.path(corners.size() - 1))) {
                corners.add(corners.get(0));
            }
        }
        return polygon;
    }

    /** Returns the polygons of any GeoJSON object. It keeps the credit that {@link #toGeoJson} wrote. */
    public static Boundary of(JsonNode geoJson, String name) {
        return find(geoJson, name, geoJson.at("/features/0/properties/credit").asText(""))
                .orElseThrow(() ->
                        new InputException(name + ": an area needs a Polygon or MultiPolygon, and this has none"));
    }

    static Optional<Boundary> find(JsonNode geoJson, String name, String credit) {
        Boundary boundary = new Boundary(name, credit);
        boundary.collect(geoJson);
        return boundary.boxes.isEmpty() ? Optional.empty() : Optional.of(boundary);
    }

    private void collect(JsonNode object) {
        switch (object.path("type").asText()) {
            case "FeatureCollection" -> object.path("features").forEach(this::collect);
            case "GeometryCollection" -> object.path("geometries").forEach(this::collect);
            case "Feature" -> collect(object.path("geometry"));
            case "MultiPolygon" -> object.path("coordinates").forEach(this::addPolygon);
            case "Polygon" -> addPolygon(object.path("coordinates"));
            default -> {}
        }
    }

    private void addPolygon(JsonNode rings) {
        if (rings.path(0).size() < 3) {
            throw new InputException(name + ": a polygon needs at least three corners");
        }
        LatLonBox box = corner(rings.path(0).path(0));
        ArrayNode polygon = polygons.addArray();
        for (JsonNode ring : rings) {
            ArrayNode copy = polygon.addArray();
            for (JsonNode point : ring) {
                LatLonBox corner = corner(point);
                copy.addArray().add(corner.west()).add(corner.south());
                box = box.union(corner);
            }
        }
        boxes.add(box);
    }

    private LatLonBox corner(JsonNode point) {
        double longitude = point.path(0).asDouble(Double.NaN);
        double latitude = point.path(1).asDouble(Double.NaN);
        LatLonBox corner = new LatLonBox(latitude, longitude, latitude, longitude);
        if (!corner.isOnEarth()) {
            throw new InputException(
                    "%s: the corner %.60s is not a longitude and a latitude in degrees".formatted(name, point));
        }
        return corner;
    }

    /** Returns what a user calls the area. */
    public String name() {
        return name;
    }

    /** Returns the width and height of the whole, such as "3.1 by 2.4 km". */
    public String extent() {
        LatLonBox all = boxes.stream().reduce(LatLonBox::union).orElseThrow();
        return String.format(Locale.ROOT, "%.1f by %.1f km", all.widthMetres() / 1000, all.heightMetres() / 1000);
    }

    /** Returns disjoint boxes that hold the polygons and a margin, so that a far island does not bring the sea. */
    List<LatLonBox> cover(double marginMetres) {
        List<LatLonBox> cover = new ArrayList<>();
        for (LatLonBox part : boxes) {
            LatLonBox merged = part.grown(marginMetres);
            for (int i = cover.size() - 1; i >= 0; i--) {
                if (cover.get(i).overlaps(merged) || cover.size() == MOST_BOXES) {
                    merged = merged.union(cover.remove(i));
                    i = cover.size();
                }
            }
            cover.add(merged);
        }
        return cover;
    }

    /** Returns the area as {@code --area} reads it. */
    public ObjectNode toGeoJson() {
        ObjectNode root = JsonNodeFactory.instance.objectNode().put("type", "FeatureCollection");
        ObjectNode feature = root.putArray("features").addObject().put("type", "Feature");
        ObjectNode properties = feature.putObject("properties").put("name", name);
        if (!credit.isEmpty()) {
            properties.put("credit", credit);
        }
        feature.putObject("geometry").put("type", "MultiPolygon").set("coordinates", polygons.deepCopy());
        return root;
    }
}
