package org.mcpp.io.geo;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Json;
import org.mcpp.input.TextInput;
import org.mcpp.layer.Column;

/** The features of a GeoJSON file: a collection, one feature, a bare geometry, or a sequence of those. */
final class GeoJson {

    private static final int MAX_POINTS = 5_000_000;
    private static final int POINTS_BEFORE_COUNTING = 500_000;
    private static final int MAX_LIST_CHARS = 1000;

    final List<Feature> features = new ArrayList<>();
    String system = "";
    String credit = "";
    int pointFeatures;

    private final TextInput text;
    private final JsonParser json;
    private final Properties.Maker rows;
    private int featureCount;
    private int pointCount;

    /** A feature that has lines or polygons. A polygon is a list of rings. */
    record Feature(Properties properties, List<List<Point>> lines, List<List<List<Point>>> polygons) {}

    /** Any object of the format. Its members may come in any order. */
    private static final class Item {
        String type = "";
        String id = "";
        Map<String, String> properties = Map.of();
        Object coordinates = List.of();
        final List<Item> geometries = new ArrayList<>();
    }

    private GeoJson(TextInput text, JsonParser json) {
        this.text = text;
        this.json = json;
        rows = new Properties.Maker(text.request());
    }

    static GeoJson read(ReadRequest request) throws IOException {
        TextInput text = TextInput.of(request);
        return Json.read(text, "GeoJSON", json -> {
            GeoJson file = new GeoJson(text, json);
            while (json.nextToken() != null) {
                // A script may dump a bare list of features.
                if (json.currentToken() != JsonToken.START_ARRAY && json.currentToken() != JsonToken.END_ARRAY) {
                    file.readFeature();
                }
            }
            return file;
        });
    }

    private void readFeature() throws IOException {
        int line = json.currentTokenLocation().getLineNr();
        Item item = readItem();
        if (item.type.equals("FeatureCollection")) {
            return;
        }
        Properties properties = rows.make(line, "feature " + ++featureCount, item.properties);
        if (properties.get(Column.ID).isEmpty()) {
            properties.set(Column.ID, item.id);
        }
        Feature feature = new Feature(properties, new ArrayList<>(), new ArrayList<>());
        collect(item, feature);
        feature.lines().removeIf(List::isEmpty);
        if (feature.lines().isEmpty() && feature.polygons().isEmpty()) {
            pointFeatures++;
        } else {
            features.add(feature);
        }
    }

