package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.app.Image.Outcome;

/** Follows the docs as a newcomer would: from fresh sources on a path with spaces, to a plugin and a program. */
class CheckoutIT {
    private static final String GUIDE = "docs/plugins.md";
    private static final String PLAN_ROUTE = "com.example.library.PlanRoute";
    private static final String COPY_LIBRARIES =
            "org.apache.maven.plugins:maven-dependency-plugin:3.11.0:copy-dependencies";
    private static final List<Path> LINKS = new ArrayList<>();

    private static Path repository;
    private static Path checkout;
    private static Path programs;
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
        buildPrograms(home);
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
                return !directory.equals(from)
                                && Stream.of("target", ".git", "node_modules").anyMatch(directory::endsWith)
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

    /** Builds the examples in one call, and a copy of the first that has the library page's one dependency. */
    private static void buildPrograms(Path home) throws IOException {
        programs = home.resolve("my programs");
        copySources(checkout.resolve("examples/library"), programs.resolve("library"));
        copySources(checkout.resolve("examples/reduction"), programs.resolve("reduction"));
        copySources(checkout.resolve("examples/library"), programs.resolve("all"));
        Path pom = programs.resolve("all/pom.xml");
        String dependency = Manual.code("docs/library.md", "xml").get(0);
        Files.writeString(
                pom,
                Files.readString(pom)
                        .replace("my-program", "everything")
                        .replaceFirst(
                                "(?s)<dependencyManagement>.*</dependencies>",
                                "<dependencies>" + dependency + "</dependencies>"));
        Files.writeString(programs.resolve("pom.xml"), """
                <project>
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>my</groupId><artifactId>programs</artifactId><version>1</version><packaging>pom</packaging>
                  <modules><module>library</module><module>reduction</module><module>all</module></modules>
                </project>
                """);
        shell(programs, "mvn --batch-mode compile " + COPY_LIBRARIES + " -DincludeScope=runtime");
    }

    /** Runs a program on the class path ({@code -cp}) or on the module path ({@code -p}). */
    private Outcome program(String project, String how, String main, Object... arguments) {
        Path target = programs.resolve(project).resolve("target");
        boolean modular = how.equals("-p");
        List<Object> command = new ArrayList<>(List.of(
                "-Djava.io.tmpdir=" + folder,
                how,
                target + "/classes" + File.pathSeparator + target + (modular ? "/dependency" : "/dependency/*"),
                modular ? "--module=" + main.substring(0, main.lastIndexOf('.')) + "/" + main : main));
        command.addAll(List.of(arguments));
        Path java = Path.of(System.getProperty("java.home"), "bin", "java");
        return Image.run(Image.command(folder, java, command.toArray()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-cp", "-p"})
    void aProgramGetsAProofFromItsDependenciesAlone(String how) {
        Path published = Path.of(System.getProperty("mcpp.data"), "mixed/MA0532");
        assumeTrue(Files.exists(published), "The public instances are absent");
        program("library", how, PLAN_ROUTE, published, "plan.json")
                .expect(0)
                .says("The route costs 530933, which is proven optimal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-cp", "-p"})
    void theLibraryExampleNeedsOnlyItsOwnModulesAndNamesAMissingOne(String how) {
        Path examples = checkout.resolve("examples");
        Outcome outcome = program("library", how, PLAN_ROUTE, examples.resolve("village.csv"), "plan.json");
        assertEquals("", outcome.expect(0).says("proven optimal").err());
        assertEquals(List.of("plan.json"), List.of(folder.toFile().list()), "No unpacked library is left");
        program("library", how, PLAN_ROUTE, examples.resolve("town.osm"), "plan.json")
                .says("InputException", "org.mcpp:mcpp-io-osm");
    }

    @ParameterizedTest
    @CsvSource({"-cp, town.osm", "-p, town.osm", "-p, centreline.geojson"})
    void oneDependencyBringsEverything(String how, String map) {
        program("all", how, PLAN_ROUTE, checkout.resolve("examples").resolve(map), "route.gpkg")
                .expect(0)
                .says("proven optimal");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-cp", "-p"})
    void theReductionAndAHeuristicWorkWithoutTheEngine(String how) {
        program("reduction", how, "com.example.reduction.NearestNeighbourRoute")
                .expect(0)
                .says("The route costs 12");
        String[] jars = programs.resolve("reduction/target/dependency").toFile().list();
        assertTrue(Stream.of(jars).noneMatch(jar -> jar.startsWith("mcpp-engine")));
    }
}
