package org.mcpp.io;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.io.table.EdgeListReader;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/** Writes a test's input files, and keeps what the readers say about them. */
public final class Inputs {
    public final List<String> warnings = new ArrayList<>();
    public final List<String> notes = new ArrayList<>();
    private final Path folder;

    public Inputs(Path folder) {
        this.folder = folder;
    }

    /** Returns a path in the public data, or skips the test. */
    public static Path data(String name) {
        Path path = Path.of(System.getProperty("mcpp.data", "absent"), name);
        assumeTrue(Files.exists(path), "the public data is not at " + path);
        return path;
    }

    /** Takes names and values in turn. */
    public static Options options(String... settings) {
        Options options = Options.none();
        for (int i = 0; i < settings.length; i += 2) {
            options = options.with(settings[i], settings[i + 1]);
        }
        return options;
    }

    public ReadRequest of(Path file, String... settings) {
        return ReadRequest.of(file, options(settings), warnings::add, notes::add);
    }

    public ReadRequest of(byte[] content, String... settings) throws IOException {
        return of(Files.write(folder.resolve("input"), content), settings);
    }

    public ReadRequest of(String text, String... settings) throws IOException {
        return of(text.getBytes(StandardCharsets.UTF_8), settings);
    }

    public Problem table(String text, String... settings) throws IOException {
        return new EdgeListReader().read(of(text, settings));
    }

    /** Spells each link as "id from>to forward/backward name", with a dash for closed and a ? if optional. */
    public static List<String> links(Problem problem) {
        Network network = problem.network();
        List<String> links = new ArrayList<>();
        for (int link = 0; link < network.linkCount(); link++) {
            int arc = Arcs.forward(link);
            links.add("%s %s>%s %s/%s%s %s"
                    .formatted(
                            network.linkId(link),
                            network.junctionId(network.tail(arc)),
                            network.junctionId(network.head(arc)),
                            cost(network, arc),
                            cost(network, Arcs.reverse(arc)),
                            problem.isRequired(link) ? "" : "?",
                            network.linkName(link))
                    .strip());
        }
        return links;
    }

    private static String cost(Network network, int arc) {
        return network.isOpen(arc)
                ? network.scale().toDecimal(network.cost(arc)).toPlainString()
                : "-";
    }

    public static void assertRefused(String expected, Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.contains(expected), message);
    }
}
