package org.mcpp.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Optional;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;

/**
 * A text file, plain or packed, in the encoding that it turns out to have. A byte-order mark goes first, then the
 * {@code encoding} option, then the content: UTF-16 by its zero bytes, UTF-8, what an XML declaration names, and
 * otherwise Windows-1252.
 */
public final class TextInput {
    /** The option that names the encoding. */
    public static final String ENCODING = "encoding";

    /** The most bytes in a file, unless its reader allows more. */
    public static final long MAX_BYTES = 1L << 30;

    /** The most characters in one value of XML or JSON. */
    static final int MAX_VALUE_CHARS = 16_000_000;

    /** The most levels of XML or JSON. */
    static final int MAX_DEPTH = 100;

    private static final char MARK = '\uFEFF';

    private final ReadRequest request;
    private final Opener content;
    private final boolean wordsMatter;
    private final Charset charset;

    /** Opens the same bytes anew at each call. */
    @FunctionalInterface
    public interface Opener {
        /** Returns a stream that the caller closes. */
        InputStream open() throws IOException;
    }

    private TextInput(ReadRequest request, Opener content, boolean wordsMatter) throws IOException {
        this.request = request;
        this.content = content;
        this.wordsMatter = wordsMatter;
        charset = findCharset(request, content, wordsMatter);
    }

    /** Finds the encoding of the request's file, and refuses a file that is empty or too large. */
    public static TextInput of(ReadRequest request) throws IOException {
        return of(request, MAX_BYTES);
    }

    /** Does the same with another limit on the unpacked size. */
    public static TextInput of(ReadRequest request, long maxBytes) throws IOException {
        return new TextInput(request, () -> new Packing(request, maxBytes), true);
    }

    /**
     * Takes unpacked content of which only the markup and the numbers matter. That spares the pass that tells UTF-8
     * from a code page, and letters beyond ASCII may come out wrong. The request serves for options and errors.
     */
    public static TextInput forNumbers(ReadRequest request, Opener content) throws IOException {
        return new TextInput(request, content, false);
    }

    /** Returns a file's first bytes as text, good enough to recognise its format. */
    public static String head(byte[] stored) {
        byte[] bytes = Packing.preview(stored);
        Charset charset = Encodings.marked(bytes);
        if (charset == null) {
            charset = Encodings.unmarkedWide(bytes);
        }
        return new String(bytes, charset == null ? StandardCharsets.UTF_8 : charset).replace("\uFEFF", "");
    }

    private static Charset findCharset(ReadRequest request, Opener content, boolean wordsMatter) throws IOException {
        byte[] head;
        try (InputStream in = content.open()) {
            head = in.readNBytes(Encodings.HEAD_BYTES);
        }
        if (head.length == 0) {
            throw request.error("the file is empty");
        }
        Optional<String> binary = BinaryKinds.describe(head);
        if (binary.isPresent()) {
            throw request.error("text is expected here, but this is " + binary.get());
        }
        Charset known = Encodings.marked(head);
        if (known == null) {
            known = chosenCharset(request).orElse(Encodings.unmarkedWide(head));
        }
        if (new String(head, known == null ? StandardCharsets.ISO_8859_1 : known).indexOf(0) >= 0) {
            throw request.error("the file holds zero bytes, so it is not text; unpack it, or save it again as text");
        }
        if (known != null) {
            return known;
        }
        if (!wordsMatter) {
            return StandardCharsets.UTF_8;
        }
        try (InputStream in = content.open()) {
            if (Encodings.isUtf8(in)) {
                return StandardCharsets.UTF_8;
            }
        }
        Charset declared = Encodings.declared(head);
        if (declared == null) {
            request.note("Read " + request.file().getFileName()
                    + " as Windows-1252, since it is not UTF-8. If names look wrong, set --encoding.");
        }
        return declared == null ? Encodings.WESTERN : declared;
    }

    /** Returns the encoding that the user named. */
    public static Optional<Charset> chosenCharset(ReadRequest request) {
        Optional<String> name = request.options().get(ENCODING);
        try {
            return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(name.get()));
        } catch (IllegalArgumentException e) {
            throw request.error("the encoding '" + name.orElse("") + "' is unknown; try UTF-8, UTF-16 or windows-1252");
        }
    }

    /** Returns the request that names the file. */
    public ReadRequest request() {
        return request;
    }

    /** Returns the number of bytes, which takes a pass over a packed file. */
    public long size() throws IOException {
        if (!Packing.isPacked(Packing.firstBytes(request, Encodings.HEAD_BYTES))) {
            return Files.size(request.file());
        }
        try (InputStream in = content.open()) {
            return in.transferTo(OutputStream.nullOutputStream());
        }
    }

    /** Opens the text after any byte-order mark. The reader throws an {@link InputException} where it is damaged. */
    public Reader open() throws IOException {
        // Windows-1252 is the last resort, and must take the five bytes that it leaves undefined too.
        CharsetDecoder decoder = charset.newDecoder()
                .onUnmappableCharacter(
                        charset.equals(Encodings.WESTERN) ? CodingErrorAction.REPLACE : CodingErrorAction.REPORT);
        if (!wordsMatter) {
            decoder.onMalformedInput(CodingErrorAction.REPLACE);
        }
        return new Checked(new InputStreamReader(content.open(), decoder));
    }

    /** Reads again, since a decoder that fails does not say where. */
    private long lineOf(char wanted) throws IOException {
        long line = 1;
        char previous = ' ';
        char[] buffer = new char[1 << 14];
        try (Reader text = new InputStreamReader(content.open(), charset)) {
            for (int length = text.read(buffer); length >= 0; length = text.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    if (buffer[i] == wanted) {
                        return line;
                    }
                    line += buffer[i] == '\r' || (buffer[i] == '\n' && previous != '\r') ? 1 : 0;
                    previous = buffer[i];
                }
            }
        }
        return line;
    }

    /** Returns a user's text in quotes for a message, on one line and shortened if it is long. */
    public static String quote(String text) {
        StringBuilder shown = new StringBuilder("'");
        text.codePoints().limit(60).forEach(c -> shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
        return shown.append(text.codePointCount(0, text.length()) > 60 ? "...'" : "'")
                .toString();
    }

    private final class Checked extends Reader {
        private final Reader text;
        private boolean begun;

        Checked(Reader text) {
            this.text = text;
        }

        @Override
        public int read(char[] chars, int offset, int length) throws IOException {
            int read;
            try {
                read = text.read(chars, offset, length);
            } catch (CharacterCodingException e) {
                throw request.error(
                        lineOf(Encodings.UNDECODED),
                        "the file is read as " + charset + ", but is not valid here; it is cut short or damaged."
                                + " Retype the line, or set --encoding");
            }
            for (int i = offset; i < offset + read; i++) {
                if (chars[i] == 0) {
                    // A crash or a broken copy leaves zeros where the rest of the file should be.
                    throw request.error(lineOf('\0'), "zero bytes follow, so the file is damaged; save it again");
                }
            }
            if (begun || read <= 0 || chars[offset] != MARK) {
                begun |= read > 0;
                return read;
            }
            begun = true;
            System.arraycopy(chars, offset + 1, chars, offset, read - 1);
            return read > 1 ? read - 1 : read(chars, offset, length);
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
