package org.mcpp.io.geo;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import javax.xml.stream.XMLStreamException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.input.Xml;
import org.mcpp.layer.Column;
import org.mcpp.layer.Layer;
import org.mcpp.layer.Shapes;

/** Parses GraphML. An edge is a row. */
final class GraphMl {
    private static final int MAX_ITEMS = 5_000_000;
    private static final int ITEMS_BEFORE_COUNTING = 300_000;

    private final TextInput text;
    private final Layer layer;
    private final Map<String, String> graphData = new HashMap<>();
    private final Map<String, String> keyNames = new HashMap<>();
    private final Map<String, Map<String, String>> defaults = new HashMap<>();
    private final Shapes shapes;
    private boolean sawGraph;
    private int itemCount;

    private GraphMl(ReadRequest request, Layer layer) throws IOException {
        text = TextInput.of(request);
        this.layer = layer;
        shapes = new Shapes(layer);
    }

    static void read(ReadRequest request, Layer layer) throws IOException {
        GraphMl file = new GraphMl(request, layer);
        Xml.read(file.text, "graphml", xml -> {
            switch (xml.name()) {
                case "key" -> file.readKey(xml);
                case "graph" -> file.readGraph(xml);
                default -> {}
            }
        });
        layer.setSystem(file.graphData.getOrDefault("crs", ""));
        if (file.graphData.getOrDefault("created_with", "").startsWith("OSMnx")
                || file.graphData.containsKey("streets_per_node")) {
            layer.graph().markOsmnx();
        }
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
            if (++itemCount == ITEMS_BEFORE_COUNTING) {
                countItems();
            }
        });
    }

    /** Looks ahead, so that a file past the limit is refused before it fills the memory. */
    private void countItems() {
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
        Map<String, String> data = new LinkedHashMap<>(defaults.getOrDefault("all", Map.of()));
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
        boolean placed = !(x.isEmpty() && y.isEmpty());
        if (placed && Double.isNaN(Numbers.coordinate(x) + Numbers.coordinate(y))) {
            throw xml.error("node " + TextInput.quote(id) + " needs two numbers as its coordinates");
        }
        if (!layer.graph().addNode(id, Numbers.coordinate(x), Numbers.coordinate(y), placed && !plain)) {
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
        layer.addRow(xml.line());
        layer.graph().setEdge(source, target, key, directed);
        Map<String, String> data = readData(xml);
        String shape = Objects.requireNonNullElse(data.remove("geometry"), "");
        data.forEach(layer::set);
        if (!shape.isEmpty()) {
            shapes.addText(shape);
        }
    }
}
