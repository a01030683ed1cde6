package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever a ranked plugin does wrong, {@code auto} gives the route that it would without it, and one warning. */
class FaultyPluginsIT {
    private static final String FEATURES = "public Set<Feature> features() { return EnumSet.allOf(Feature.class); }";
    private static final String RANK = "public int rank(Problem p) { return 999; }";
    private static final String GREEDY = "public boolean isAnytime() { return true; }"
            + "public int threadsWanted(Problem p, int all) { return all; }";

    @TempDir
    static Path folder;

    private static String rightCost;

    @BeforeAll
    static void solveWithoutAPlugin() {
        Image.run(folder, "generate", "--vertices", 150, "-o", "in.csv").expect(0);
        rightCost = Image.run(folder, "solve", "in.csv")
                .expect(0)
                .says("proven optimal")
                .row("Cost");
        assertNotEquals(
                rightCost,
                Image.run(folder, "solve", "in.csv", "--solver", "flow").row("Cost"));
    }

    private static String solving(String body) {
        return "public void solve(RouteRequest r) { " + body + " }";
    }

    static Stream<Arguments> faults() {
        String ranked = FEATURES + RANK;
        return Stream.of(
                        List.of(
                                "delegated its own",
                                ranked + solving("r.delegate(RouteRequest.of(r.problem(), r.budget()));")),
                        List.of(
                                "bound is false",
                                ranked + GREEDY + solving("r.offerBound(r.best().get().objective());")),
                        List.of("did not stop", ranked + solving("hang();")),
                        List.of("did not stop", ranked + GREEDY + solving("hang();")),
                        List.of("no route exists", ranked + solving("throw new NoRouteException(\"none\");")),
                        List.of("StackOverflow", ranked + solving("solve(r);")),
                        List.of("OutOfMemory", ranked + solving("long[] all = new long[Integer.MAX_VALUE];")),
                        List.of("no answer", ranked + solving("") + "public Solver() { hang(); }"),
                        List.of(
                                "no answer",
                                FEATURES + solving("") + "public int rank(Problem p) { hang(); return 1; }"),
                        List.of(
                                "no answer",
                                RANK + solving("") + "public Set<Feature> features() { hang(); return null; }"),
                        List.of("oops", ranked + solving("") + "public Solver() { throw new Error(\"oops\"); }"),
                        List.of(
                                "oops",
                                FEATURES + solving("") + "public int rank(Problem p) { throw new Error(\"oops\"); }"),
                        List.of(
                                "oops",
                                RANK + solving("") + "public Set<Feature> features() { throw new Error(\"oops\"); }"))
                .map(fault -> Arguments.of(fault.toArray()));
    }

    private static void assertHarmless(Path jar, String cause) {
        Image.Outcome outcome =
                Image.run(folder, "solve", "in.csv", "--plugin-path", jar).expect(0);
        outcome.says("faulty.jar", cause, "proven optimal");
        assertEquals(rightCost, outcome.row("Cost"));
        assertEquals(1, outcome.err().lines().count(), outcome.err());
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void aFaultySolverHarmsNothing(String cause, String members, @TempDir Path own) throws IOException {
        assertHarmless(PluginJar.buildProvider(own.resolve("a/faulty.jar"), "RouteSolver", "x", members), cause);
    }

    @Test
    void aReaderThatClaimsEveryFileGetsNone(@TempDir Path own) throws IOException {
        String members = "public Match recognise(String name, byte[] head) { return Match.CONTENT; }"
                + "public Instance read(ReadRequest r) { throw r.error(\"not mine\"); }";
        assertHarmless(
                PluginJar.buildProvider(own.resolve("a/faulty.jar"), "InstanceReader", "a", members), "every file");
    }

    @Test
    void aJarInTheImagesFolderCannotTakeOurId(@TempDir Path own) throws IOException {
        Image.run(Image.command(own, "cp", "-R", Image.HOME, "copy")).expect(0);
        PluginJar.buildProvider(own.resolve("copy/plugins/a.jar"), "RouteSolver", "exact", FEATURES + solving(""));
        Image.Outcome outcome = Image.run(Image.command(folder, own.resolve("copy/bin/mcpp"), "solve", "in.csv"));
        assertEquals(
                rightCost,
                outcome.expect(0).says("a.jar is left out", "proven optimal").row("Cost"));
    }

    @Test
    void aThirdPartysProofBearsItsName(@TempDir Path own) throws IOException {
        String members = FEATURES
                + solving("RouteRequest part = RouteRequest.of(r.problem(), r.budget()); r.delegate(part);"
                        + "r.offer(part.best().get().routes()); r.offerBound(r.best().get().objective());");
        Path jar = PluginJar.buildProvider(own.resolve("a/bold.jar"), "RouteSolver", "bold", members);
        Image.Outcome outcome = Image.run(
                folder,
                "solve",
                "in.csv",
                "--plugin-path",
                jar,
                "--solver",
                "bold",
                "-o",
                own.resolve("p.json"),
                "-o",
                own.resolve("p.txt"));
        assertEquals("0 % (on the word of the plugin 'bold')", outcome.expect(0).row("Gap"));
        assertTrue(Files.readString(own.resolve("p.json")).contains("boundAuthor"));
        assertTrue(Files.readString(own.resolve("p.txt")).contains("plugin 'bold'"));

        for (String how : List.of("--threads=2", "--process")) {
            Path results = own.resolve(how.substring(2));
            Image.run(
                            folder,
                            "bench",
                            "in.csv",
                            "--plugin-path",
                            jar,
                            "--solver=bold",
                            "--reference=bold",
                            "--runs=1",
                            "--time-limit=1s",
                            how,
                            "-o",
                            results)
                    .expect(0)
                    .says(
                            "In 1 run of bold, the proof or gap rests on the word of the plugin 'bold'",
                            "proven optimal on the word of the plugin 'bold'");
            assertTrue(Files.readString(results.resolve("runs.csv")).strip().endsWith(",bold"));
            assertTrue(Files.readString(results.resolve("summary.csv")).strip().endsWith(",bold"));
            assertTrue(Files.readString(results.resolve("report.html")).contains("rests on the word"));
        }
    }
}
