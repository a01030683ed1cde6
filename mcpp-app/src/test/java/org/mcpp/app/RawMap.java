package org.mcpp.app;

import crosby.binary.BinaryParser;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The objects of an OpenStreetMap file, read by plain code that shares nothing with the product. */
final class RawMap {
    final Map<Long, Place> places = new HashMap<>();
    final Map<Long, Item> nodes = new HashMap<>();
    final Map<Long, Item> ways = new HashMap<>();
    final Map<Long, Item> relations = new HashMap<>();

    /** Latitude and longitude in ten-millionths of a degree. */
    record Place(long lat, long lon) {
        static Place of(double lat, double lon) {
            return new Place(Math.round(lat * 1e7), Math.round(lon * 1e7));
        }

        static Place of(String lat, String lon) {
            return of(Double.parseDouble(lat), Double.parseDouble(lon));
        }
    }

    /** A way's nodes are its members under "nd", and a relation's are under role and type, as in "via way". */
    record Item(Map<String, String> tags, Map<String, List<Long>> members) {
        Item() {
            this(new HashMap<>(), new HashMap<>());
        }

        List<Long> list(String name) {
            return members.computeIfAbsent(name, key -> new ArrayList<>());
        }

        /** Returns the value of the first of some keys that is present, or the empty string. */
        String tag(String... keys) {
            return Arrays.stream(keys)
                    .filter(tags::containsKey)
                    .findFirst()
                    .map(tags::get)
                    .orElse("");
        }
    }

    RawMap(Path file) throws IOException, SAXException, ParserConfigurationException {
        String name = file.toString();
        try (InputStream in = Files.newInputStream(file)) {
            if (name.endsWith(".pbf")) {
                new BlockInputStream(in, new Pbf()).process();
            } else if (name.endsWith(".json")) {
                readSkeleton(Files.readString(file));
            } else {
                SAXParserFactory.newDefaultInstance()
                        .newSAXParser()
                        .parse(name.endsWith(".gz") ? new GZIPInputStream(in) : in, new Xml());
            }
        }
    }

    /** Reads Overpass JSON without tags, whose ways all count as ordinary streets. */
    private void readSkeleton(String json) {
        Pattern.compile("\"id\":(\\d+),\"lat\":([-\\d.]+),\"lon\":([-\\d.]+)")
                .matcher(json)
                .results()
                .forEach(node -> places.put(Long.valueOf(node.group(1)), Place.of(node.group(2), node.group(3))));
        Pattern.compile("\"id\":(\\d+),\"nodes\":\\[([\\d,]+)]")
                .matcher(json)
                .results()
                .forEach(way -> {
                    Item item = add(ways, Long.parseLong(way.group(1)));
                    item.tags().put("highway", "residential");
                    Arrays.stream(way.group(2).split(",")).map(Long::valueOf).forEach(item.list("nd")::add);
                });
    }

    private static Item add(Map<Long, Item> items, long id) {
        return items.computeIfAbsent(id, key -> new Item());
    }

    private final class Xml extends DefaultHandler {
        private Item item = new Item();

        @Override
        public void startElement(String uri, String localName, String name, Attributes values) {
            switch (name) {
                case "node" -> {
                    item = add(nodes, number(values, "id"));
                    places.put(number(values, "id"), Place.of(values.getValue("lat"), values.getValue("lon")));
                }
                case "way" -> item = add(ways, number(values, "id"));
                case "relation" -> item = add(relations, number(values, "id"));
                case "tag" -> item.tags().put(values.getValue("k"), values.getValue("v"));
                case "nd" -> item.list("nd").add(number(values, "ref"));
                case "member" ->
                    item.list(values.getValue("role") + " " + values.getValue("type"))
                            .add(number(values, "ref"));
                default -> {}
            }
        }

        private long number(Attributes values, String name) {
            return Long.parseLong(values.getValue(name));
        }
    }

    private final class Pbf extends BinaryParser {
        @Override
        protected void parseDense(Osmformat.DenseNodes dense) {
            long id = 0;
            long lat = 0;
            long lon = 0;
            int at = 0;
            for (int i = 0; i < dense.getIdCount(); i++, at++) {
                id += dense.getId(i);
                lat += dense.getLat(i);
                lon += dense.getLon(i);
                places.put(id, Place.of(parseLat(lat), parseLon(lon)));
                for (; at < dense.getKeysValsCount() && dense.getKeysVals(at) != 0; at += 2) {
                    tagged(nodes, id, List.of(dense.getKeysVals(at)), List.of(dense.getKeysVals(at + 1)));
                }
            }
        }

        @Override
        protected void parseNodes(List<Osmformat.Node> plain) {
            for (Osmformat.Node node : plain) {
                places.put(node.getId(), Place.of(parseLat(node.getLat()), parseLon(node.getLon())));
                tagged(nodes, node.getId(), node.getKeysList(), node.getValsList());
            }
        }

        @Override
        protected void parseWays(List<Osmformat.Way> found) {
            for (Osmformat.Way way : found) {
                Item item = tagged(ways, way.getId(), way.getKeysList(), way.getValsList());
                long node = 0;
                for (long delta : way.getRefsList()) {
                    node += delta;
                    item.list("nd").add(node);
                }
            }
        }

        @Override
        protected void parseRelations(List<Osmformat.Relation> found) {
            for (Osmformat.Relation relation : found) {
                Item item = tagged(relations, relation.getId(), relation.getKeysList(), relation.getValsList());
                long member = 0;
                for (int i = 0; i < relation.getMemidsCount(); i++) {
                    member += relation.getMemids(i);
                    String type = List.of("node", "way", "relation")
                            .get(relation.getTypes(i).getNumber());
                    item.list(getStringById(relation.getRolesSid(i)) + " " + type)
                            .add(member);
                }
            }
        }

        private Item tagged(Map<Long, Item> items, long id, List<Integer> keys, List<Integer> values) {
            Item item = add(items, id);
            for (int i = 0; i < keys.size(); i++) {
                item.tags().put(getStringById(keys.get(i)), getStringById(values.get(i)));
            }
            return item;
        }

        @Override
        protected void parse(Osmformat.HeaderBlock header) {}

        @Override
        public void complete() {}
    }
}
