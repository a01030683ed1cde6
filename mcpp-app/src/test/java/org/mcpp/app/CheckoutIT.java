package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.app.Image.Outcome;

/** Follows the docs as a newcomer would: from fresh sources on a path with spaces, to a plugin and a program. */
class CheckoutIT {
    private static final String GUIDE = "docs/plugins.md";
    private static final List<Path> LINKS = new ArrayList<>();

    private static Path repository;
    private static Path checkout;
    private static Outcome firstRun;
    private static Outcome secondRun;

    @TempDir
    Path folder;

    @BeforeAll
    static void buildAndInstall(@TempDir Path home) throws IOException {
        // All other libraries are borrowed from the user's repository, and nothing of ours is installed there.
        Path shared = Path.of(System.getProperty("localRepository"));
        repository = home.resolve("repository");
        linkAllBut("org", shared, repository);
        linkAllBut("mcpp", shared.resolve("org"), repository.resolve("org"));

        checkout = home.resolve("my checkout");
        copySources(Manual.ROOT, checkout);
        firstRun = shell(checkout, Manual.firstExample());
        secondRun = shell(checkout, "./mcpp --version");
        shell(checkout, commandsOfTheGuide(0));
    }

    private static void linkAllBut(String name, Path from, Path to) throws IOException {
        Files.createDirectories(to);
        try (Stream<Path> entries = Files.list(from)) {
            for (Path entry : entries.toList()) {
                if (Files.isDirectory(entry) && !entry.endsWith(name)) {
                    LINKS.add(Files.createSymbolicLink(to.resolve(entry.getFileName()), entry));
                }
            }
        }
    }

    @AfterAll
    static void unlink() throws IOException {
        for (Path link : LINKS) {
            Files.delete(link);
        }
    }

    private static void copySources(Path from, Path to) throws IOException {
        Files.walkFileTree(from, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                return !directory.equals(from) && (directory.endsWith("target") || directory.endsWith(".git"))
                        ? FileVisitResult.SKIP_SUBTREE
                        : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                Path copy = to.resolve(from.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy, StandardCopyOption.COPY_ATTRIBUTES);
                return FileVisitResult.CONTINUE;
            }
        });
    }

    private static Outcome shell(Path directory, String script) {
        ProcessBuilder command = Image.command(directory, "sh", "-ec", script);
        command.environment().merge("PATH", checkout.toString(), (path, first) -> first + File.pathSeparator + path);
        // The second option halves the work of these short builds.
        command.environment()
                .merge("MAVEN_OPTS", " -Dmaven.repo.local=" + repository + " -XX:TieredStopAtLevel=1", String::concat);
        return Image.run(command).expect(0);
    }

    private static String commandsOfTheGuide(int block) {
        List<String> blocks = Manual.code(GUIDE, "console");
        assertEquals(2, blocks.size());
        return blocks.get(block).replaceAll("(?m)^ *\\$ ", "");
    }

    /** Adds the files that the guide has its reader write. */
    private void writeSourcesOfTheGuide() throws IOException {
        Matcher source = Pattern.compile("Write `(src/\\S+java)`.*?```java(.*?)```", Pattern.DOTALL)
                .matcher(Manual.text(GUIDE));
        int written = 0;
        while (source.find()) {
            append(source.group(1), source.group(2));
            written++;
        }
        assertEquals(Manual.code(GUIDE, "java").size(), written);
        Matcher service = Pattern.compile("Write the line `(.+?)` into `(.+?)`").matcher(Manual.text(GUIDE));
        assertTrue(service.find());
        append(service.group(2), service.group(1) + "\n");
    }

    private void append(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    @Test
    void theFirstExampleBuildsTheProgramOnceAndKeepsThatOffStandardOutput() throws IOException {
        assertTrue(firstRun.err().contains("building the image"), firstRun.err());
        assertTrue(firstRun.out().startsWith("Cost "), firstRun.out());
        assertTrue(Files.readString(checkout.resolve("route.gpx")).contains("<trkpt"));
        assertEquals("", secondRun.err());
    }

    @Test
    void theBenchmarkScriptsRunOnDataOfOurOwn() {
        shell(checkout, """
                mkdir -p data/tables && cp examples/village.csv data/tables/seven-bridges.csv
                RUNS=1 benchmarks/run data tiny
                java benchmarks/WindowedCity.java 12 1000 1 >windows.csv
                mcpp inspect windows.csv
                """).says("== tiny", "Pareto", "time windows");
    }

    @Test
    void theGuideLeadsFromAnEmptyFolderToTheReport() throws IOException {
        Files.copy(checkout.resolve("examples/plugin/pom.xml"), folder.resolve("pom.xml"));
        writeSourcesOfTheGuide();
        shell(folder, commandsOfTheGuide(1)).says("Running my.");
        assertTrue(Files.readString(folder.resolve("results/report.html")).contains("file-order"));
    }

    @Test
    void theExamplePluginPassesItsContractsAndIsBenchmarked() throws IOException {
        copySources(checkout.resolve("examples/plugin"), folder);
        shell(folder, """
                mvn --batch-mode package
                mkdir plugins && cp target/my-plugin-1.0.jar plugins
                mcpp solve square.gr --plugin-path plugins --solver insertion -o plan.json
                mcpp bench square.gr --plugin-path plugins --solver insertion --runs 1 -o results
                """).says("Running com.example.plugin.PluginTest");
        assertTrue(Files.readString(folder.resolve("plan.json")).contains("\"cost\": 26,"));
        assertTrue(Files.readString(folder.resolve("results/runs.csv")).contains(",insertion,1,1,ok,26,"));
    }

    @Test
    void theLibraryExampleNeedsOnlyItsOwnModules() throws IOException {
        copySources(checkout.resolve("examples/library"), folder);
        Files.copy(checkout.resolve("examples/village.csv"), folder.resolve("village.csv"));
        shell(folder, """
                mvn --batch-mode compile exec:java -Dexec.args='village.csv plan.json'
                mcpp check village.csv plan.json
                """).says("The route costs ");
        assertTrue(Files.readString(folder.resolve("plan.json")).contains("\"solver\": \"flow\""));
    }
}
