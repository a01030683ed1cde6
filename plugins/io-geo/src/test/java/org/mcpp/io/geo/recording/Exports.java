package org.mcpp.io.geo.recording;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.function.Executable;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;

/** Writes recordings as services export them, and describes what was read. */
final class Exports {
    final List<String> warnings = new ArrayList<>();
    final List<String> notes = new ArrayList<>();
    private final Path folder;

    Exports(Path folder) {
        this.folder = folder;
    }

    /** Returns a track along latitude 45 with a point at each whole degree east, taken at the given seconds. */
    static byte[] gpx(int firstLongitude, int... seconds) {
        StringBuilder gpx = new StringBuilder("<gpx><trk><trkseg>");
        for (int i = 0; i < seconds.length; i++) {
            gpx.append("<trkpt lat='45' lon='%s'><time>%s</time></trkpt>"
                    .formatted(firstLongitude + i, Instant.ofEpochSecond(1_767_225_590L + seconds[i])));
        }
        return (gpx + "</trkseg></trk></gpx>").getBytes(UTF_8);
    }

    static byte[] gzip(byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(content);
        }
        return bytes.toByteArray();
    }

    static byte[] zip(Map<String, byte[]> entries) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return bytes.toByteArray();
    }

    Path write(String name, byte[] content) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }

    ReadRequest request(Path path, Options options) {
        return ReadRequest.of(path, options, warnings::add, notes::add);
    }

    List<Recording> recordings(Path path) {
        warnings.clear();
        notes.clear();
        List<Recording> recordings = Collections.synchronizedList(new ArrayList<>());
        new ExportReader(request(path, Options.none()), recordings::add).read();
        return recordings;
    }

    /** Describes each recording by its whole degrees of longitude, with a bar where its track is broken. */
    List<String> read(Path path) {
        return recordings(path).stream().map(Exports::describe).sorted().toList();
    }

    String read(byte[] content) throws IOException {
        return String.join(", ", read(write("download", content)));
    }

    private static String describe(Recording recording) {
        StringJoiner text = new StringJoiner(" ");
        for (int point = 0; point < recording.size(); point++) {
            text.add(
                    (point > 0 && recording.beginsSegment(point) ? "| " : "") + Math.round(recording.longitude(point)));
        }
        return text.toString();
    }

    static void assertRefused(String cause, Executable reading) {
        String message = assertThrows(InputException.class, reading).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
