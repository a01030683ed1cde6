package org.mcpp.io.benchmark;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Packing;
import org.mcpp.input.TextInput;
import org.mcpp.model.Gtsp;

/** Reads GTSPLIB files. In a plain TSPLIB file each node is a cluster of its own. */
public final class GtsplibReader implements InstanceReader {
    @Override
    public String id() {
        return "gtsplib";
    }

    @Override
    public String description() {
        return "Generalised travelling salesman problems in GTSPLIB or TSPLIB format";
    }

    @Override
    public Set<String> options() {
        return Set.of(TextInput.ENCODING);
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        String text = TextInput.head(head).toUpperCase(Locale.ROOT);
        if (text.contains("DIMENSION") && (text.contains("GTSP_SETS") || text.contains("EDGE_WEIGHT_TYPE"))) {
            return Match.CONTENT;
        }
        boolean named = Stream.of(".gtsp", ".tsp", ".atsp").anyMatch(Packing.plainName(fileName)::endsWith);
        return named ? Match.NAME : Match.NONE;
    }

    @Override
    public Gtsp read(ReadRequest request) throws IOException {
        try (Words words = Words.of(request)) {
            return new GtsplibParser(request, words).parse();
        }
    }
}
