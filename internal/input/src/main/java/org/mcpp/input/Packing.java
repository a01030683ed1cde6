package org.mcpp.input;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.ReadRequest;

/** The bytes of a file, unpacked if it is gzip or bzip2, and refused once there are more than a limit. */
public final class Packing extends InputStream {
    private static final int MAX_RATIO = 200;
    private static final int ALWAYS_ALLOWED = 32 << 20;
    private static final int BUFFER = 1 << 16;
    private static final int MARK_BYTES = 4;

    private final ReadRequest request;
    private final InputStream file;
    private final long size;
    private final long maxBytes;
    private final byte[] mark;
    private @Nullable InputStream content;
    private long count;

    Packing(ReadRequest request, long maxBytes) throws IOException {
        this.request = request;
        this.maxBytes = maxBytes;
        size = Files.size(request.file());
        checkSize(size, size, maxBytes, request);
        mark = firstBytes(request, MARK_BYTES);
        file = Files.newInputStream(request.file());
    }

    /** Returns the start of a file as it is stored. */
    public static byte[] firstBytes(ReadRequest request, int count) throws IOException {
        try (InputStream in = Files.newInputStream(request.file())) {
            return in.readNBytes(count);
        }
    }

    /** Returns a lower-case file name without the extension that packing added. */
    public static String plainName(String fileName) {
        return fileName.replaceFirst("\\.(gz|bz2)$", "");
    }

    /** Refuses data that is too large, or that unpacks to far more than real data does. */
    public static void checkSize(long unpacked, long packed, long maxBytes, ReadRequest request) {
        if (unpacked > maxBytes) {
            throw request.error(
                    "it holds more than the limit of " + (maxBytes >> 30) + " GiB; cut it down to the part needed");
        }
        if (!isPlausible(unpacked, packed)) {
            throw request.error("it unpacks to more than the limit of 200 times its size; if that is right, unpack it"
                    + " or save it as plain text");
        }
    }

    /** Tells whether real data could unpack to so many bytes. */
    public static boolean isPlausible(long unpacked, long packed) {
        return unpacked <= ALWAYS_ALLOWED + MAX_RATIO * packed;
    }

    /** Takes over a stream, and returns it unpacked if it is gzip or bzip2. The caller must limit what it reads. */
    public static InputStream unpacked(InputStream stored) throws IOException {
        try {
            PushbackInputStream in = new PushbackInputStream(stored, MARK_BYTES);
            byte[] head = in.readNBytes(MARK_BYTES);
            in.unread(head);
            return unpack(in, head);
        } catch (IOException e) {
            stored.close();
            throw e;
        }
    }

    /** Tells whether a file's first bytes are those of bzip2. */
    public static boolean isBzip2(byte[] head) {
        return head.length > 3 && head[0] == 'B' && head[1] == 'Z' && head[2] == 'h' && Character.isDigit(head[3]);
    }

    static boolean isPacked(byte[] head) {
        return isBzip2(head) || (head.length > 1 && head[0] == 0x1F && head[1] == (byte) 0x8B);
    }

    /** Returns as much as can be unpacked from a file's first bytes. For bzip2 that may be nothing. */
    static byte[] preview(byte[] head) {
        if (!isPacked(head)) {
            return head;
        }
        byte[] plain = new byte[BUFFER];
        int length = 0;
        try (InputStream in = unpack(new ByteArrayInputStream(head), head)) {
            for (int read = 0; read >= 0 && length < plain.length; length += Math.max(0, read)) {
                read = in.read(plain, length, Math.min(1024, plain.length - length));
            }
            return Arrays.copyOf(plain, length);
        } catch (IOException e) {
            return Arrays.copyOf(plain, length);
        }
    }

    private static InputStream unpack(InputStream in, byte[] head) throws IOException {
        if (isBzip2(head)) {
            return new BZip2CompressorInputStream(new BufferedInputStream(in, BUFFER), true);
        }
        return isPacked(head) ? new GZIPInputStream(in, BUFFER) : in;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        try {
            if (content == null) {
                content = unpack(file, mark);
            }
            int read = content.read(bytes, offset, length);
            count += Math.max(0, read);
            checkSize(count, size, maxBytes, request);
            return read;
        } catch (IOException e) {
            if (isPacked(mark)) {
                throw request.error("the packed data is damaged or cut short; copy or download it again");
            }
            throw e;
        }
    }

    @Override
    public void close() throws IOException {
        (content == null ? file : content).close();
    }
}
