package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
    @Test
    void unpackedOnAPathWithSpacesItRunsThroughALinkWithNoJavaInstalled(@TempDir Path folder) throws IOException {
        String archive = System.getProperty("mcpp.archive");
        assumeTrue(archive != null, "A quick build makes no archive");
        Path home = Files.createDirectory(folder.resolve("my programs"));
        Image.run(Image.command(home, "tar", "-xzf", archive, "--strip-components=1"))
                .expect(0);
        for (String file : List.of("legal/THIRD-PARTY.txt", "legal/java.base", "legal/libraries", "share/mcpp.bash")) {
            assertTrue(Files.exists(home.resolve(file)), file);
        }
        Path link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my programs/bin/mcpp"));
        Path tools = Files.createDirectory(folder.resolve("tools"));
        Image.run(Image.command(tools, "sh", "-c", "ln -s $(command -v readlink) $(command -v dirname) ."))
                .expect(0);
        ProcessBuilder command = Image.command(folder, link, "solve", "my programs/examples/village.csv");
        command.environment().clear();
        command.environment().put("PATH", tools.toString());
        // With this the JVM stops if the class archive did not survive the move.
        command.environment().put("MCPP_OPTS", "-Xshare:on");
        assertEquals("", Image.run(command).expect(0).says("Cost").err());
    }
}
