package org.mcpp.io.geo.recording;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.mcpp.io.geo.recording.Exports.assertRefused;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitParserTest {
    private final Exports exports;

    FitParserTest(@TempDir Path folder) {
        exports = new Exports(folder);
    }

    private static Path gpsbabel(String from, Path input, String to) throws InterruptedException {
        Path output = input.resolveSibling("as-" + to);
        try {
            Process process = new ProcessBuilder(
                            "gpsbabel", "-t", "-i", from, "-f", input.toString(), "-o", to, "-F", output.toString())
                    .inheritIO()
                    .start();
            assertEquals(0, process.waitFor());
        } catch (IOException e) {
            abort("gpsbabel is not installed");
        }
        return output;
    }

    private void assertSameTrack(Path expectedFile, Path actualFile) {
        Recording expected = exports.recordings(expectedFile).get(0);
        Recording actual = exports.recordings(actualFile).get(0);
        assertEquals(200, expected.size());
        assertEquals(200, actual.size());
        for (int point = 0; point < expected.size(); point++) {
            assertEquals(expected.longitude(point), actual.longitude(point), 1e-6);
            assertEquals(expected.latitude(point), actual.latitude(point), 1e-6);
            assertEquals(expected.time(point) - expected.time(0), actual.time(point) - actual.time(0));
        }
    }

    @ParameterizedTest
    @CsvSource({"false,0", "true,0", "false,7", "true,200"})
    void agreesWithGpsbabel(boolean bigEndian, int developerBytes) throws Exception {
        Random random = new Random(developerBytes);
        FitFile fit = new FitFile(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN, developerBytes);
        for (int point = 0; point < 200; point++) {
            fit.point(7 * point, random.nextDouble(-179, 179), random.nextDouble(-89, 89));
        }
        Path ours = exports.write("ours.fit", fit.toBytes());
        Path gpx = gpsbabel("garmin_fit", ours, "gpx");
        assertSameTrack(gpx, ours);
        assertSameTrack(gpx, gpsbabel("gpx", gpx, "garmin_fit"));
        assertSameTrack(gpx, gpsbabel("gpx", gpx, "gtrnctr"));
    }

    @Test
    void rollsCompressedTimesOver() throws IOException {
        FitFile fit = new FitFile().point(29, 1, 45);
        int[] seconds = {29, 31, 32, 35, 66, 66, 70};
        Arrays.stream(seconds).skip(1).forEach(second -> fit.compressedPoint(second, 2, 45));
        Recording recording =
                exports.recordings(exports.write("a.fit", fit.toBytes())).get(0);
        for (int point = 0; point < seconds.length; point++) {
            assertEquals(FitFile.START + seconds[point], recording.time(point));
        }
    }

    @Test
    void readsChainedFilesAndSkipsPointsWithoutAPosition() throws IOException {
        byte[] first =
                new FitFile().point(0, Double.NaN, Double.NaN).point(1, -1, 45).toBytes();
        byte[] second = new FitFile(ByteOrder.BIG_ENDIAN, 3).point(2, 2, 45).toBytes();
        ByteBuffer padded = ByteBuffer.allocate(first.length + second.length + 100);
        assertEquals("-1 2", exports.read(padded.put(first).put(second).array()));
    }

    @Test
    void breaksTheTrackWhileTheTimerStandsWhereverTheEventsAreWritten() throws IOException {
        FitFile fit = new FitFile().timer(0, true).timer(3, false).timer(6, true);
        for (int second = 1; second <= 8; second++) {
            fit.point(second, second, 45);
        }
        fit.timer(9, false).timer(10, true).point(11, 11, 45).point(12, 12, 45).timer(12, false);
        assertEquals("1 2 3 | 4 | 5 | 6 7 8 | 11 12", exports.read(fit.toBytes()));
    }

    @Test
    void namesTheDamage() {
        byte[] whole = new FitFile().point(0, 1, 45).toBytes();
        byte[] changed = whole.clone();
        changed[whole.length - 4]++;
        byte[] followed = Arrays.copyOf(whole, whole.length + 20);
        followed[whole.length] = 1;
        assertRefused("cut short", () -> exports.read(Arrays.copyOf(whole, whole.length - 1)));
        assertRefused("checksum", () -> exports.read(changed));
        assertRefused("header is missing", () -> exports.read(followed));
        assertRefused("no definition", () -> exports.read(new FitFile().bytes(9).toBytes()));
    }
}
