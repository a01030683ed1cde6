package org.mcpp.io.geo.recording;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Builds a FIT file. Local type 0 is a record with a time, 1 a record without one, and 2 an event. */
final class FitFile {
    /** A multiple of 32, so that a time's last five bits are those of the seconds since. */
    static final int START = 1_100_000_000;

    private final ByteBuffer data = ByteBuffer.allocate(1 << 16);
    private final int developerBytes;

    FitFile(ByteOrder order, int developerBytes) {
        this.developerBytes = developerBytes;
        data.order(order);
        define(0, 20, 3, 1, 2, 1, 4, 0x85, 253, 4, 0x86, 0, 4, 0x85);
        define(1, 20, 0, 4, 0x85, 1, 4, 0x85);
        define(2, 21, 253, 4, 0x86, 0, 1, 0, 1, 1, 0);
    }

    FitFile() {
        this(ByteOrder.LITTLE_ENDIAN, 0);
    }

    private void define(int local, int message, int... fields) {
        bytes((developerBytes > 0 ? 0x60 : 0x40) | local, 0, data.order() == ByteOrder.BIG_ENDIAN ? 1 : 0);
        data.putShort((short) message);
        bytes(fields.length / 3).bytes(fields);
        if (developerBytes > 0) {
            bytes(1, 0, developerBytes, 0);
        }
    }

    FitFile bytes(int... values) {
        Arrays.stream(values).forEach(value -> data.put((byte) value));
        return this;
    }

    private static int semicircles(double degrees) {
        return Double.isNaN(degrees) ? Integer.MAX_VALUE : (int) Math.round(degrees / 180 * (1L << 31));
    }

    FitFile point(int second, double longitude, double latitude) {
        bytes(0, 140);
        data.putInt(semicircles(longitude)).putInt(START + second).putInt(semicircles(latitude));
        return endMessage();
    }

    FitFile compressedPoint(int second, double longitude, double latitude) {
        bytes(0xA0 | (second % 32));
        data.putInt(semicircles(latitude)).putInt(semicircles(longitude));
        return endMessage();
    }

    FitFile timer(int second, boolean runs) {
        bytes(2);
        data.putInt(START + second);
        return bytes(0, runs ? 0 : 4).endMessage();
    }

    private FitFile endMessage() {
        data.put(new byte[developerBytes]);
        return this;
    }

    byte[] toBytes() {
        int size = data.position();
        ByteBuffer file = ByteBuffer.allocate(size + 14).order(ByteOrder.LITTLE_ENDIAN);
        file.put((byte) 12).put((byte) 0x20).putShort((short) 2100).putInt(size).put(".FIT".getBytes(US_ASCII));
        file.put(data.array(), 0, size);
        FitChecksum checksum = new FitChecksum();
        checksum.update(file.array(), 0, file.position());
        return file.putShort((short) checksum.getValue()).array();
    }
}
