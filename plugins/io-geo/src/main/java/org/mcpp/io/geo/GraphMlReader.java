package org.mcpp.io.geo;

import java.io.IOException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;
import org.mcpp.input.Xml;
import org.mcpp.layer.Layer;

/** Reads GraphML, above all as OSMnx writes it. */
public final class GraphMlReader extends LayerReader {

    /** Makes the reader. */
    public GraphMlReader() {}

    @Override
    public String id() {
        return "graphml";
    }

    @Override
    public String description() {
        return "GraphML as OSMnx writes it; a pair of opposite arcs is one two-way street";
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        if (Xml.mentions(TextInput.head(head), "graphml")) {
            return Match.CONTENT;
        }
        return isNamed(fileName, ".graphml") ? Match.NAME : Match.NONE;
    }

    @Override
    Layer newLayer(ReadRequest request) {
        return new Layer(request, Layer.Kind.GRAPH, Layer.MAX_BINARY_POINTS);
    }

    @Override
    void parse(ReadRequest file, Purpose purpose, Layer layer) throws IOException {
        GraphMl.read(file, layer);
    }
}
