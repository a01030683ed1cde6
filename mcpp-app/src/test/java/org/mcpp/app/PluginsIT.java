package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.app.PluginJar.IN_ORDER;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.app.Image.Outcome;

class PluginsIT {
    @TempDir
    static Path folder;

    @BeforeAll
    static void buildJars() throws IOException {
        Files.writeString(folder.resolve("streets.csv"), CommandsIT.STREETS);
        PluginJar.build(folder.resolve("good/modular.jar"), true, "modular", IN_ORDER, "");
        PluginJar.build(folder.resolve("good/2-not-a-module-name.jar"), false, "plain", IN_ORDER, "");
        Path bad = folder.resolve("bad");
        PluginJar.build(bad.resolve("twin.jar"), true, "nn", IN_ORDER, "");
        PluginJar.build(
                bad.resolve("stillborn.jar"), false, "stillborn", IN_ORDER, "static { Integer.parseInt(\"x\"); }");
        PluginJar.build(
                bad.resolve("thrower.jar"),
                true,
                "thrower",
                "throw new Error(\"oops\");",
                "public int rank() { return 999; }");
        PluginJar.build(bad.resolve("cheat.jar"), false, "cheat", "return new int[] {0};", "");
        Files.writeString(bad.resolve("torn.jar"), "not a jar");
    }

    private static Outcome solve(String solver) {
        return Image.run(
                folder, "solve", "streets.csv", "--solver", solver, "--plugin-path", "bad", "--plugin-path", "good");
    }

    @Test
    void eachFaultyJarIsNamedAndTheOthersStillWork() {
        Outcome outcome = solve("modular").expect(0).says("torn.jar failed to load", "stillborn.jar failed to load");
        outcome.says("twin.jar) is left out: org.mcpp.heuristics.nn has that id");
        assertEquals("modular", outcome.row("Solver"));
        assertEquals("plain", solve("plain").expect(0).row("Solver"));
    }

    @Test
    void aSolverThatThrowsOrCheatsIsBlamed() {
        solve("thrower").expect(1).says("thrower.jar) failed: java.lang.Error: oops");
        solve("cheat").expect(1).says("cheat.jar failed", "illegal");
        assertEquals("15", solve("auto").expect(0).says("thrower.jar) failed").row("Cost"));
    }

    @Test
    void aJarInTheImagesOwnFolderOrOnTheModulePathIsFound() throws IOException {
        Image.run(Image.command(folder, "cp", "-R", Image.HOME, "copy")).expect(0);
        Files.copy(folder.resolve("good/modular.jar"), folder.resolve("copy/plugins/dropped.jar"));
        Image.run(Image.command(folder, folder.resolve("copy/bin/mcpp"), "plugins"))
                .expect(0)
                .says("From a third party", "dropped.jar");
        ProcessBuilder command = Image.command(folder, Image.LAUNCHER, "solve", "streets.csv", "--solver", "modular");
        command.environment().put("MCPP_OPTS", "--module-path=good/modular.jar");
        assertEquals("modular", Image.run(command).expect(0).row("Solver"));
    }

    @Test
    void aPlainJarLoadsBesideItsOwnCopyOfOneOfOurModules() throws IOException {
        Path bundle = Files.createDirectories(folder.resolve("bundles/one"));
        Files.copy(folder.resolve("good/2-not-a-module-name.jar"), bundle.resolve("plain.jar"));
        try (DirectoryStream<Path> ours = Files.newDirectoryStream(Image.HOME.resolve("plugins/exact"), "*graph*")) {
            Files.copy(ours.iterator().next(), bundle.resolve("graph.jar"));
        }
        Outcome outcome = Image.run(folder, "solve", "streets.csv", "--solver", "plain", "--plugin-path", "bundles");
        assertEquals("", outcome.expect(0).err());
        assertEquals("plain", outcome.row("Solver"));
    }

    @Test
    void withoutItsNativesExactCostsOneWarningAndAutoStillSolves() throws IOException {
        Image.run(Image.command(folder, "cp", "-R", Image.HOME, "bare")).expect(0);
        Files.move(folder.resolve("bare/plugins/exact/natives"), folder.resolve("lost"));
        Image.run(folder, "generate", "--vertices", 300, "-o", "random.csv").expect(0);
        Path bare = folder.resolve("bare/bin/mcpp");
        Outcome auto = Image.run(Image.command(folder, bare, "solve", "random.csv", "--time-limit", "4s"));
        assertEquals(
                1,
                auto.expect(0).says("'exact'", "is unavailable").err().lines().count(),
                auto.err());
        Image.run(Image.command(folder, bare, "solve", "random.csv", "--solver", "exact"))
                .expect(1);
    }

    @Test
    void aSignalWritesTheBestRouteSoFarEvenIfTheSolverIsDeaf() throws IOException, InterruptedException {
        String body = "request.offer(inOrder(request)); System.out.println();"
                + " for (;;) java.util.concurrent.locks.LockSupport.park();";
        PluginJar.build(folder.resolve("deaf/deaf.jar"), true, "deaf", body, "");
        Process process = Image.command(
                        folder,
                        Image.LAUNCHER,
                        "solve",
                        "streets.csv",
                        "--solver",
                        "deaf",
                        "--plugin-path",
                        "deaf",
                        "-o",
                        "best.json")
                .start();
        try {
            assertEquals('\n', process.getInputStream().read());
            // The JVM treats this like Ctrl-C, which a build in the background has set to be ignored.
            process.toHandle().destroy();
            assertTrue(process.waitFor(1, TimeUnit.MINUTES));
            assertEquals(0, process.exitValue());
        } finally {
            process.destroyForcibly();
        }
        Image.run(folder, "check", "streets.csv", "best.json").expect(0);
    }
}
