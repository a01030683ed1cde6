package org.mcpp.io.geo;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.mcpp.api.ReadRequest;
import org.mcpp.io.shared.TextInput;

/** The nodes and edges of a GraphML file. */
final class GraphMl {
    final Map<String, Point> nodes = new LinkedHashMap<>();
    final List<Edge> edges = new ArrayList<>();
    final Map<String, String> graphData = new HashMap<>();
    boolean namesDegrees;

    private final Properties.Maker rows;
    private final Map<String, String> keyNames = new HashMap<>();
    private final Map<String, Map<String, String>> defaults = new HashMap<>();
    private boolean sawGraph;

    /** An edge. Its key tells it from those parallel to it, and its shape is empty if the file gives none. */
    record Edge(String source, String target, String key, boolean directed, Properties row, List<Point> shape) {}

    private GraphMl(ReadRequest request) {
        rows = new Properties.Maker(request);
    }

    static GraphMl read(ReadRequest request) throws IOException {
        GraphMl file = new GraphMl(request);
        Xml.read(request, "graphml", xml -> {
            switch (xml.name()) {
                case "key" -> file.readKey(xml);
                case "graph" -> file.readGraph(xml);
                default -> {}
            }
        });
        return file;
    }

    private void readKey(Xml xml) throws XMLStreamException {
        String name = xml.attribute("attr.name");
        Map<String, String> defaultsOfKind = defaults.computeIfAbsent(xml.attribute("for"), kind -> new HashMap<>());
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
        boolean directed = !xml.attribute("edgedefault").equals("undirected");
        xml.children(child -> {
            switch (child.name()) {
                case "data" -> graphData.put(keyName(child), child.text());
                case "node" -> readNode(child);
                case "edge" -> readEdge(child, directed);
                case "hyperedge" -> throw child.error("a hyperedge is no street; use edges with two ends");
                default -> {}
            }
        });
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

    private void readNode(Xml xml) throws XMLStreamException {
        String id = xml.attribute("id");
        Map<String, String> data = readData(xml);
        String x = data.getOrDefault("x", data.getOrDefault("lon", ""));
        String y = data.getOrDefault("y", data.getOrDefault("lat", ""));
        namesDegrees |= !data.containsKey("x") && data.containsKey("lon");
        Point place = x.isEmpty() && y.isEmpty()
                ? new Point(Double.NaN, Double.NaN)
                : new Point(Xml.coordinate(x), Xml.coordinate(y));
        if (!place.isKnown() && !(x.isEmpty() && y.isEmpty())) {
            throw xml.error("node " + TextInput.quote(id) + " needs two numbers as its coordinates");
        }
        if (nodes.put(id, place) != null) {
            throw xml.error("an earlier node has the id " + TextInput.quote(id) + " too; give each its own");
        }
    }

    private void readEdge(Xml xml, boolean directedByDefault) throws XMLStreamException {
        String source = xml.attribute("source");
        String target = xml.attribute("target");
        String key = xml.attribute("id");
        String directed = xml.attribute("directed");
        int line = xml.line();
        Map<String, String> data = readData(xml);
        Properties row = rows.make(line, "the edge from " + TextInput.quote(source), data);
        edges.add(new Edge(
                source,
                target,
                key,
                directed.isEmpty() ? directedByDefault : directed.equals("true"),
                row,
                shapeOf(data.getOrDefault("geometry", ""), row)));
    }

    private static List<Point> shapeOf(String text, Properties row) {
        if (text.isEmpty()) {
            return List.of();
        }
        List<Point> shape = new ArrayList<>();
        if (text.startsWith("LINESTRING") && text.endsWith(")")) {
            for (String pair :
                    text.substring(text.indexOf('(') + 1, text.length() - 1).split(",", -1)) {
                String[] numbers = pair.strip().split(" ", -1);
                shape.add(new Point(Xml.coordinate(numbers[0]), Xml.coordinate(numbers.length > 1 ? numbers[1] : "")));
            }
        }
        if (shape.size() < 2 || !shape.stream().allMatch(Point::isKnown)) {
            throw row.error("its geometry must have the form LINESTRING (x y, x y, ...)");
        }
        return shape;
    }
}
