package org.mcpp.io.benchmark;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Packing;
import org.mcpp.input.TextInput;
import org.mcpp.model.Problem;

/** Reads the format of the arc routing instances of Corberán, Plana and Sanchis. */
public final class CorberanReader implements InstanceReader {
    @Override
    public String id() {
        return "corberan";
    }

    @Override
    public String description() {
        return "The arc routing benchmark format of Corberan, Plana and Sanchis";
    }

    @Override
    public Set<String> options() {
        return Set.of(TextInput.ENCODING, "departure", "speed");
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        String text = TextInput.head(head).toUpperCase(Locale.ROOT);
        if (text.contains("VERTICES") && text.contains("RISTAS_REQ") && !text.contains("DEMANDA")) {
            return Match.CONTENT;
        }
        return text.stripLeading().startsWith("NOMBRE")
                        || Packing.plainName(fileName).endsWith(".dat")
                ? Match.NAME
                : Match.NONE;
    }

    @Override
    public Problem read(ReadRequest request) throws IOException {
        try (Words words = Words.of(request)) {
            return new CorberanParser(request, words).parse();
        }
    }
}
