package org.mcpp.io.geo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.input.Xml;
import org.mcpp.layer.Column;

/** The nodes and edges of a GraphML file. */
final class GraphMl {
    private static final int MAX_ITEMS = 5_000_000;
    private static final int ITEMS_BEFORE_COUNTING = 300_000;
    private static final Pattern SPACES = Pattern.compile("\\s+");

    final Map<String, Point> nodes = new LinkedHashMap<>();
    final List<Edge> edges = new ArrayList<>();
    final Map<String, String> graphData = new HashMap<>();
    boolean namesDegrees;

    private final TextInput text;
    private final Properties.Maker rows;
    private final Map<String, String> keyNames = new HashMap<>();
    private final Map<String, Map<String, String>> defaults = new HashMap<>();
    private boolean sawGraph;
    private boolean counted;

    /** An edge. Its key tells it from those parallel to it, and its shape is empty if the file gives none. */
    record Edge(String source, String target, String key, boolean directed, Properties row, List<Point> shape) {}

    private GraphMl(ReadRequest request) throws IOException {
        text = TextInput.of(request);
        rows = new Properties.Maker(request);
    }

    static GraphMl read(ReadRequest request) throws IOException {
        GraphMl file = new GraphMl(request);
        Xml.read(file.text, "graphml", xml -> {
            switch (xml.name()) {
                case "key" -> file.readKey(xml);
                case "graph" -> file.readGraph(xml);
                default -> {}
            }
        });
        return file;
    }

    private void readKey(Xml xml) throws XMLStreamException {
        if (sawGraph) {
            throw xml.error("a key follows the graph; move it before the graph");
        }
        String name = xml.attribute("attr.name");
        String kind = xml.attribute("for").isEmpty() ? "all" : xml.attribute("for");
        Map<String, String> defaultsOfKind = defaults.computeIfAbsent(kind, key -> new HashMap<>());
        keyNames.put(xml.attribute("id"), name);
        xml.children(child -> {
            if (child.name().equals("default")) {
                defaultsOfKind.put(name, child.text());
            }
        });
    }

    private void readGraph(Xml xml) throws XMLStreamException {
        if (sawGraph) {
            throw xml.error("there is a second graph; save one graph to a file");
        }
        sawGraph = true;
        boolean directed = switch (xml.attribute("edgedefault").toLowerCase(Locale.ROOT)) {
            case "", "directed" -> true;
            case "undirected" -> false;
            default -> throw xml.error("edgedefault must be directed or undirected");
        };
        xml.children(child -> {
            switch (child.name()) {
                case "data" -> graphData.put(keyName(child), child.text());
                case "node" -> readNode(child);
                case "edge" -> readEdge(child, directed);
                case "hyperedge" -> throw child.error("a hyperedge is no street; use edges with two ends");
                default -> {}
            }
            if (!counted && nodes.size() + edges.size() >= ITEMS_BEFORE_COUNTING) {
                countItems();
            }
        });
    }

    /** Looks ahead, so that a file past the limit is refused before it fills the memory. */
    private void countItems() {
        counted = true;
        int[] count = {0};
        try {
            Xml.read(
                    text,
                    "graphml",
                    graph -> graph.children(item -> {
                        if (++count[0] > MAX_ITEMS) {
                            throw item.error("the nodes and edges pass the limit of five million; cut the graph down");
                        }
                    }));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String keyName(Xml data) {
        return keyNames.getOrDefault(data.attribute("key"), data.attribute("key"));
    }

    private Map<String, String> readData(Xml xml) throws XMLStreamException {
        Map<String, String> data = new HashMap<>(defaults.getOrDefault("all", Map.of()));
        data.putAll(defaults.getOrDefault(xml.name(), Map.of()));
        xml.children(child -> {
            if (child.name().equals("graph")) {
                throw child.error("a graph within a graph cannot be read; ungroup the nodes");
            }
            data.put(keyName(child), child.text());
        });
        return data;
    }

    /** The network takes both ways of storing an accent for one id, so the nodes here must too. */
    private static String idOf(Xml xml, String attribute) {
        return Normalizer.normalize(xml.attribute(attribute), Normalizer.Form.NFC);
    }

    private void readNode(Xml xml) throws XMLStreamException {
        String id = idOf(xml, "id");
        Map<String, String> data = readData(xml);
        if (id.isEmpty()) {
            throw xml.error("a node has no id; give each one");
        }
        boolean plain = !valueOf(Column.X, data).isEmpty();
        String x = valueOf(plain ? Column.X : Column.LON, data);
        String y = valueOf(plain || x.isEmpty() ? Column.Y : Column.LAT, data);
        namesDegrees |= !plain && !x.isEmpty();
        Point place = x.isEmpty() && y.isEmpty()
                ? new Point(Double.NaN, Double.NaN)
                : new Point(Numbers.coordinate(x), Numbers.coordinate(y));
        if (!place.isKnown() && !(x.isEmpty() && y.isEmpty())) {
            throw xml.error("node " + TextInput.quote(id) + " needs two numbers as its coordinates");
        }
        if (nodes.put(id, place) != null) {
            throw xml.error("an earlier node has the id " + TextInput.quote(id) + " too; give each its own");
        }
    }

    /** The exact name goes first, since a file may have both {@code x} and {@code X}. */
    private static String valueOf(Column column, Map<String, String> data) {
        String exact = data.get(column.header());
        return exact != null
                ? exact
                : data.entrySet().stream()
                        .filter(entry -> column.rank(entry.getKey()) >= 0)
                        .map(Map.Entry::getValue)
                        .findFirst()
                        .orElse("");
    }

    private void readEdge(Xml xml, boolean directedByDefault) throws XMLStreamException {
        String source = idOf(xml, "source");
        String target = idOf(xml, "target");
        String key = xml.attribute("id");
        boolean directed = switch (xml.attribute("directed").toLowerCase(Locale.ROOT)) {
            case "" -> directedByDefault;
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw xml.error("directed must be true or false");
        };
        int line = xml.line();
        Map<String, String> data = readData(xml);
        Properties row = rows.make(line, "the edge from " + TextInput.quote(source), data);
        edges.add(new Edge(source, target, key, directed, row, shapeOf(data.getOrDefault("geometry", ""), row)));
    }

    private static List<Point> shapeOf(String text, Properties row) {
        if (text.isEmpty()) {
            return List.of();
        }
        List<Point> shape = new ArrayList<>();
        if (text.regionMatches(true, 0, "LINESTRING", 0, 10) && text.endsWith(")")) {
            for (String pair :
                    text.substring(text.indexOf('(') + 1, text.length() - 1).split(",", -1)) {
                String[] numbers = SPACES.split(pair.strip(), -1);
                shape.add(new Point(
                        Numbers.coordinate(numbers[0]), Numbers.coordinate(numbers.length > 1 ? numbers[1] : "")));
            }
        }
        if (shape.size() < 2 || !shape.stream().allMatch(Point::isKnown)) {
            throw row.error("its geometry must have the form LINESTRING (x y, x y, ...)");
        }
        return shape;
    }
}
