package org.mcpp.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.api.InputException;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.Options;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.ReadRequest;
import org.mcpp.api.WriteRequest;
import org.mcpp.model.Geometry;
import org.mcpp.model.Instance;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;

/** Reading and writing, through made-up plugins. */
class FilesTest {
    private final Fakes fakes = new Fakes();

    @TempDir
    Path folder;

    private Path source;

    private record Reader(String id, Match match, Problem problem) implements InstanceReader {
        @Override
        public String description() {
            return "";
        }

        @Override
        public Match recognise(String fileName, byte[] head) {
            return match;
        }

        @Override
        public Instance read(ReadRequest request) {
            return problem;
        }
    }

    /** Writes a file and a part, and then fails if its id says so. */
    private record Writer(String id) implements PlanWriter {
        @Override
        public String description() {
            return "";
        }

        @Override
        public Set<String> extensions() {
            return Set.of(id);
        }

        @Override
        public Set<String> options() {
            return Set.of(id + "-style");
        }

        @Override
        public void write(Plan plan, WriteRequest request) throws IOException {
            request.open().write('n');
            request.openPart("-2").write('n');
            if (id.equals("full")) {
                throw new IOException("No space left on device");
            }
        }
    }

    @BeforeEach
    void makeSource() throws IOException {
        source = Files.writeString(folder.resolve("in-2.good"), "input");
    }

    private Mcpp engine(Problem problem) {
        return fakes.with(
                new Reader("vague", InstanceReader.Match.NAME, problem),
                new Reader("sure", InstanceReader.Match.CONTENT, problem),
                new Writer("good"),
                new Writer("full"),
                Fakes.first("lap", 1, request -> Fakes.offerLaps(request, 1)));
    }

    @Test
    void theBestMatchReadsUnlessOneIsNamed() {
        Mcpp mcpp = engine(Fakes.triangle());
        assertEquals("sure", mcpp.read(source).format());
        assertEquals(
                "vague",
                mcpp.read(source, Options.none().with("format", "vague")).format());
    }

    @Test
    void optionsThatNobodyHeedsAreWarnedOfOnce() {
        Mcpp mcpp = engine(Fakes.triangle());
        Options options =
                Options.none().with("profile", "x").with("good-style", "x").with("full-style", "x");
        mcpp.checkOutputs(mcpp.read(source, options.with("start", "a")), folder.resolve("out.good"));
        assertEquals(
                List.of("--profile has no effect on sure input", "--full-style has no effect on the outputs asked for"),
                fakes.warnings);
    }

    @Test
    void aFailedOutputHarmsNoOldFileAndStopsNoOther() throws IOException {
        Mcpp mcpp = engine(Fakes.triangle());
        Path old = Files.writeString(folder.resolve("old.full"), "old");
        Result result = mcpp.solve(mcpp.read(source));
        InputException error =
                assertThrows(InputException.class, () -> mcpp.write(result, old, folder.resolve("new.good")));
        assertTrue(error.getMessage().contains("old.full: cannot write it: No space left"), error.getMessage());
        assertEquals("old", Files.readString(old));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(
                    List.of("in-2.good", "new-2.good", "new.good", "old.full"),
                    files.map(file -> file.getFileName().toString()).sorted().toList());
        }
    }

    @Test
    void theInputIsNeverOverwrittenNotByALinkNorByAPart() throws IOException {
        Mcpp mcpp = engine(Fakes.triangle());
        Input input = mcpp.read(source);
        Path link = Files.createSymbolicLink(folder.resolve("link.good"), source);
        assertThrows(InputException.class, () -> mcpp.checkOutputs(input, link));
        assertThrows(InputException.class, () -> mcpp.write(mcpp.solve(input), folder.resolve("in.good")));
        assertEquals("input", Files.readString(source));
    }

    @Test
    void outputsAreCheckedForTheirFolderAndExtension() {
        Mcpp mcpp = engine(Fakes.triangle());
        Input input = mcpp.read(source);
        assertThrows(InputException.class, () -> mcpp.checkOutputs(input, folder.resolve("missing/out.good")));
        String message = assertThrows(InputException.class, () -> mcpp.checkOutputs(input, folder.resolve("a.doc")))
                .getMessage();
        assertTrue(message.contains("Use one of: .full, .good"), message);
    }

    @Test
    void startAndEndEachMeanSomethingAlone() {
        Mcpp mcpp = engine(Fakes.triangle());
        assertEquals("1 to 1, closed", ends(mcpp, "start", "b"));
        assertEquals("-1 to -1, closed", ends(mcpp, "start", "any"));
        assertEquals("-1 to 2, open", ends(mcpp, "end", "c"));
        assertEquals("-1 to -1, open", ends(mcpp, "end", "any"));
        assertEquals("0 to 0, closed", ends(mcpp, "routes", "2"));
        assertThrows(InputException.class, () -> ends(mcpp, "start", "nowhere"));
        assertThrows(InputException.class, () -> ends(mcpp, "start", "50,8"));
    }

    @Test
    void aPointSnapsPastAStrayPieceButNotAwayFromADistantIsland() {
        NetworkBuilder builder = Network.builder();
        builder.addTwoWay("town", "edge", BigDecimal.valueOf(5000));
        builder.addTwoWay("stray", "stray2", BigDecimal.ONE);
        builder.addTwoWay("island", "island2", BigDecimal.TEN);
        double[] points = {8, 50, 8, 49.9, 8, 50.001, 8, 50.0011, 8, 50.1, 8, 50.101};
        Mcpp mcpp = engine(Problem.builder(builder.build())
                .geometry(Geometry.of(Geometry.Kind.GEOGRAPHIC, points))
                .build());
        assertEquals("0 to 0, closed", ends(mcpp, "start", "50.001, 8"));
        assertEquals("4 to 4, closed", ends(mcpp, "start", "50.1,8"));
        assertThrows(InputException.class, () -> ends(mcpp, "start", "8,50"));
    }

    private String ends(Mcpp mcpp, String option, String value) {
        Problem problem =
                (Problem) mcpp.read(source, Options.none().with(option, value)).instance();
        return problem.start() + " to " + problem.end() + (problem.isClosed() ? ", closed" : ", open");
    }
}
