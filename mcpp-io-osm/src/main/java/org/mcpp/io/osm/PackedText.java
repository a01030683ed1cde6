package org.mcpp.io.osm;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.mcpp.api.ReadRequest;

/**
 * Streams the text of a file that may be packed. The encoding is taken from a byte-order mark or the zero bytes of
 * UTF-16, then from the {@code encoding} option, then from an XML declaration. Text that should be UTF-8 but is not is
 * read again as Windows-1252.
 */
final class PackedText {
    static final String ENCODING = "encoding";

    private static final long MAX_BYTES = 8L << 30;
    private static final int MAX_RATIO = 200;
    private static final int ALWAYS_ALLOWED = 32 << 20;
    private static final int HEAD = 4096;
    private static final int BUFFER = 1 << 16;
    private static final Pattern DECLARATION = Pattern.compile("<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w-]*)");

    /** Takes a text whose first character, after any spaces, is known. */
    interface Parser {
        void parse(int first, Reader text) throws IOException;
    }

    private PackedText() {}

    /** Parses the request's file, perhaps twice. */
    static void read(ReadRequest request, Parser parser) throws IOException {
        Optional<Charset> chosen = request.options().get(ENCODING).map(name -> charsetNamed(name, request));
        try {
            try {
                read(request, chosen, parser);
            } catch (CharacterCodingException e) {
                if (chosen.isPresent()) {
                    throw e;
                }
                read(request, Optional.of(Charset.forName("windows-1252")), parser);
                request.warn("it is not UTF-8, so it was read as Windows-1252; if names look wrong, set --encoding");
            }
        } catch (CharacterCodingException e) {
            throw request.error("the text is damaged, or in another encoding; set --encoding");
        } catch (IOException e) {
            if (!isGzip(head(request)) && !isBzip2(head(request))) {
                throw e;
            }
            throw request.error("the packed data is damaged or cut short; download the map again");
        }
    }

    private static void read(ReadRequest request, Optional<Charset> chosen, Parser parser) throws IOException {
        try (InputStream file = Files.newInputStream(request.file());
                InputStream in = new BufferedInputStream(
                        new Limited(unpack(file, head(request)), request, Files.size(request.file())), BUFFER)) {
            in.mark(HEAD);
            byte[] head = in.readNBytes(HEAD);
            in.reset();
            Charset charset = markedCharset(head).or(() -> chosen).orElseGet(() -> declaredCharset(head));
            PushbackReader text = new PushbackReader(new InputStreamReader(in, charset.newDecoder()));
            int first = text.read();
            while (first == '\uFEFF' || Character.isWhitespace(first)) {
                first = text.read();
            }
            text.unread(first);
            parser.parse(first, text);
        }
    }

    static byte[] head(ReadRequest request) throws IOException {
        try (InputStream in = Files.newInputStream(request.file())) {
            return in.readNBytes(HEAD);
        }
    }

    /** Returns the start of the text, or as much of it as can be unpacked from a file's first bytes. */
    static String preview(byte[] packed) {
        byte[] head;
        try (InputStream in = unpack(new ByteArrayInputStream(packed), packed)) {
            head = in.readNBytes(HEAD);
        } catch (IOException e) {
            return "";
        }
        String text = new String(head, markedCharset(head).orElse(StandardCharsets.UTF_8));
        return text.replace("\uFEFF", "").strip();
    }

    /** Refuses data that unpacks to far more than any map does. */
    static void checkUnpackedSize(long unpacked, long packed, ReadRequest request) {
        if (unpacked > MAX_BYTES) {
            throw request.error("it holds more than the limit of 8 GiB; cut out the area that you need");
        }
        if (unpacked > ALWAYS_ALLOWED + MAX_RATIO * packed) {
            throw request.error("it unpacks to more than the limit of 200 times its size, which no map does");
        }
    }

    static String latin1(byte[] bytes, int length) {
        return new String(Arrays.copyOf(bytes, length), StandardCharsets.ISO_8859_1);
    }

    static boolean isBzip2(byte[] head) {
        return latin1(head, 3).equals("BZh");
    }

    private static boolean isGzip(byte[] head) {
        return latin1(head, 2).equals("\u001f\u008b");
    }

    private static InputStream unpack(InputStream in, byte[] head) throws IOException {
        if (isBzip2(head)) {
            return new BZip2CompressorInputStream(new BufferedInputStream(in, BUFFER), true);
        }
        return isGzip(head) ? new GZIPInputStream(in, BUFFER) : in;
    }

    private static Optional<Charset> markedCharset(byte[] head) {
        String start = latin1(head, 3);
        if (start.equals("\u00ef\u00bb\u00bf")) {
            return Optional.of(StandardCharsets.UTF_8);
        }
        if (start.startsWith("\u00fe\u00ff") || start.charAt(0) == 0) {
            return Optional.of(StandardCharsets.UTF_16BE);
        }
        boolean little = start.startsWith("\u00ff\u00fe") || start.charAt(1) == 0;
        return little ? Optional.of(StandardCharsets.UTF_16LE) : Optional.empty();
    }

    /** Editors keep a declaration of UTF-16 when they save in another encoding, and the real one has zero bytes. */
    private static Charset declaredCharset(byte[] head) {
        Matcher declaration = DECLARATION.matcher(latin1(head, 200));
        String name = declaration.find() ? declaration.group(1) : "UTF-8";
        boolean usable = !name.regionMatches(true, 0, "UTF", 0, 3) && Charset.isSupported(name);
        return usable ? Charset.forName(name) : StandardCharsets.UTF_8;
    }

    private static Charset charsetNamed(String name, ReadRequest request) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw request.error("the encoding '" + name + "' is unknown; try UTF-8, UTF-16 or windows-1252");
        }
    }

    private static final class Limited extends InputStream {
        private final InputStream in;
        private final ReadRequest request;
        private final long packed;
        private long count;

        Limited(InputStream in, ReadRequest request, long packed) {
            this.in = in;
            this.request = request;
            this.packed = packed;
        }

        @Override
        public int read() throws IOException {
            checkUnpackedSize(++count, packed, request);
            return in.read();
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            int read = in.read(bytes, offset, length);
            count += read;
            checkUnpackedSize(count, packed, request);
            return read;
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
