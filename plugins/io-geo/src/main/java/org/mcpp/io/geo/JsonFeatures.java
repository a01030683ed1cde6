package org.mcpp.io.geo;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Json;
import org.mcpp.input.TextInput;
import org.mcpp.layer.Layer;

/**
 * Parses GeoJSON and Esri JSON, which differ in little but their members' names. A file is a collection, one feature,
 * a bare geometry, or a list or sequence of those.
 */
final class JsonFeatures {
    private static final int MAX_LIST_CHARS = 1000;
    private static final String CUT_SHORT = "exceededTransferLimit";

    /** What {@link #readCoordinates} returns for one position, which it leaves in {@link #position}. */
    private static final Object POSITION = new Object();

    private final JsonParser json;
    private final Layer layer;
    private final ReadRequest request;
    private final double[] position = new double[2];
    private boolean cutShort;

    private record Property(String name, String value, boolean isNumber) {}

    /** Any object of the format. Its members may come in any order. */
    private static final class Item {
        String type = "";
        String id = "";
        boolean isCollection;
        Object coordinates = List.of();
        final List<Property> properties = new ArrayList<>();
        final List<Item> geometries = new ArrayList<>(1);

        String property(String name, String fallback) {
            return properties.stream()
                    .filter(property -> property.name().equals(name))
                    .map(Property::value)
                    .findFirst()
                    .orElse(fallback);
        }
    }

    private JsonFeatures(JsonParser json, Layer layer, ReadRequest request) {
        this.json = json;
        this.layer = layer;
        this.request = request;
    }

    static void read(ReadRequest request, String format, Layer layer) throws IOException {
        boolean cutShort = Json.read(TextInput.of(request), format, json -> {
            JsonFeatures file = new JsonFeatures(json, layer, request);
            while (json.nextToken() != null) {
                // A script may dump a bare list of features.
                if (json.currentToken() != JsonToken.START_ARRAY && json.currentToken() != JsonToken.END_ARRAY) {
                    file.readFeature();
                }
            }
            return file.cutShort;
        });
        if (cutShort) {
            request.warn("the server sent only part of the layer (" + CUT_SHORT + "), so streets are missing."
                    + " Download the whole layer, or fetch the rest with resultOffset and put all pages in one file");
        }
    }

    private void readFeature() throws IOException {
        int line = json.currentTokenLocation().getLineNr();
        Item item = readItem();
        if (item.isCollection || item.type.equals("FeatureCollection")) {
            // Of several pages in one file, only the last must be complete.
            cutShort = item.property(CUT_SHORT, "").equals("true");
            return;
        }
        layer.addRow(line);
        for (Property property : item.properties) {
            layer.set(layer.field(property.name()), property.value(), property.isNumber());
        }
        layer.setFeatureId(item.id);
        collect(item);
    }

