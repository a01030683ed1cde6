package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Uses the archive, unpacked on a path with spaces. */
class ArchiveIT {
    private static Path home;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws IOException {
        String archive = System.getProperty("mcpp.archive");
        assumeTrue(archive != null, "A quick build makes no archive");
        home = Files.createDirectory(folder.resolve("my programs"));
        Image.run(Image.command(home, "tar", "-xf", archive, "--strip-components=1"))
                .expect(0);
    }

    @Test
    void runsTheFirstExampleThroughALinkWithNoJavaInstalled(@TempDir Path tools) throws IOException {
        Files.createSymbolicLink(home.resolve("mcpp"), Path.of("../my programs/bin/mcpp"));
        Image.run(Image.command(tools, "sh", "-c", "ln -s $(command -v readlink) $(command -v dirname) ."))
                .expect(0);

        ProcessBuilder command = Image.command(home, "sh", "-ec", Manual.firstExample());
        command.environment().clear();
        command.environment().put("PATH", tools.toString());
        // With this the JVM stops if the class archive did not survive the move.
        command.environment().put("MCPP_OPTS", "-Xshare:on");
        assertEquals("", Image.run(command).expect(0).says("proven optimal").err());
        assertTrue(Files.readString(home.resolve("route.gpx")).contains("<trkpt"));
    }

    @Test
    void holdsEveryNoticeOfTheImage() {
        Image.run(Image.command(home, "diff", "-r", "legal", Image.HOME.resolve("legal")))
                .expect(0);
    }

    @ParameterizedTest
    @CsvSource({
        "mcpp so, solve",
        "mcpp solve streets.csv --time-l, --time-limit",
        "mcpp inspect town.osm --profile b, bike",
        "mcpp bench -o exam, examples"
    })
    void completesInBash(String line, String word) {
        String script = """
                source share/mcpp.bash
                COMP_LINE=$1 COMP_WORDS=($1)
                COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
                $(complete -p mcpp | sed 's/.*-F \\([^ ]*\\).*/\\1/')
                echo "${COMPREPLY[@]}"
                """;
        assertEquals(
                word,
                Image.run(Image.command(home, "bash", "-c", script, "bash", line))
                        .expect(0)
                        .out()
                        .strip());
    }
}
