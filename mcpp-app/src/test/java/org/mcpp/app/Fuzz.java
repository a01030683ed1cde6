package org.mcpp.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.mcpp.api.InputException;

/** Feeds bytes to one parser, which must read them or refuse them by name. Jazzer and the tests both drive it. */
public final class Fuzz {
    private static Path scratch = Path.of("");
    private static String chosen = "";

    private Fuzz() {}

    /** Returns the samples' names, and those of the binary formats: whole, and as the content within. */
    static List<String> targets() {
        return Stream.of(
                        Stream.of(Sample.values()).map(sample -> sample.name().toLowerCase(Locale.ROOT)),
                        Stream.of("fit", "fit-messages", "export"),
                        Stream.of("xlsx", "xlsx-parts", "pbf", "pbf-block", "gzip", "bzip2"),
                        LayerFiles.TARGETS.stream())
                .flatMap(names -> names)
                .toList();
    }

    static byte[] seed(String target) throws IOException {
        if (LayerFiles.TARGETS.contains(target)) {
            return LayerFiles.seed(target);
        }
        return switch (target) {
            case "xlsx" -> Containers.xlsx(seed("xlsx-parts"));
            case "xlsx-parts" -> Containers.WORKBOOK.getBytes(UTF_8);
            case "pbf" -> Containers.pbf(Containers.block());
            case "pbf-block" -> Containers.block();
            case "fit" -> Recordings.fit(Recordings.MESSAGES);
            case "fit-messages" -> Recordings.MESSAGES.clone();
            case "export" -> Recordings.export(seed("gpx"), seed("fit"));
            case "gzip" -> Containers.gzip(seed("links"));
            case "bzip2" -> Containers.bzip2(seed("osm"));
            default -> Sample.valueOf(target.toUpperCase(Locale.ROOT)).text().getBytes(UTF_8);
        };
    }

    /** Returns what was understood, or nothing if the content was refused as it should be. */
    static Optional<String> read(String target, byte[] content, Path folder) throws IOException {
        try {
            if (LayerFiles.TARGETS.contains(target)) {
                return Optional.of(Sample.GEOJSON.read(LayerFiles.save(target, content, folder)));
            }
            return Optional.of(
                    switch (target) {
                        case "xlsx", "gzip" -> Sample.LINKS.read(folder, content);
                        case "xlsx-parts" -> Sample.LINKS.read(folder, Containers.xlsx(content));
                        case "pbf", "bzip2" -> Sample.OSM.read(folder, content);
                        case "fit", "export" -> Sample.GPX.read(folder, content);
                        case "fit-messages" -> Sample.GPX.read(folder, Recordings.fit(content));
                        case "pbf-block" -> Sample.OSM.read(folder, Containers.pbf(content));
                        default ->
                            Sample.valueOf(target.toUpperCase(Locale.ROOT)).read(folder, content);
                    });
        } catch (InputException e) {
            if (!e.getMessage().contains(folder.toString())) {
                throw new AssertionError("The message names no file", e);
            }
            return Optional.empty();
        }
    }

    /** Takes a target and a folder, and puts the target's seed in that folder's {@code corpus}. */
    public static void fuzzerInitialize(String[] args) throws IOException {
        chosen = args[0];
        scratch = Path.of(args[1]).toAbsolutePath();
        Files.write(scratch.resolve("corpus/seed"), seed(chosen));
        // Classes are instrumented as they load, which must not count as a slow input.
        read(chosen, seed(chosen), scratch);
    }

    public static void fuzzerTestOneInput(byte[] content) throws IOException {
        read(chosen, content, scratch);
    }
}
