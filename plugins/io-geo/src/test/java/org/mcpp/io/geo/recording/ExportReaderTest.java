package org.mcpp.io.geo.recording;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.io.geo.recording.Exports.assertRefused;
import static org.mcpp.io.geo.recording.Exports.gpx;
import static org.mcpp.io.geo.recording.Exports.gzip;
import static org.mcpp.io.geo.recording.Exports.zip;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.api.Options;
import org.mcpp.input.TextInput;

class ExportReaderTest {
    private static final String TCX = """
                      <?xml version="1.0" encoding="UTF-8"?>
            <TrainingCenterDatabase><Activities><Activity><Lap><Track>
              <Trackpoint><Time>2026-05-01T09:00:00.000Z</Time></Trackpoint>
              <Trackpoint><Position><LatitudeDegrees>45</LatitudeDegrees>
                <LongitudeDegrees>3</LongitudeDegrees></Position></Trackpoint>
            </Track><Track>
              <Trackpoint><Position><LatitudeDegrees>45</LatitudeDegrees>
                <LongitudeDegrees>4</LongitudeDegrees></Position><ns3:TPX/></Trackpoint>
            </Track></Lap></Activity></Activities></TrainingCenterDatabase>""";

    private final Path folder;
    private final Exports exports;

    ExportReaderTest(@TempDir Path folder) {
        this.folder = folder;
        exports = new Exports(folder);
    }

    private static Map<String, byte[]> export() throws IOException {
        return Map.of(
                "activities/1.gpx", gpx(1, 0, 1),
                "activities/2.TCX.gz", gzip(TCX.getBytes(UTF_8)),
                "activities/3.fit.gz", gzip(new FitFile().point(0, 5, 45).toBytes()),
                "activities/treadmill.gpx", "<gpx><trk><trkseg><trkpt/></trkseg></trk></gpx>".getBytes(UTF_8),
                "activities/broken.gpx", Arrays.copyOf(gpx(8, 0, 1, 2), 130),
                "uploads/part1.zip",
                        zip(Map.of("unnamed", new FitFile().point(0, 6, 45).toBytes())),
                "routes/planned.gpx", gpx(7, 0, 1),
                "__MACOSX/activities/._1.gpx", new byte[] {0, 5, 22, 7},
                "media/photo.jpg", new byte[] {-1, -40, -1, 0},
                "activities.csv", "id,name\n".getBytes(UTF_8));
    }

