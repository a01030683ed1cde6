package org.mcpp.io.benchmark;

import java.io.IOException;
import java.util.Locale;
import java.util.Set;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;
import org.mcpp.model.Problem;

/** Reads the capacitated arc routing instances of CARPLIB, with keys in Spanish or in English. */
public final class CarplibReader implements InstanceReader {
    @Override
    public String id() {
        return "carplib";
    }

    @Override
    public String description() {
        return "The CARPLIB benchmark format of capacitated arc routing";
    }

    @Override
    public Set<String> options() {
        return Set.of(TextInput.ENCODING);
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        String text = TextInput.head(head).toUpperCase(Locale.ROOT);
        return (text.contains("CAPACIDAD") && text.contains("ARISTAS_REQ"))
                        || (text.contains("CAPACITY") && text.contains("EDGES_REQ"))
                ? Match.CONTENT
                : Match.NONE;
    }

    @Override
    public Problem read(ReadRequest request) throws IOException {
        try (Words words = Words.of(request)) {
            return new CarplibParser(request, words).parse();
        }
    }
}
