package org.mcpp.io.geo.recording;

import java.util.stream.IntStream;
import java.util.zip.Checksum;

/** The checksum of FIT files, CRC-16/ARC. Over data and the checksum that follows them it is zero. */
final class FitChecksum implements Checksum {
    private static final int REFLECTED_POLYNOMIAL = 0xA001;
    private static final int[] TABLE =
            IntStream.range(0, 256).map(FitChecksum::remainder).toArray();

    private int value;

    private static int remainder(int oneByte) {
        int rest = oneByte;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            rest = (rest >>> 1) ^ ((rest & 1) * REFLECTED_POLYNOMIAL);
        }
        return rest;
    }

    @Override
    public void update(int oneByte) {
        value = (value >>> Byte.SIZE) ^ TABLE[(value ^ oneByte) & 0xFF];
    }

    @Override
    public void update(byte[] bytes, int offset, int length) {
        for (int i = offset; i < offset + length; i++) {
            update(bytes[i]);
        }
    }

    @Override
    public long getValue() {
        return value;
    }

    @Override
    public void reset() {
        value = 0;
    }
}
