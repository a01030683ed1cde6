package org.mcpp.io.osm;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.ReadRequest;
import org.mcpp.io.osm.Extract.Member;

/** Parses the JSON of Overpass and of the main site's API. */
final class OverpassParser {
    private static final int MAX_DEPTH = 100;

    private final ReadRequest request;
    private final Extract extract;

    /** An element, a member or a point of a way's geometry. Their fields may come in any order. */
    private static final class Item {
        String type = "";
        String role = "";

        @Nullable
        Long id;

        double latitude = Double.NaN;
        double longitude = Double.NaN;
        boolean visible = true;
        final List<Long> nodes = new ArrayList<>();
        final Map<String, String> tags = new HashMap<>();
        List<Item> geometry = List.of();
        List<Item> members = List.of();
    }

    OverpassParser(ReadRequest request, Extract extract) {
        this.request = request;
        this.extract = extract;
    }

    void parse(Reader text) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(MAX_DEPTH)
                        .build())
                .build();
        JsonParser json = factory.createParser(text);
        try {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String field = json.currentName();
                json.nextToken();
                if (field.equals("elements")) {
                    expect(json, JsonToken.START_ARRAY);
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        add(item(json), json);
                    }
                } else if (field.equals("remark")) {
                    extract.remark(json.getText());
                }
                json.skipChildren();
            }
        } catch (JsonProcessingException e) {
            throw request.error(
                    json.currentLocation().getLineNr(),
                    "the JSON is broken or cut short (%s); download the map again"
                            .formatted(e.getOriginalMessage().split(" \\(|\n", 2)[0]));
        }
    }

    private void add(Item item, JsonParser json) throws IOException {
        if (!item.visible) {
            return;
        }
        switch (item.type) {
            case "node" -> {
                place(idOf(item, json), item);
                extract.nodeTags(idOf(item, json), item.tags);
            }
            case "way" -> {
                for (int i = 0; i < Math.min(item.nodes.size(), item.geometry.size()); i++) {
                    place(item.nodes.get(i), item.geometry.get(i));
                }
                long[] nodes = item.nodes.stream().mapToLong(Long::longValue).toArray();
                extract.way(idOf(item, json), nodes, item.tags);
            }
            case "relation" -> {
                List<Member> members = new ArrayList<>();
                for (Item member : item.members) {
                    members.add(new Member(member.type, idOf(member, json), member.role));
                }
                extract.relation(idOf(item, json), members, item.tags);
            }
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
        if (!Double.isNaN(item.latitude)) {
            extract.point(node, item.latitude, item.longitude);
        }
    }

    private static Item item(JsonParser json) throws IOException {
        Item item = new Item();
        if (json.currentToken() == JsonToken.VALUE_NULL) {
            return item;
        }
        expect(json, JsonToken.START_OBJECT);
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String field = json.currentName();
            JsonToken value = json.nextToken();
            switch (field) {
                case "type" -> item.type = json.getText();
                case "role" -> item.role = json.getText();
                case "id", "ref" -> item.id = json.getLongValue();
                case "lat" -> item.latitude = json.getDoubleValue();
                case "lon" -> item.longitude = json.getDoubleValue();
                case "visible" -> item.visible = value != JsonToken.VALUE_FALSE;
                case "geometry" -> item.geometry = items(json);
                case "members" -> item.members = items(json);
                case "nodes" -> {
                    expect(json, JsonToken.START_ARRAY);
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        item.nodes.add(json.getLongValue());
                    }
                }
                case "tags" -> readTags(json, item.tags);
                default -> {}
            }
            json.skipChildren();
        }
        return item;
    }

    private static List<Item> items(JsonParser json) throws IOException {
        expect(json, JsonToken.START_ARRAY);
        List<Item> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            items.add(item(json));
        }
        return items;
    }

    private static void readTags(JsonParser json, Map<String, String> tags) throws IOException {
        expect(json, JsonToken.START_OBJECT);
        while (json.nextToken() == JsonToken.FIELD_NAME) {
            String key = json.currentName();
            json.nextToken();
            tags.put(key, json.getText());
            json.skipChildren();
        }
    }

    private static void expect(JsonParser json, JsonToken token) throws JsonParseException {
        if (json.currentToken() != token) {
            throw new JsonParseException(json, "expected " + token.asString());
        }
    }
}
