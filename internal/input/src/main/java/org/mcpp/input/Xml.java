package org.mcpp.input;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;

/** Walks the elements of an XML file by their local names. It reads no DTD and no outside entity. */
public final class Xml {
    /** These count even escaped quotes, and in newer JDKs they stop a large map. No other entity is expanded. */
    private static final List<String> ENTITY_LIMITS =
            List.of("jdk.xml.totalEntitySizeLimit", "jdk.xml.maxGeneralEntitySizeLimit");

    private final XMLStreamReader reader;
    private final XmlSource source;
    private final ReadRequest request;
    private int depth;

    /** Reads the element at hand, or as much of it as it wants. */
    @FunctionalInterface
    public interface Visitor {
        /** Is called at the element's start tag. */
        void visit(Xml element) throws XMLStreamException;
    }

    private Xml(XmlSource source, ReadRequest request) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Devices often use prefixes that they never declare.
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        ENTITY_LIMITS.forEach(limit -> factory.setProperty(limit, 0));
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        reader = factory.createXMLStreamReader(source);
        this.source = source;
        this.request = request;
    }

    /** Tells whether the start of a file is XML that has an element of this name. */
    public static boolean mentions(String head, String element) {
        return head.stripLeading().startsWith("<")
                && Pattern.compile("<(\\w{1,40}:)?" + element + "[\\s>]")
                        .matcher(head)
                        .find();
    }

    /** Visits the children of a file's root, which must have the given name. */
    public static void read(TextInput text, String root, Visitor visitor) throws IOException {
        read(text, List.of(root), visitor);
    }

    /** Visits the children of a file's root, which must have one of the given names. */
    public static void read(TextInput text, List<String> roots, Visitor visitor) throws IOException {
        ReadRequest request = text.request();
        String root = String.join("> or <", roots);
        try (Reader reader = text.open()) {
            Xml xml = new Xml(new XmlSource(reader, request), request);
            while (xml.depth == 0) {
                xml.next();
            }
            if (!roots.contains(xml.name())) {
                throw xml.error(
                        "the root element is <%s>, not <%s>; this is another kind of file".formatted(xml.name(), root));
            }
            xml.children(visitor);
            // A second document behind the first must not pass unseen.
            while (xml.reader.hasNext()) {
                xml.next();
            }
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException cause) {
                throw cause;
            }
            String message = String.valueOf(e.getMessage());
            throw request.error(
                    e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber()),
                    "the XML is broken or cut short (%.200s); save it again as one <%s> document"
                            .formatted(
                                    message.substring(message.lastIndexOf('\n') + 1)
                                            .replace("Message: ", ""),
                                    root));
        }
    }

    private int next() throws XMLStreamException {
        source.beginPart();
        int event = reader.next();
        if (event == XMLStreamConstants.START_ELEMENT && ++depth > TextInput.MAX_DEPTH) {
            throw error("elements are nested deeper than the limit of " + TextInput.MAX_DEPTH);
        }
        depth -= event == XMLStreamConstants.END_ELEMENT ? 1 : 0;
        return event;
    }

    /** Visits the children of the element at hand. */
    public void children(Visitor visitor) throws XMLStreamException {
        int own = depth;
        while (depth >= own) {
            if (next() == XMLStreamConstants.START_ELEMENT && depth == own + 1) {
                visitor.visit(this);
            }
        }
    }

    /** Reads the element's own text, without that of its children. */
    public String text() throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        int own = depth;
        while (depth >= own) {
            int event = next();
            if (depth == own && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                text.append(reader.getText());
            }
            if (text.length() > TextInput.MAX_VALUE_CHARS) {
                throw error("a text is longer than the limit of 16 million characters");
            }
        }
        return text.toString().strip();
    }

    /** Returns the element's name without a prefix. */
    public String name() {
        String name = reader.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** Returns an attribute without surrounding spaces, or the empty string. */
    public String attribute(String name) {
        String value = reader.getAttributeValue(null, name);
        return value == null ? "" : value.strip();
    }

    /** Returns the line at hand, from 1. */
    public int line() {
        return reader.getLocation().getLineNumber();
    }

    /** Returns an exception to throw, which names the file and this line before the cause. */
    public InputException error(String cause) {
        return request.error(line(), cause);
    }
}
