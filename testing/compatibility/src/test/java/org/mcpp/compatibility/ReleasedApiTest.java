package org.mcpp.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedApiTest {
    @Test
    void thisBuildBreaksNothingThatWasReleased(@TempDir Path folder) throws IOException {
        Api current = Api.ofThisBuild();
        // A release copies this over the baseline.
        Files.write(Path.of("target/released-api.txt"), Signatures.write(current));

        Api released = Signatures.read(Files.readAllLines(Path.of("released-api.txt")));
        assertTrue(released.classes().size() > 40, "The baseline has lost classes");
        Set<String> breaks = Breaks.between(released, current, folder);
        assertEquals(Set.of(), breaks, "The exported API breaks what was released");
    }
}
