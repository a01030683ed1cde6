package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the {@code sh} blocks of a page in order, in a folder that has the program and the examples. */
class DocsIT {
    private static final Pattern BLOCK = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "README.md",
                "docs/commands.md",
                "docs/bench.md",
                "docs/formats.md",
                "docs/maps.md",
                "docs/outputs.md",
                "docs/turns.md"
            })
    void everyCommandWorks(String page, @TempDir Path folder) throws IOException {
        Path root = Path.of("..").toRealPath();
        String script = BLOCK.matcher(Files.readString(root.resolve(page)))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        assertFalse(script.isBlank());
        if (script.contains("parallel ")) {
            Image.assumeGnuParallel(folder);
        }
        Files.createSymbolicLink(folder.resolve("mcpp"), Image.LAUNCHER);
        Files.createSymbolicLink(folder.resolve("examples"), root.resolve("examples"));
        Image.run(Image.command(folder, "sh", "-ec", script)).expect(0);
    }
}
