package org.mcpp.io.geo;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.io.shared.TextInput;

/** Walks the elements of an XML file by their local names. It reads no DTD and no outside entity. */
final class Xml {
    private static final int MAX_DEPTH = 100;

    private final XMLStreamReader reader;
    private final ReadRequest request;
    private int depth;

    /** Reads the element at hand, or as much of it as it wants. */
    interface Visitor {
        void visit(Xml element) throws XMLStreamException;
    }

    private Xml(XMLStreamReader reader, ReadRequest request) {
        this.reader = reader;
        this.request = request;
    }

    /** Visits the children of a file's root, which must have the given name. */
    static void read(ReadRequest request, String root, Visitor visitor) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Devices often use prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try (Reader text = TextInput.open(request)) {
            Xml xml = new Xml(factory.createXMLStreamReader(fromFirstTag(text)), request);
            while (xml.depth == 0) {
                xml.next();
            }
            if (!xml.name().equals(root)) {
                throw xml.error(
                        "the root element is <%s>, not <%s>; this is another kind of file".formatted(xml.name(), root));
            }
            xml.children(visitor);
        } catch (XMLStreamException e) {
            String message = String.valueOf(e.getMessage());
            throw request.error(
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
                    "this is not a <%s> file, or is cut short (%s); export it again"
                            .formatted(
                                    root,
                                    message.substring(message.lastIndexOf('\n') + 1)
                                            .replace("Message: ", "")));
        }
    }

    /** XML allows no space before its declaration, but files have some. */
    private static Reader fromFirstTag(Reader text) throws IOException {
        Reader buffered = new BufferedReader(text);
        do {
            buffered.mark(1);
        } while (Character.isWhitespace(buffered.read()));
        buffered.reset();
        return buffered;
    }

    private int next() throws XMLStreamException {
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
            throw error("elements are nested deeper than the limit of " + MAX_DEPTH);
        }
        depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        return event;
    }

    void children(Visitor visitor) throws XMLStreamException {
        int own = depth;
        while (depth >= own) {
            if (next() == XMLStreamConstants.START_ELEMENT && depth == own + 1) {
                visitor.visit(this);
            }
        }
    }

    /** Reads the element's own text, without that of its children. */
    String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int own = depth;
        while (depth >= own) {
            int event = next();
            if (depth == own && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                text.append(reader.getText());
            }
        }
        return text.toString().strip();
    }

    String name() {
        String name = reader.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** Returns an attribute, or the empty string. */
    String attribute(String name) {
        String value = reader.getAttributeValue(null, name);
        return value == null ? "" : value;
    }

    int line() {
        return reader.getLocation().getLineNumber();
    }

    /** Returns a coordinate, which may have a decimal comma, or NaN if the text is none. */
    static double coordinate(String text) {
        try {
            double value = Double.parseDouble(text.replace(',', '.'));
            return Math.abs(value) <= GeoJson.MAX_COORDINATE ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    InputException error(String cause) {
        return request.error(line(), cause);
    }
}
