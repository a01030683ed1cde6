package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example projects as an outsider would, against this build's jars in a repository of their own. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the repository is made of symbolic links")
class ExamplesIT {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private final List<Path> links = new ArrayList<>();

    @TempDir
    private Path folder;

    /** Borrows all other libraries from the user's repository, and installs nothing of ours there. */
    @BeforeEach
    void install() throws IOException {
        Path shared = Path.of(System.getProperty("localRepository"));
        Path repository = folder.resolve("repository");
        linkAllBut("org", shared, repository);
        linkAllBut("mcpp", shared.resolve("org"), repository.resolve("org"));
        Matcher stated = Pattern.compile("<version>(.+?)</version>").matcher(Files.readString(ROOT.resolve("pom.xml")));
        assertTrue(stated.find());
        String version = stated.group(1);
        Path group = repository.resolve("org/mcpp");
        copy(ROOT.resolve("pom.xml"), group.resolve("mcpp-parent/%s/mcpp-parent-%s.pom".formatted(version, version)));
        for (Path module : list(ROOT)) {
            String name = module.getFileName() + "-" + version;
            Path jar = module.resolve("target/" + name + ".jar");
            if (Files.exists(jar)) {
                Path home = group.resolve(module.getFileName()).resolve(version);
                copy(jar, home.resolve(name + ".jar"));
                copy(module.resolve("pom.xml"), home.resolve(name + ".pom"));
            }
        }
    }

    private void linkAllBut(String name, Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (Path entry : list(from)) {
            if (Files.isDirectory(entry) && !entry.endsWith(name)) {
                links.add(Files.createSymbolicLink(to.resolve(entry.getFileName()), entry));
            }
        }
    }

    @AfterEach
    void unlink() throws IOException {
        for (Path link : links) {
            Files.delete(link);
        }
    }

    private static List<Path> list(Path directory) throws IOException {
        try (Stream<Path> entries = Files.list(directory)) {
            return entries.toList();
        }
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        Files.copy(from, to);
    }

    private void copyProject(String name) throws IOException {
        Path source = ROOT.resolve("examples").resolve(name);
        try (Stream<Path> files = Files.walk(source)) {
            for (Path file :
                    files.filter(Files::isRegularFile).map(source::relativize).toList()) {
                if (!file.startsWith("target")) {
                    copy(source.resolve(file), folder.resolve(file));
                }
            }
        }
    }

    private String maven(String... arguments) {
        Stream<String> start = Stream.of("--batch-mode", "-Dmaven.repo.local=" + folder.resolve("repository"));
        return Image.run(Image.command(
                        folder,
                        "mvn",
                        Stream.concat(start, Stream.of(arguments)).toArray()))
                .expect(0)
                .out();
    }

    private void mcpp(String arguments) {
        Image.run(folder, (Object[]) arguments.split(" ")).expect(0);
    }

    /** Adds the files that the guide has its reader write. */
    private void followGuide(String guide) throws IOException {
        Matcher source = Pattern.compile("Write `(src/\\S+java)`.*?```java(.*?)```", Pattern.DOTALL)
                .matcher(guide);
        while (source.find()) {
            Path file = folder.resolve(source.group(1));
            Files.createDirectories(file.getParent());
            Files.writeString(file, source.group(2));
        }
        Matcher service = Pattern.compile("Write the line `(.+?)` into `(.+?)`").matcher(guide);
        assertTrue(service.find());
        Files.writeString(folder.resolve(service.group(2)), service.group(1) + "\n", StandardOpenOption.APPEND);
    }

    @Test
    void thePluginPassesItsContractsAndRunsInTheImage() throws IOException {
        assumeTrue(
                Files.exists(folder.resolve("repository/org/mcpp/mcpp-testkit")),
                "mcpp-testkit is not built; build all modules");
        String guide = Files.readString(ROOT.resolve("docs/plugins.md"));
        copyProject("plugin");
        followGuide(guide);
        String build = maven("package");
        assertTrue(build.contains("in my.FileOrderTest") && build.contains("in com.example.plugin.PluginTest"), build);
        copy(folder.resolve("target/my-plugin-1.0.jar"), folder.resolve("plugins/my-plugin-1.0.jar"));

        mcpp("solve square.gr --plugin-path plugins --solver insertion -o plan.json");
        assertTrue(Files.readString(folder.resolve("plan.json")).contains("\"cost\": 26,"));

        for (String line : guide.lines()
                .map(String::strip)
                .filter(text -> text.startsWith("$ mcpp "))
                .toList()) {
            mcpp(line.substring("$ mcpp ".length()).replace("file-order", "file-order,insertion"));
        }
        String report = Files.readString(folder.resolve("results/report.html"));
        assertTrue(report.contains("file-order") && report.contains("insertion"));
    }

    @Test
    void theLibraryExampleNeedsOnlyItsOwnModules() throws IOException {
        copyProject("library");
        copy(ROOT.resolve("examples/village.csv"), folder.resolve("village.csv"));
        String output = maven("compile", "exec:java", "-Dexec.args=village.csv plan.json");
        assertTrue(output.contains("The route costs "), output);
        assertTrue(Files.readString(folder.resolve("plan.json")).contains("\"solver\": \"flow\""));
        mcpp("check village.csv plan.json");
    }
}
