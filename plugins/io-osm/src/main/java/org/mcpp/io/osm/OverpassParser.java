package org.mcpp.io.osm;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcpp.input.Json;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.io.osm.Extract.Member;

/** Parses the JSON of Overpass and of the main site's API. */
final class OverpassParser {

    private final Extract extract;

    /** An element, a member or a point of a way's geometry. Their fields may come in any order. */
    private static final class Item {
        String type = "";
        String role = "";

        @Nullable
        Long id;

        double latitude = Double.NaN;
        double longitude = Double.NaN;
        int version = Versions.UNKNOWN;
        boolean visible = true;
        final List<Long> nodes = new ArrayList<>();
        final Map<String, String> tags = new HashMap<>();
        List<Item> geometry = List.of();
        List<Item> members = List.of();
    }

    OverpassParser(Extract extract) {
        this.extract = extract;
    }

    void parse(TextInput text) throws IOException {
        Json.read(text, "OpenStreetMap JSON", json -> {
            // Downloads may have been joined into one file.
            while (json.nextToken() != null) {
                readDocument(json);
            }
            return extract;
        });
    }

    private void readDocument(JsonParser json) throws IOException {
        Json.expect(json, JsonToken.START_OBJECT);
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            JsonToken value = json.nextToken();
            if (field.equals("elements")) {
                Json.expect(json, JsonToken.START_ARRAY);
                while (json.nextToken() != JsonToken.END_ARRAY) {
                    add(item(json), json);
                }
            } else if (value == JsonToken.VALUE_STRING && (field.equals("remark") || field.equals("error"))) {
                extract.remark((field.equals("error") ? "error: " : "") + json.getText());
            }
            json.skipChildren();
        }
    }

    private void add(Item item, JsonParser json) throws IOException {
        if (!item.visible) {
            extract.deleted(item.type, idOf(item, json), item.version);
            return;
        }
        switch (item.type) {
            case "node" -> {
                place(idOf(item, json), item);
                extract.nodeTags(idOf(item, json), item.version, item.tags);
            }
            case "way" -> {
                for (int i = 0; i < Math.min(item.nodes.size(), item.geometry.size()); i++) {
                    place(item.nodes.get(i), item.geometry.get(i));
                }
                long[] nodes = item.nodes.stream().mapToLong(Long::longValue).toArray();
                extract.way(idOf(item, json), item.version, nodes, item.tags);
            }
            case "relation" -> {
                List<Member> members = new ArrayList<>();
                for (Item member : item.members) {
                    members.add(new Member(member.type, idOf(member, json), member.role));
                }
                extract.relation(idOf(item, json), item.version, members, item.tags);
            }
            case "" -> throw new JsonParseException(json, "an element has no type");
            default -> {}
        }
    }

    private static long idOf(Item item, JsonParser json) throws JsonParseException {
        if (item.id == null) {
            throw new JsonParseException(json, "a " + item.type + " has no id");
        }
        return item.id;
    }

    private void place(long node, Item item) {
        if (!Double.isNaN(item.latitude) || !Double.isNaN(item.longitude)) {
            extract.point(node, item.latitude, item.longitude);
        }
    }

    private Item item(JsonParser json) throws IOException {
        Item item = new Item();
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return item;
        }
        Json.expect(json, JsonToken.START_OBJECT);
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            JsonToken value = json.nextToken();
            if (value == JsonToken.VALUE_NULL) {
                continue;
            }
            switch (field) {
                case "type" -> item.type = json.getText();
                case "role" -> item.role = json.getText();
                case "id", "ref" -> item.id = id(json);
                case "lat" -> item.latitude = degrees(json);
                case "lon" -> item.longitude = degrees(json);
                case "version" -> item.version = Versions.parse(json.getText());
                case "visible" -> item.visible = !json.getText().equals("false");
                case "geometry" -> item.geometry = items(json);
                case "members" -> item.members = items(json);
                case "nodes" -> {
                    Json.expect(json, JsonToken.START_ARRAY);
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        item.nodes.add(id(json));
                        extract.checkParts(item.nodes.size());
                    }
                }
                case "tags" -> readTags(json, item.tags);
                default -> {}
            }
            json.skipChildren();
        }
        return item;
    }

    private List<Item> items(JsonParser json) throws IOException {
        Json.expect(json, JsonToken.START_ARRAY);
        List<Item> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(item(json));
            extract.checkParts(items.size());
        }
        return items;
    }

    private void readTags(JsonParser json, Map<String, String> tags) throws IOException {
        Json.expect(json, JsonToken.START_OBJECT);
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            if (json.nextToken() != JsonToken.VALUE_NULL) {
                tags.put(key, json.getText().strip());
            }
            extract.checkParts(tags.size());
            json.skipChildren();
        }
    }

    /** A script may have put the id in quotes, or made it 12.0. */
    private static long id(JsonParser json) throws IOException {
        if (json.currentToken() == JsonToken.VALUE_NUMBER_INT) {
            return json.getLongValue();
        }
        try {
            return Numbers.parse(String.valueOf(json.getText()).strip(), '.').longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new JsonParseException(json, "an id must be a whole number", e);
        }
    }

    private static double degrees(JsonParser json) throws IOException {
        double value = Json.coordinate(json);
        if (Double.isNaN(value)) {
            throw new JsonParseException(json, "lat and lon must be numbers");
        }
        return value;
    }
}
