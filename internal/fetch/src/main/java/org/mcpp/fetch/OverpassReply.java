package org.mcpp.fetch;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads a reply to its end, since Overpass reports a time-out or a lack of memory only after part of the data. */
final class OverpassReply {
    private final ServiceClient client;
    private final FetchListener listener;
    private long ways;
    private long relations;
    private String date = "";

    private OverpassReply(ServiceClient client, FetchListener listener) {
        this.client = client;
        this.listener = listener;
    }

    /** Returns what a whole reply holds, and throws the client's failure for any other. */
    static Overpass.Contents check(Path file, ServiceClient client, FetchListener listener) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // These count even escaped quotes.
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        OverpassReply reply = new OverpassReply(client, listener);
        boolean isMap = false;
        try (InputStream in = ReplyCache.open(file)) {
            XMLStreamReader xml = factory.createXMLStreamReader(new InputStreamReader(in, StandardCharsets.UTF_8));
            isMap = nextElement(xml) && xml.getLocalName().equals("osm");
            while (isMap && nextElement(xml)) {
                reply.visit(xml);
            }
        } catch (XMLStreamException | IOException e) {
            if (isMap) {
                throw client.failure("broke off its reply before the end of the map");
            }
        }
        if (!isMap) {
            throw client.failure("sent something other than a map" + ServiceClient.quote(file));
        }
        return new Overpass.Contents(reply.ways, reply.relations, reply.date);
    }

    private static boolean nextElement(XMLStreamReader xml) throws XMLStreamException {
        while (xml.hasNext()) {
            if (xml.next() == XMLStreamReader.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    private void visit(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "way" -> ways++;
            case "relation" -> relations++;
            case "meta" -> {
                String base = xml.getAttributeValue(null, "osm_base");
                date = base == null ? date : "%.30s".formatted(base);
            }
            case "remark" -> {
                String remark = "%.240s".formatted(xml.getElementText().strip());
                if (remark.contains("error")) {
                    throw client.failure("gave up part of the way: '" + remark + "'. A smaller area may work");
                }
                listener.warned("Overpass says '" + remark + "'");
            }
            default -> {}
        }
    }
}
