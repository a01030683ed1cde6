package org.mcpp.app;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Recordings in the binary formats, along a street of the sample map. */
final class Recordings {
    /** Definitions of a record, with a developer's field, and of an event; two records, one compressed; a stop. */
    static final byte[] MESSAGES = HexFormat.of()
            .parseHex("600001001403fd048600048501048501000100" + "410001001503fd0486000100010100"
                    + "004190ab00238e38e405b05b2707" + "9e4190ab1e238e677f05b05b2707" + "014190ab1e0004");

    private Recordings() {}

    /** Frames messages as a FIT file. */
    static byte[] fit(byte[] messages) {
        ByteBuffer file = ByteBuffer.allocate(messages.length + 14).order(ByteOrder.LITTLE_ENDIAN);
        file.putInt(0x0834200C).putInt(messages.length).put(".FIT".getBytes(US_ASCII));
        file.put(messages);
        int checksum = 0;
        for (int bit = 0; bit < 8 * file.position(); bit++) {
            int low = (checksum ^ (file.get(bit / 8) >> (bit % 8))) & 1;
            checksum = (checksum >> 1) ^ (low * 0xA001);
        }
        return file.putShort((short) checksum).array();
    }

    /** Returns a zip with a gzipped GPX file, a zip with a FIT file, and a file of another kind. */
    static byte[] export(byte[] gpx, byte[] fit) throws IOException {
        byte[] inner = zip(new String[] {"2.fit"}, fit);
        return zip(new String[] {"activities/1.gpx.gz", "part.zip", "a.csv"}, Containers.gzip(gpx), inner, new byte[1]);
    }

    private static byte[] zip(String[] names, byte[]... contents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < names.length; i++) {
                ZipEntry entry = new ZipEntry(names[i]);
                entry.setTime(0);
                zip.putNextEntry(entry);
                zip.write(contents[i]);
            }
        }
        return bytes.toByteArray();
    }
}
