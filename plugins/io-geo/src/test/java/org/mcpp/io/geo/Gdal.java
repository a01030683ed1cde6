package org.mcpp.io.geo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Has GDAL make the files that we read, and read those that we write. */
final class Gdal {
    private Gdal() {}

    /** Runs ogr2ogr in a folder, and skips the test if it is not installed. */
    static void convert(Path folder, String... arguments) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(":"))
                        .anyMatch(bin -> Files.isExecutable(Path.of(bin, "ogr2ogr"))),
                "GDAL's ogr2ogr is absent");
        Process process = new ProcessBuilder(Stream.concat(Stream.of("ogr2ogr"), Stream.of(arguments))
                        .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), said);
    }
}
