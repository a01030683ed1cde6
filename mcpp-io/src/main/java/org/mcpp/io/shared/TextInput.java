package org.mcpp.io.shared;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.ReadRequest;

/**
 * Decodes text files. A byte-order mark goes first, then the {@code encoding} option, then the content: UTF-16 by its
 * zero bytes, UTF-8 if the whole file is valid as that, and otherwise Windows-1252.
 */
public final class TextInput {
    /** The option that names the encoding. */
    public static final String ENCODING = "encoding";

    private static final long MAX_BYTES = 1L << 30;
    private static final int HEAD_BYTES = 4096;
    private static final char MARK = '\uFEFF';
    private static final char UNDECODED = '\uFFFD';

    private TextInput() {}

    /** Returns a file's first bytes as text, good enough to recognise its format. */
    public static String head(byte[] bytes) {
        Charset charset = markedCharset(bytes);
        if (charset == null) {
            charset = unmarkedWideCharset(bytes);
        }
        String text = new String(bytes, charset == null ? StandardCharsets.UTF_8 : charset);
        return !text.isEmpty() && text.charAt(0) == MARK ? text.substring(1) : text;
    }

    /** Opens the request's file after any byte-order mark. The reader is not buffered. */
    public static Reader open(ReadRequest request) throws IOException {
        return open(request, charset(request));
    }

    /** Opens the request's file again, in the encoding that {@link #charset} found. */
    public static Reader open(ReadRequest request, Charset charset) throws IOException {
        PushbackReader reader =
                new PushbackReader(new InputStreamReader(Files.newInputStream(request.file()), charset));
        try {
            int first = reader.read();
            if (first >= 0 && first != MARK) {
                reader.unread(first);
            }
            return reader;
        } catch (IOException e) {
            reader.close();
            throw e;
        }
    }

    /** Finds the encoding of the request's file, and refuses a file that is empty, too large or no text. */
    public static Charset charset(ReadRequest request) throws IOException {
        long size = Files.size(request.file());
        if (size == 0) {
            throw request.error("the file is empty");
        }
        if (size > MAX_BYTES) {
            throw request.error("the file is larger than the limit of 1 GiB; cut the network down to the part needed");
        }
        byte[] head;
        try (InputStream in = Files.newInputStream(request.file())) {
            head = in.readNBytes(HEAD_BYTES);
        }
        Charset declared = markedCharset(head);
        if (declared == null) {
            declared = chosenCharset(request).orElse(unmarkedWideCharset(head));
        }
        if (new String(head, declared == null ? StandardCharsets.ISO_8859_1 : declared).indexOf(0) >= 0) {
            throw request.error("the file holds zero bytes, so it is not text; unpack it, or save it again as text");
        }
        if (declared == null) {
            return decodes(request, StandardCharsets.UTF_8) ? StandardCharsets.UTF_8 : legacyCharset(request);
        }
        if (!decodes(request, declared)) {
            throw request.error("the file is not valid " + declared + "; it is cut short or has another --encoding");
        }
        return declared;
    }

    /** A legacy code page seldom forms UTF-8 by chance, so a file that mostly does is UTF-8 with damage. */
    private static Charset legacyCharset(ReadRequest request) throws IOException {
        long balance = 0;
        long line = 1;
        long firstBadLine = 0;
        char[] buffer = new char[HEAD_BYTES];
        try (Reader text = open(request, StandardCharsets.UTF_8)) {
            for (int length = text.read(buffer); length >= 0; length = text.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    line += buffer[i] == '\n' ? 1 : 0;
                    if (buffer[i] == UNDECODED) {
                        balance--;
                        firstBadLine = firstBadLine == 0 ? line : firstBadLine;
                    } else if (buffer[i] > Byte.MAX_VALUE) {
                        balance++;
                    }
                }
            }
        }
        if (balance > 0) {
            throw request.error(
                    firstBadLine, "the file is UTF-8 elsewhere, but not here; retype the line, or set --encoding");
        }
        request.note("Read " + request.file().getFileName()
                + " as Windows-1252, since it is not UTF-8. If names look wrong, set --encoding.");
        return Charset.forName("windows-1252");
    }

    private static Optional<Charset> chosenCharset(ReadRequest request) {
        Optional<String> name = request.options().get(ENCODING);
        try {
            return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(name.get()));
        } catch (IllegalArgumentException e) {
            throw request.error("the encoding '" + name.orElse("") + "' is unknown; try UTF-8, UTF-16 or windows-1252");
        }
    }

    private static boolean decodes(ReadRequest request, Charset charset) throws IOException {
        try (Reader reader = new InputStreamReader(Files.newInputStream(request.file()), charset.newDecoder())) {
            reader.skip(Long.MAX_VALUE);
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    private static @Nullable Charset markedCharset(byte[] head) {
        if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        return startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF) ? StandardCharsets.UTF_16 : null;
    }

    /** Digits and separators fill these files, and in UTF-16 each has a zero on the same side. */
    private static @Nullable Charset unmarkedWideCharset(byte[] head) {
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

    private static boolean startsWith(byte[] head, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= head.length || Byte.toUnsignedInt(head[i]) != mark[i]) {
                return false;
            }
        }
        return true;
    }

    /** Returns a user's text in quotes for a message, on one line and shortened if it is long. */
    public static String quote(String text) {
        StringBuilder shown = new StringBuilder("'");
        text.codePoints().limit(60).forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return shown.append(text.codePointCount(0, text.length()) > 60 ? "...'" : "'")
                .toString();
    }
}
