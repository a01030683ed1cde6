package org.mcpp.io.osm;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.io.osm.Extract.Member;

/** Parses OpenStreetMap XML as the main site, Overpass and JOSM write it. It reads no DTD and no outside entity. */
final class XmlParser {
    private static final int MAX_DEPTH = 100;

    private final ReadRequest request;
    private final Extract extract;
    private final Map<String, String> tags = new HashMap<>();
    private final List<Member> members = new ArrayList<>();
    private long[] nodes = new long[64];
    private int nodeCount;
    private int depth;
    private long id;
    private String kind = "";

    XmlParser(ReadRequest request, Extract extract) {
        this.request = request;
        this.extract = extract;
    }

    void parse(Reader text) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT) {
                    start(xml);
                } else if (event == XMLStreamConstants.END_ELEMENT && --depth == 1) {
                    finishObject();
                }
            }
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException cause) {
                throw cause;
            }
            String message = String.valueOf(e.getMessage());
            throw request.error(
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
                    "the XML is broken or cut short (%s); download the map again"
                            .formatted(message.substring(message.lastIndexOf('\n') + 1)
                                    .replace("Message: ", "")));
        }
    }

    private void start(XMLStreamReader xml) throws XMLStreamException {
        String name = xml.getLocalName();
        if (++depth > MAX_DEPTH) {
            throw error(xml, "elements are nested deeper than the limit of " + MAX_DEPTH);
        } else if (depth == 1 && !name.equals("osm")) {
            throw error(xml, "the root element is <" + name + ">, not <osm>; export the map as OpenStreetMap data");
        } else if (depth == 2 && name.equals("remark")) {
            extract.remark(xml.getElementText());
            depth--;
        } else if (depth == 2) {
            startObject(xml, name);
        } else if (depth == 3 && !kind.isEmpty()) {
            switch (name) {
                case "tag" -> tags.put(attribute(xml, "k"), attribute(xml, "v"));
                case "nd" -> addNode(xml);
                case "member" ->
                    members.add(new Member(attribute(xml, "type"), id(xml, "ref"), attribute(xml, "role")));
                default -> {}
            }
        }
    }

    private void startObject(XMLStreamReader xml, String name) {
        boolean known = name.equals("node") || name.equals("way") || name.equals("relation");
        if (known
                && !attribute(xml, "action").equals("delete")
                && !attribute(xml, "visible").equals("false")) {
            kind = name;
            id = id(xml, "id");
            if (name.equals("node")) {
                place(xml, id);
            }
        }
    }

    private void addNode(XMLStreamReader xml) {
        if (nodeCount == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * nodeCount);
        }
        nodes[nodeCount++] = id(xml, "ref");
        place(xml, nodes[nodeCount - 1]);
    }

    private void place(XMLStreamReader xml, long node) {
        String latitude = attribute(xml, "lat");
        if (!latitude.isEmpty()) {
            try {
                extract.point(node, Double.parseDouble(latitude), Double.parseDouble(attribute(xml, "lon")));
            } catch (NumberFormatException e) {
                throw error(xml, "node " + node + " needs lat and lon as numbers with a decimal point");
            }
        }
    }

    private void finishObject() {
        switch (kind) {
            case "node" -> extract.nodeTags(id, tags);
            case "way" -> extract.way(id, Arrays.copyOf(nodes, nodeCount), tags);
            case "relation" -> extract.relation(id, members, tags);
            default -> {}
        }
        kind = "";
        nodeCount = 0;
        tags.clear();
        members.clear();
    }

    private long id(XMLStreamReader xml, String name) {
        try {
            return Long.parseLong(attribute(xml, name).strip());
        } catch (NumberFormatException e) {
            throw error(xml, "<%s> needs a whole number as its %s".formatted(xml.getLocalName(), name));
        }
    }

    private static String attribute(XMLStreamReader xml, String name) {
        String value = xml.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    private InputException error(XMLStreamReader xml, String cause) {
        return request.error(xml.getLocation().getLineNumber(), cause);
    }
}
