package org.mcpp.input;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the encoding of a text from its bytes. */
final class Encodings {
    static final Charset WESTERN = Charset.forName("windows-1252");
    static final char UNDECODED = '\uFFFD';
    static final int HEAD_BYTES = 4096;

    private static final int SAMPLE_BYTES = 1 << 20;
    private static final Pattern DECLARATION =
            Pattern.compile("\\s*+<\\?xml[^>]{0,99}encoding\\s*=\\s*[\"']([A-Za-z][\\w-]*)");

    private Encodings() {}

    /** Returns the encoding that a byte-order mark names, or null. */
    static @Nullable Charset marked(byte[] head) {
        if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        return startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF) ? StandardCharsets.UTF_16 : null;
    }

    /** Digits and separators fill these files, and in UTF-16 each has a zero on the same side. */
    static @Nullable Charset unmarkedWide(byte[] head) {
        int[] zeros = new int[2];
        int length = Math.min(head.length, HEAD_BYTES);
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) <= length / 5 || Math.min(zeros[0], zeros[1]) > length / 20) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    /** Returns the code page that an XML declaration names, or null. Editors keep a "UTF" there that is untrue. */
    static @Nullable Charset declared(byte[] head) {
        Matcher declaration = DECLARATION.matcher(new String(head, StandardCharsets.ISO_8859_1));
        if (!declaration.lookingAt() || !Charset.isSupported(declaration.group(1))) {
            return null;
        }
        Charset named = Charset.forName(declaration.group(1));
        if (named.name().contains("UTF") || named.equals(StandardCharsets.US_ASCII)) {
            return null;
        }
        return named.equals(StandardCharsets.ISO_8859_1) ? WESTERN : named;
    }

    /**
     * Judges by the mebibyte that follows the first byte beyond ASCII. A code page seldom forms UTF-8 by chance, so a
     * text that mostly does is UTF-8, perhaps with damage.
     */
    static boolean isUtf8(InputStream in) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int length = in.read(buffer); length >= 0; length = in.read(buffer)) {
            for (int i = 0; i < length; i++) {
                if (buffer[i] < 0) {
                    ByteArrayOutputStream sample = new ByteArrayOutputStream();
                    sample.write(buffer, i, length - i);
                    sample.write(in.readNBytes(SAMPLE_BYTES));
                    return isMostlyUtf8(sample.toByteArray());
                }
            }
        }
        return true;
    }

    private static boolean isMostlyUtf8(byte[] sample) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(sample);
        CharBuffer text = CharBuffer.allocate(sample.length);
        long faults = 0;
        while (decoder.decode(bytes, text, true).isError()) {
            bytes.get();
            faults++;
        }
        return text.flip().chars().filter(c -> c > Byte.MAX_VALUE).count() > faults;
    }

    private static boolean startsWith(byte[] head, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= head.length || Byte.toUnsignedInt(head[i]) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
