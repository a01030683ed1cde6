package org.mcpp.io.osm;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamException;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.input.Xml;
import org.mcpp.io.osm.Extract.Member;

/** Parses OpenStreetMap XML as the main site, Overpass and JOSM write it. */
final class XmlParser {
    private final Extract extract;
    private final Map<String, String> tags = new HashMap<>();
    private final List<Member> members = new ArrayList<>();
    private long[] nodes = new long[64];
    private int nodeCount;

    XmlParser(Extract extract) {
        this.extract = extract;
    }

    void parse(TextInput text) throws IOException {
        Xml.read(text, "osm", xml -> {
            switch (xml.name()) {
                case "remark" -> extract.remark(xml.text());
                // The main site ends a download with this element when it gives up.
                case "error" -> extract.remark("error: " + xml.text());
                case "node", "way", "relation" -> readObject(xml);
                default -> {}
            }
        });
    }

    private void readObject(Xml xml) throws XMLStreamException {
        String kind = xml.name();
        long id = id(xml, "id");
        int version = Versions.parse(xml.attribute("version"));
        if (xml.attribute("action").equals("delete") || xml.attribute("visible").equals("false")) {
            extract.deleted(kind, id, version);
            return;
        }
        if (kind.equals("node")) {
            place(xml, id);
        }
        nodeCount = 0;
        tags.clear();
        members.clear();
        xml.children(this::readPart);
        switch (kind) {
            case "node" -> extract.nodeTags(id, version, tags);
            case "way" -> extract.way(id, version, Arrays.copyOf(nodes, nodeCount), tags);
            default -> extract.relation(id, version, members, tags);
        }
    }

    private void readPart(Xml xml) {
        switch (xml.name()) {
            case "tag" -> tags.put(xml.attribute("k"), xml.attribute("v"));
            case "nd" -> addNode(xml);
            case "member" -> members.add(new Member(xml.attribute("type"), id(xml, "ref"), xml.attribute("role")));
            default -> {}
        }
        extract.checkParts(nodeCount + tags.size() + members.size());
    }

    private void addNode(Xml xml) {
        if (nodeCount == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * nodeCount);
        }
        nodes[nodeCount++] = id(xml, "ref");
        place(xml, nodes[nodeCount - 1]);
    }

    private void place(Xml xml, long node) {
        String lat = xml.attribute("lat");
        String lon = xml.attribute("lon");
        if (lat.isEmpty() && lon.isEmpty()) {
            return;
        }
        double latitude = Numbers.coordinate(lat);
        double longitude = Numbers.coordinate(lon);
        if (Double.isNaN(latitude + longitude)) {
            throw xml.error("node " + node + " needs both lat and lon as numbers");
        }
        extract.point(node, latitude, longitude);
    }

    private static long id(Xml xml, String name) {
        try {
            return Long.parseLong(xml.attribute(name));
        } catch (NumberFormatException e) {
            throw xml.error("<%s> needs a whole number as its %s".formatted(xml.name(), name));
        }
    }
}