    private Item readItem() throws IOException {
        Json.expect(json, JsonToken.START_OBJECT);
        Item item = new Item();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            if (json.nextToken() != JsonToken.VALUE_NULL) {
                readMember(field, item);
            }
        }
        return item;
    }

    private void readMember(String field, Item item) throws IOException {
        switch (field) {
            case "type" -> item.type = readText();
            case "id" -> item.id = readText();
            case "attribution" -> credit = readText();
            case "crs" -> system = readSystem();
            case "properties" -> item.properties = readProperties();
            case "coordinates" -> item.coordinates = readCoordinates();
            case "geometry" -> item.geometries.add(readItem());
            case "features", "geometries" -> {
                Json.expect(json, JsonToken.START_ARRAY);
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    if (field.equals("features")) {
                        readFeature();
                    } else {
                        item.geometries.add(readItem());
                    }
                }
            }
            default -> json.skipChildren();
        }
    }

    private String readSystem() throws IOException {
        if (json.currentToken().isScalarValue()) {
            return readText();
        }
        Map<String, String> names = readItem().properties;
        return names.getOrDefault("name", "EPSG:" + names.getOrDefault("code", "unknown"));
    }

    private Map<String, String> readProperties() throws IOException {
        Map<String, String> properties = new LinkedHashMap<>();
        // Some libraries write no properties as an empty array.
        if (json.currentToken() == JsonToken.START_OBJECT) {
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                json.nextToken();
                // Python writes a missing value as NaN. As a cost it must not pass for none.
                Column column = rows.columnOf(name).orElse(null);
                boolean missing = json.isNaN() && column != Column.COST && column != Column.REVERSE_COST;
                String value = readText();
                properties.put(name, missing ? "" : value);
            }
        }
        json.skipChildren();
        return properties;
    }

    private String readText() throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            StringJoiner parts = new StringJoiner(" / ");
            while (json.nextToken() != JsonToken.END_ARRAY) {
                String part = readText();
                if (parts.length() < MAX_LIST_CHARS) {
                    parts.add(part);
                }
            }
            return parts.toString();
        }
        json.skipChildren();
        return json.currentToken().isScalarValue() && json.currentToken() != JsonToken.VALUE_NULL ? json.getText() : "";
    }

    /** Returns a point, or a list of what this method returns. */
    private Object readCoordinates() throws IOException {
        Json.expect(json, JsonToken.START_ARRAY);
        List<Object> parts = new ArrayList<>();
        while (json.nextToken() == JsonToken.START_ARRAY) {
            parts.add(readCoordinates());
        }
        if (json.currentToken() == JsonToken.END_ARRAY) {
            return parts;
        }
        if (!parts.isEmpty()) {
            throw new JsonParseException(json, "a list mixes positions and numbers");
        }
        double x = readNumber();
        json.nextToken();
        Point point = new Point(x, readNumber());
        while (json.nextToken() != JsonToken.END_ARRAY) {
            json.skipChildren();
        }
        if (++pointCount == POINTS_BEFORE_COUNTING) {
            Json.read(text, "GeoJSON", this::countPoints);
        }
        return point;
    }

    /** Looks ahead, so that a file past the limit is refused before it fills the memory. */
    private int countPoints(JsonParser ahead) throws IOException {
        int count = 0;
        while (ahead.nextToken() != null) {
            if (ahead.currentToken() == JsonToken.FIELD_NAME
                    && ahead.currentName().equals("coordinates")) {
                int depth = ahead.getParsingContext().getNestingDepth();
                while (ahead.nextToken() != null && ahead.getParsingContext().getNestingDepth() > depth) {
                    boolean first = ahead.currentToken().isScalarValue()
                            && ahead.getParsingContext().getCurrentIndex() == 0;
                    if (first && ++count > MAX_POINTS) {
                        throw text.request()
                                .error(
                                        ahead.currentLocation().getLineNr(),
                                        "there are more points than the limit of five million; cut out a smaller area");
                    }
                }
            }
        }
        return count;
    }

    private double readNumber() throws IOException {
        double value = Json.coordinate(json);
        if (Double.isNaN(value)) {
            throw new JsonParseException(json, "a position needs two numbers of at most 12 digits before the point");
        }
        return value;
    }

    private void collect(Item item, Feature feature) {
        switch (item.type) {
            case "LineString" -> feature.lines().add(lineOf(item.coordinates, feature));
            case "MultiLineString" -> feature.lines().addAll(linesOf(item.coordinates, feature));
            case "Polygon" -> feature.polygons().add(linesOf(item.coordinates, feature));
            case "MultiPolygon" ->
                listOf(item.coordinates, feature)
                        .forEach(polygon -> feature.polygons().add(linesOf(polygon, feature)));
            case "Feature", "GeometryCollection" -> item.geometries.forEach(part -> collect(part, feature));
            case "Point", "MultiPoint" -> {}
            default ->
                throw feature.properties()
                        .error("the type " + TextInput.quote(item.type) + " is not one of GeoJSON's; export it again");
        }
    }

    private static List<List<Point>> linesOf(Object coordinates, Feature feature) {
        return listOf(coordinates, feature).stream()
                .map(line -> lineOf(line, feature))
                .toList();
    }

    private static List<Point> lineOf(Object coordinates, Feature feature) {
        List<Point> line = new ArrayList<>();
        for (Object part : listOf(coordinates, feature)) {
            if (!(part instanceof Point point)) {
                throw feature.properties().error("the coordinates are nested too deeply for the geometry's type");
            }
            line.add(point);
        }
        if (line.size() == 1) {
            throw feature.properties().error("a line has only one point; remove it, or give it a second");
        }
        return line;
    }

    private static List<?> listOf(Object coordinates, Feature feature) {
        if (coordinates instanceof List<?> list) {
            return list;
        }
        throw feature.properties().error("the coordinates are not nested deeply enough for the geometry's type");
    }
}
