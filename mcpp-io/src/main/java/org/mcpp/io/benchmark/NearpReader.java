package org.mcpp.io.benchmark;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;
import org.mcpp.model.Problem;

/** Reads instances of the node, edge and arc routing problem, as SINTEF publishes them. */
public final class NearpReader implements InstanceReader {
    @Override
    public String id() {
        return "nearp";
    }

    @Override
    public String description() {
        return "The NEARP benchmark format, with demands on junctions, edges and arcs";
    }

    @Override
    public Set<String> options() {
        return Set.of(TextInput.ENCODING);
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        String text = TextInput.head(head).toUpperCase(Locale.ROOT);
        return text.contains("#REQUIRED N") && text.contains("#NODES") ? Match.CONTENT : Match.NONE;
    }

    @Override
    public Problem read(ReadRequest request) throws IOException {
        try (Words words = Words.of(request)) {
            return new NearpParser(request, words).parse();
        }
    }
}
