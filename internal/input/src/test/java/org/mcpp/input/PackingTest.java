package org.mcpp.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackingTest {
    private static final String TEXT =
            IntStream.range(0, 3000).mapToObj(Integer::toString).collect(Collectors.joining("\n"));

    private final SavedFile file;

    PackingTest(@TempDir Path folder) {
        file = new SavedFile(folder);
    }

    /** Packs each text by itself and joins them, as parallel packers do. */
    private static byte[] packed(boolean gzip, String... texts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String text : texts) {
            try (OutputStream out = gzip ? new GZIPOutputStream(bytes) : new BZip2CompressorOutputStream(bytes)) {
                out.write(text.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private String read(byte[] stored, long maxBytes) throws IOException {
        try (InputStream in = new Packing(file.of(stored), maxBytes)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void unpacksEveryMemberAndRefusesACutOne(boolean gzip) throws IOException {
        byte[] stored = packed(gzip, TEXT, TEXT);
        assertEquals(TEXT + TEXT, read(stored, TextInput.MAX_BYTES));
        assertEquals(
                TEXT + TEXT,
                new String(Packing.unpacked(new ByteArrayInputStream(stored)).readAllBytes(), UTF_8));
        assertEquals(2L * TEXT.length(), TextInput.of(file.of(stored)).size());
        file.assertRefused("cut short", () -> read(Arrays.copyOf(stored, stored.length - 5), TextInput.MAX_BYTES));
    }

    @Test
    void leavesPlainBytesAlone() throws IOException {
        assertEquals("BZh,B,1", read("BZh,B,1".getBytes(UTF_8), 100));
        assertArrayEquals(
                new byte[] {0x1F},
                Packing.unpacked(new ByteArrayInputStream(new byte[] {0x1F})).readAllBytes());
        assertEquals("a.gz.csv", Packing.plainName("a.gz.csv.bz2"));
    }

    @Test
    void previewsTheStartOfAGzipFile() throws IOException {
        String start = new String(Packing.preview(Arrays.copyOf(packed(true, TEXT), 2000)), UTF_8);
        assertTrue(start.length() > 1000 && TEXT.startsWith(start));
    }

    @Test
    void refusesPastItsLimits() {
        file.assertRefused("more than the limit", () -> read(packed(true, TEXT), TEXT.length() - 1));
        file.assertRefused("200 times", () -> read(packed(true, " ".repeat(48 << 20)), TextInput.MAX_BYTES));
    }
}