    private Item readItem() throws IOException {
        Json.expect(json, JsonToken.START_OBJECT);
        Item item = new Item();
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String member = json.currentName();
            if (json.nextToken() != JsonToken.VALUE_NULL) {
                readMember(member, item);
            }
        }
        return item;
    }

    private void readMember(String member, Item item) throws IOException {
        switch (member) {
            case "type" -> item.type = readText();
            case "id" -> item.id = readText();
            case "attribution" -> layer.setCredit(readText());
            case "crs" -> layer.setSystem(readSystem());
            case "properties" -> readProperties(item.properties);
            case "coordinates" -> item.coordinates = readCoordinates();
            case "geometry" -> item.geometries.add(readItem());
            case "features", "geometries" -> {
                Json.expect(json, JsonToken.START_ARRAY);
                item.isCollection |= member.equals("features");
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    if (member.equals("features")) {
                        readFeature();
                    } else {
                        item.geometries.add(readItem());
                    }
                }
            }
            default -> readEsriMember(member, item);
        }
    }

    private void readEsriMember(String member, Item item) throws IOException {
        switch (member) {
            case "attributes" -> {
                item.type = item.type.isEmpty() ? "Feature" : item.type;
                readProperties(item.properties);
            }
            case "paths", "rings" -> {
                item.type = member.equals("paths") ? "MultiLineString" : "Polygon";
                item.coordinates = readCoordinates();
            }
            case "x", "points" -> {
                item.type = item.type.isEmpty() ? "Point" : item.type;
                json.skipChildren();
            }
            case "spatialReference" -> {
                Item system = new Item();
                readProperties(system.properties);
                String code = system.property("latestWkid", system.property("wkid", ""));
                layer.setSystem(code.isEmpty() ? system.property("wkt", "") : "EPSG:" + code.replace(".0", ""));
            }
            case CUT_SHORT -> item.properties.add(new Property(CUT_SHORT, readText(), false));
            case "curvePaths", "curveRings" ->
                throw request.error("it holds curves; ask the server again with returnTrueCurves=false");
            case "transform" -> {
                if (json.currentToken() == JsonToken.START_OBJECT && item.type.isEmpty()) {
                    throw request.error("its points are quantised; ask again without quantizationParameters");
                }
                json.skipChildren();
            }
            case "error" -> {
                Item error = new Item();
                readProperties(error.properties);
                if (!error.property("code", "").isEmpty()) {
                    throw request.error("this is a server's error, not a layer: "
                            + TextInput.quote(error.property("message", "")) + "; download it again");
                }
            }
            default -> json.skipChildren();
        }
    }

    private String readSystem() throws IOException {
        if (json.currentToken().isScalarValue()) {
            return readText();
        }
        Item system = readItem();
        return system.property("name", "EPSG:" + system.property("code", "unknown"));
    }

    private void readProperties(List<Property> properties) throws IOException {
        // Some libraries write no properties as an empty array.
        if (json.currentToken() == JsonToken.START_OBJECT) {
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                JsonToken token = json.nextToken();
                if (token == JsonToken.START_OBJECT && name.equals("tags")) {
                    readProperties(properties);
                } else {
                    // Python writes a missing value as NaN. A line can stand in for a length, but not for a cost.
                    boolean missing = json.isNaN() && !name.matches("(?i).*cost|weight");
                    String value = readText();
                    properties.add(new Property(name, missing ? "" : value, token.isNumeric()));
                }
            }
        }
        json.skipChildren();
    }

    private String readText() throws IOException {
        if (json.currentToken() == JsonToken.START_ARRAY) {
            StringJoiner parts = new StringJoiner(" / ");
            while (json.nextToken() != JsonToken.END_ARRAY) {
                boolean nested = json.currentToken() == JsonToken.START_OBJECT;
                String part = readText();
                if (parts.length() < MAX_LIST_CHARS) {
                    parts.add(nested ? "{...}" : part);
                }
            }
            return parts.toString();
        }
        json.skipChildren();
        return json.currentToken().isScalarValue() && json.currentToken() != JsonToken.VALUE_NULL ? json.getText() : "";
    }

    /** Returns {@link #POSITION}, a line as x and y in turn, or a list of what this method returns. */
    private Object readCoordinates() throws IOException {
        Json.expect(json, JsonToken.START_ARRAY);
        if (json.nextToken() != JsonToken.START_ARRAY && json.currentToken() != JsonToken.END_ARRAY) {
            readPosition();
            return POSITION;
        }
        List<Object> parts = new ArrayList<>();
        double[] line = new double[8];
        int size = 0;
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            Object part = readCoordinates();
            if (part == POSITION) {
                line = size == line.length ? Arrays.copyOf(line, 2 * size) : line;
                line[size++] = position[0];
                line[size++] = position[1];
            } else {
                parts.add(part);
            }
            if (size > 0 && !parts.isEmpty()) {
                throw new JsonParseException(json, "a list mixes positions and lists of them");
            }
        }
        return size > 0 ? Arrays.copyOf(line, size) : parts;
    }

    private void readPosition() throws IOException {
        for (int axis = 0; axis < 2; axis++) {
            position[axis] = Json.coordinate(json);
            if (Double.isNaN(position[axis])) {
                throw new JsonParseException(
                        json, "a position needs two numbers of at most 12 digits before the point");
            }
            json.nextToken();
        }
        for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
            json.skipChildren();
        }
        layer.countPoints(1);
    }

    private void collect(Item item) {
        switch (item.type) {
            case "LineString" -> layer.addLine(lineOf(item.coordinates));
            case "MultiLineString" -> linesOf(item.coordinates).forEach(layer::addLine);
            case "Polygon" -> layer.addPolygon(linesOf(item.coordinates));
            case "MultiPolygon" -> listOf(item.coordinates).forEach(polygon -> layer.addPolygon(linesOf(polygon)));
            case "Feature", "GeometryCollection" -> item.geometries.forEach(this::collect);
            case "Point", "MultiPoint" -> {}
            default -> {
                // Esri names no types, and writes an empty geometry as an empty object.
                if (!item.type.isEmpty() || !List.of().equals(item.coordinates)) {
                    throw error("the type " + TextInput.quote(item.type) + " is not one of GeoJSON's; export it again");
                }
                item.geometries.forEach(this::collect);
            }
        }
    }

    private List<double[]> linesOf(Object coordinates) {
        return listOf(coordinates).stream().map(this::lineOf).toList();
    }

    private double[] lineOf(Object coordinates) {
        if (coordinates instanceof double[] line) {
            return line;
        }
        if (!listOf(coordinates).isEmpty()) {
            throw error("the coordinates are nested too deeply for the geometry's type");
        }
        return new double[0];
    }

    private List<?> listOf(Object coordinates) {
        if (coordinates instanceof List<?> list) {
            return list;
        }
        throw error("the coordinates are not nested deeply enough for the geometry's type");
    }

    private InputException error(String cause) {
        return layer.error(layer.rowCount() - 1, cause);
    }
}