    @Test
    void readsAnExportAsAZipOrAFolder() throws IOException {
        for (Map.Entry<String, byte[]> file : export().entrySet()) {
            exports.write("export/" + file.getKey(), file.getValue());
        }
        for (Path path : List.of(folder.resolve("export"), exports.write("export.zip", zip(export())))) {
            assertEquals(List.of("", "1 2", "3 | 4", "5", "6"), exports.read(path));
            assertEquals(
                    List.of("Files in " + path + ": 4 with a track, 1 without positions, 1 left out as planned routes,"
                            + " 1 left out as damaged, 2 of other kinds."),
                    exports.notes);
            assertEquals(1, exports.warnings.size());
            assertTrue(exports.warnings.get(0).matches(".*broken.gpx'?, line 1: .*cut short.*"));
        }
        assertEquals(List.of("7 8"), exports.read(folder.resolve("export/routes")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            0 1 2 3 25 26         ; 1 2 3 4 5 6
            0 1 2 3 45 46         ; 1 2 3 4 | 5 6
            0 60 120 300 360      ; 1 2 3 4 5
            0 10 20 2600 2610     ; 1 2 3 | 4 5
            0 2600                ; 1 | 2
            500 501 502 0 1       ; 1 2 3 | 4 5
            0 0 0                 ; 1 2 3
            """)
    void breaksATrackWhereNothingWasRecorded(String seconds, String expected) throws IOException {
        int[] times =
                Arrays.stream(seconds.split(" ")).mapToInt(Integer::parseInt).toArray();
        assertEquals(expected, exports.read(gpx(1, times)));
    }

    @Test
    void aNameInAZipIsOnlyAName() throws IOException {
        byte[] inner = zip(Map.of("/a\0:*.gpx", gpx(3, 0)));
        assertEquals("1, 3", exports.read(zip(Map.of("../out.gpx", gpx(1, 0), "../in.zip", inner))));
        assertFalse(Files.exists(folder.resolveSibling("out.gpx")) || Files.exists(folder.resolveSibling("in.zip")));
    }

    @Test
    void refusesWhatHoldsNothingToRead() throws IOException {
        byte[] whole = zip(Map.of("a.gpx", gpx(1, 0)));
        assertRefused("damaged or cut short", () -> exports.read(Arrays.copyOf(whole, whole.length - 30)));
        assertRefused("damaged or cut short", () -> exports.read(Arrays.copyOf(gzip(gpx(1, 0)), 40)));
        assertRefused("entry 'a.fit': the file is empty", () -> exports.read(zip(Map.of("a.fit", new byte[0]))));
        assertRefused("no GPX, TCX or FIT", () -> exports.read(zip(Map.of("a.txt", new byte[1]))));
        assertRefused("no GPX, TCX or FIT", () -> exports.read(Files.createDirectory(folder.resolve("empty"))));
        assertRefused("no track points", () -> exports.read("<gpx><wpt lat='0' lon='0'/></gpx>".getBytes(UTF_8)));
        assertRefused(
                "line 5: a position",
                () -> exports.read(TCX.replace(">3<", ">x<").getBytes(UTF_8)));
    }

    @Test
    void comparesAnEntryWithItsChecksum() throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(gpx(1, 0));
        StringBuilder stated = new StringBuilder();
        for (int shift = 0; shift < 32; shift += 8) {
            stated.append((char) ((checksum.getValue() >> shift) & 0xFF));
        }
        String wrong = new String(zip(Map.of("a.gpx", gpx(1, 0))), ISO_8859_1).replace(stated, "1234");
        assertRefused("checksum is wrong", () -> exports.read(wrong.getBytes(ISO_8859_1)));
    }

    @Test
    void refusesPastALimitEvenBesideGoodFiles() throws IOException {
        byte[] blank = ("<gpx>" + " ".repeat(50 << 20)).getBytes(UTF_8);
        assertRefused("200 times", () -> exports.read(zip(Map.of("a.gpx", gpx(1, 0), "b.gpx", blank))));
        assertRefused("200 times", () -> exports.read(zip(Map.of("a.gpx", gpx(1, 0), "b.gpx.gz", gzip(blank)))));
        byte[] nested = gpx(1, 0);
        for (String name : List.of("a.gpx", "b.zip", "c.zip", "d.zip")) {
            nested = zip(Map.of(name, nested));
        }
        assertEquals("1", exports.read(nested));
        byte[] deeper = zip(Map.of("e.zip", nested));
        assertRefused("limit of 4", () -> exports.read(deeper));
        Map<String, byte[]> many = new HashMap<>();
        for (int entry = 0; entry <= 200_000; entry++) {
            many.put(Integer.toString(entry), new byte[0]);
        }
        assertRefused("limit of 200,000", () -> exports.read(zip(many)));
    }

    @Test
    void givesTheTracksAndRoutesOfGpxAsTrails() throws IOException {
        Path file = exports.write("trails.gpx", """
                <gpx><wpt lat='9' lon='9'/><trk><name>Empty</name></trk>
                <rte><name>Höhenweg</name><rtept lat='1.5' lon='2'><name>Hut</name></rtept></rte>
                <trk><trkseg><trkpt lat='3' lon='4'/><trkpt lat='5' lon='6'/></trkseg><trkseg/>
                <trkseg><trkpt lat='7' lon='8'/></trkseg></trk></gpx>""".getBytes(ISO_8859_1));
        List<GpxParser.Trail> trails = GpxParser.trails(TextInput.of(exports.request(file, Options.none())));
        assertEquals(
                List.of("Höhenweg", ""),
                trails.stream().map(GpxParser.Trail::name).toList());
        assertArrayEquals(new double[][] {{2, 1.5}}, trails.get(0).parts().toArray());
        assertArrayEquals(
                new double[][] {{4, 3, 6, 5}, {8, 7}}, trails.get(1).parts().toArray());
    }
}
