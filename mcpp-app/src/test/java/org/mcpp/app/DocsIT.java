package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the code of every page, in a folder that has the program and the examples. */
class DocsIT {
    private static final Set<String> RUN_OR_DATA = Set.of("sh", "bash", "csv", "json", "text", "xml");

    /** The library's page is run here, and the plugin guide by {@link CheckoutIT}. */
    private static final Map<String, Set<String>> RUN_APART =
            Map.of("docs/library.md", Set.of("java"), "docs/plugins.md", Set.of("java", "console"));

    /** Stands in for Slurm: runs a job, or each task of an array, at once. */
    private static final String SBATCH = """
            #!/bin/sh
            tasks="1 1"
            for word; do case $word in --array=*) tasks=$(echo "${word#*=}" | tr - ' ') ;; esac; done
            for task in $(seq $tasks); do SLURM_ARRAY_TASK_ID=$task sh -c "$word" >&2 || exit 1; done
            echo 1
            """;

    @TempDir
    Path folder;

    private void layOutLikeACheckout() throws IOException {
        Files.createSymbolicLink(folder.resolve("mcpp"), Image.LAUNCHER);
        Files.createSymbolicLink(folder.resolve("image"), Image.HOME);
        Files.createSymbolicLink(folder.resolve("examples"), Manual.ROOT.resolve("examples"));
    }

    static Stream<String> pagesWithCommands() throws IOException {
        return Manual.pages().stream()
                .filter(page -> !Manual.code(page, "sh", "bash").isEmpty());
    }

    @ParameterizedTest
    @MethodSource("pagesWithCommands")
    void everyCommandWorks(String page) throws IOException {
        layOutLikeACheckout();
        String script = String.join("", Manual.code(page, "sh", "bash"));
        if (script.contains("parallel ")) {
            Image.assumeGnuParallel(folder);
        }
        assertTrue(Files.writeString(folder.resolve("sbatch"), SBATCH).toFile().setExecutable(true));
        ProcessBuilder command = Image.command(folder, "bash", "-ec", script);
        // The stand-in comes first, or a machine with Slurm would get real jobs.
        command.environment().merge("PATH", folder + File.pathSeparator, (path, first) -> first + path);
        Image.run(command).expect(0);
    }

    @Test
    void theLibrarysSnippetsCompileAndRun() throws IOException {
        layOutLikeACheckout();
        Files.writeString(folder.resolve("Snippets.java"), """
                import java.math.*;
                import java.nio.file.*;
                import java.time.*;
                import org.mcpp.api.*;
                import org.mcpp.engine.*;
                import org.mcpp.model.*;
                class Snippets { public static void main(String[] args) { %s } }
                """.formatted(
                        String.join("", Manual.code("docs/library.md", "java"))));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        Image.run(Image.command(folder, java, "-cp", System.getProperty("java.class.path"), "Snippets.java"))
                .expect(0)
                .says("a to b", "7.5");
        Image.run(folder, "check", "examples/village.csv", "plan.json").expect(0);
    }

    @ParameterizedTest
    @MethodSource("org.mcpp.app.Manual#pages")
    void noBlockEscapesTheseTests(String page) {
        assertEquals(
                List.of(),
                Manual.blocks(page).stream()
                        .filter(block -> !RUN_OR_DATA.contains(block.language())
                                && !RUN_APART.getOrDefault(page, Set.of()).contains(block.language()))
                        .toList(),
                "Mark commands as sh, and data as csv, json, text or xml");
    }

    @ParameterizedTest
    @MethodSource("org.mcpp.app.Manual#pages")
    void everyLinkLeadsSomewhere(String page) throws IOException {
        Path here = Manual.ROOT.resolve(page);
        Pattern inside = Pattern.compile("]\\((?!https?:)([^)#]*)#?([^)]*)\\)");
        for (MatchResult link : inside.matcher(Manual.text(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? here : here.resolveSibling(link.group(1));
            assertTrue(Files.exists(target), link.group());
            assertTrue(link.group(2).isEmpty() || anchors(target).contains(link.group(2)), link.group());
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("(?U)[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
