package org.mcpp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.testkit.PluginChecks.forSeeds;
import static org.mcpp.testkit.PluginChecks.test;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.mcpp.api.InputException;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Instance;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

/** The contract of {@link InstanceReader}. */
final class ReaderChecks {
    private static final int HEAD_BYTES = 1 << 16;
    private static final List<String> TROUBLE =
            List.of("", "-", "-1", "0", "99999999999999999999", "1e999", "NaN", "\"", ",", ".", " ", "\n", "<", "é");

    private final InstanceReader reader;
    private final Path sample;
    private final String name;

    ReaderChecks(InstanceReader reader, Path sample) {
        this.reader = reader;
        this.sample = sample;
        name = sample.getFileName().toString().toLowerCase(Locale.ROOT);
    }

    Stream<DynamicTest> tests() {
        return Stream.of(
                test(
                        "recognises the sample",
                        () -> assertNotEquals(Match.NONE, recognise(name, Files.readAllBytes(sample)))),
                forSeeds("does not claim random bytes", 50, 1, this::recogniseNoise),
                forSeeds(
                        "reads the same, also from several threads",
                        8,
                        4,
                        seed -> assertEquals(outline(read(sample)), outline(read(sample)))),
                test("refuses an empty file", () -> assertThrows(InputException.class, () -> readCopy(new byte[0]))),
                forSeeds("reads or refuses a damaged file, and never crashes", 200, 1, this::readDamaged));
    }

    private Match recognise(String fileName, byte[] content) {
        return reader.recognise(fileName, Arrays.copyOf(content, Math.min(content.length, HEAD_BYTES)));
    }

    private void recogniseNoise(int seed) {
        byte[] noise = new byte[seed * seed];
        new Random(seed).nextBytes(noise);
        assertNotEquals(Match.CONTENT, recognise("noise", noise));
    }

    private Instance read(Path file) throws IOException {
        return reader.read(ReadRequest.of(file, Options.none(), warning -> {}, note -> {}));
    }

    private static List<String> outline(Instance instance) {
        if (instance instanceof Gtsp gtsp) {
            return IntStream.range(0, gtsp.nodeCount())
                    .mapToObj(node -> gtsp.clusterOf(node) + " " + gtsp.cost(0, node))
                    .toList();
        }
        Network network = ((Problem) instance).network();
        return IntStream.range(0, network.arcCount())
                .mapToObj(arc -> network.junctionId(network.tail(arc)) + " " + network.cost(arc))
                .toList();
    }

    private void readDamaged(int seed) throws IOException {
        byte[] good = Files.readAllBytes(sample);
        Random random = new Random(31L * seed);
        int from = random.nextInt(good.length);
        int to = seed % 4 == 0 ? good.length : Math.min(good.length, from + random.nextInt(4));
        ByteArrayOutputStream damaged = new ByteArrayOutputStream();
        damaged.write(good, 0, from);
        damaged.writeBytes(TROUBLE.get(random.nextInt(TROUBLE.size())).getBytes(StandardCharsets.UTF_8));
        damaged.write(good, to, good.length - to);
        assertNotNull(recognise(name, damaged.toByteArray()));
        try {
            readCopy(damaged.toByteArray());
        } catch (InputException refusal) {
            String message = String.valueOf(refusal.getMessage());
            assertTrue(message.contains(name), "Name the file, as ReadRequest.error does: " + message);
        }
    }

    private void readCopy(byte[] content) throws IOException {
        Path copy = Files.createTempFile("copy-", "-" + name);
        try {
            assertNotNull(read(Files.write(copy, content)));
        } finally {
            Files.delete(copy);
        }
    }
}
