package org.mcpp.io.geo;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/** Writes small files, and describes what was read from them. */
final class Samples {
    final List<String> said = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    private final Path file;

    Samples(Path folder) {
        file = folder.resolve("sample");
    }

    /** Single quotes stand for double ones. */
    static String line(String properties, String coordinates) {
        return "{'geometry':{'coordinates':%s,'type':'LineString'},'properties':{%s},'type':'Feature'}"
                .formatted(coordinates, properties);
    }

    static String collection(String... features) {
        return ("{'type':'FeatureCollection','features':[" + String.join(",\n", features) + "]}").replace('\'', '"');
    }

    ReadRequest request(String content, String... options) throws IOException {
        return request(content.getBytes(StandardCharsets.UTF_8), options);
    }

    ReadRequest request(byte[] content, String... options) throws IOException {
        return request(Files.write(file, content), options);
    }

    ReadRequest request(Path existing, String... options) {
        Options all = Options.none();
        for (int i = 0; i < options.length; i += 2) {
            all = all.with(options[i], options[i + 1]);
        }
        said.clear();
        warnings.clear();
        return ReadRequest.of(
                existing,
                all,
                warning -> {
                    said.add(warning);
                    warnings.add(warning);
                },
                said::add);
    }

    /** Lists each link as its id, its ends and its two costs, with a question mark if it is optional. */
    static List<String> links(Problem problem) {
        Network network = problem.network();
        return IntStream.range(0, network.linkCount())
                .mapToObj(link -> String.join(
                        " ",
                        network.linkId(link) + (problem.isRequired(link) ? "" : "?"),
                        network.junctionId(network.tail(Arcs.forward(link))),
                        network.junctionId(network.head(Arcs.forward(link))),
                        cost(network, Arcs.forward(link)),
                        cost(network, Arcs.backward(link))))
                .toList();
    }

    private static String cost(Network network, int arc) {
        return network.isOpen(arc)
                ? network.scale().toDecimal(network.cost(arc)).toString()
                : "x";
    }

    static void assertRefused(String cause, Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
