package org.mcpp.io.geo;

import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Packing;
import org.mcpp.input.TextInput;
import org.mcpp.input.Xml;
import org.mcpp.layer.LinkCollector;
import org.mcpp.model.Problem;

/** Reads GraphML, above all as OSMnx writes it. */
public final class GraphMlReader implements InstanceReader {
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
    public Set<String> options() {
        Set<String> options = new HashSet<>(LinkCollector.OPTIONS);
        options.add(Space.OPTION);
        return options;
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        if (Xml.mentions(TextInput.head(head), "graphml")) {
            return Match.CONTENT;
        }
        return Packing.plainName(fileName).endsWith(".graphml") ? Match.NAME : Match.NONE;
    }

    @Override
    public Problem read(ReadRequest request) throws IOException {
        return new EdgeNetwork(GraphMl.read(request), request).build();
    }
}
