package org.mcpp.io.geo;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Packing;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Cells;
import org.mcpp.layer.FieldValues;
import org.mcpp.layer.Layer;

/**
 * The rows of a shapefile's .dbf, as text. Libraries for the format turn cells into numbers and dates, and refuse a
 * file for one odd cell in a field that nobody needs.
 */
final class DbaseTable implements Closeable {
    private static final int HEADER_BYTES = 32;
    private static final int NAME_BYTES = 11;
    private static final int END_OF_FIELDS = 0x0D;
    private static final long MAX_BYTES = 2L << 30;

    /** The code pages by the header's language byte. Western Windows is left out, since many UTF-8 files claim it. */
    private static final Map<Integer, Integer> CODE_PAGES = Map.ofEntries(
            Map.entry(0x01, 437),
            Map.entry(0x02, 850),
            Map.entry(0x13, 932),
            Map.entry(0x26, 866),
            Map.entry(0x4D, 936),
            Map.entry(0x4E, 949),
            Map.entry(0x4F, 950),
            Map.entry(0x50, 874),
            Map.entry(0x64, 852),
            Map.entry(0x65, 866),
            Map.entry(0x7D, 1255),
            Map.entry(0x7E, 1256),
            Map.entry(0xC8, 1250),
            Map.entry(0xC9, 1251),
            Map.entry(0xCA, 1254),
            Map.entry(0xCB, 1253),
            Map.entry(0xCC, 1257));

    private final Layer layer;
    private final ReadRequest request;
    private final InputStream in;
    private final List<Slot> slots = new ArrayList<>();
    private final @Nullable Charset charset;
    private final long count;
    private final byte[] row;
    private boolean notedFallback;

    private record Slot(FieldValues field, char type, int offset, int width) {}

    DbaseTable(Path file, String codePage, Layer layer, ReadRequest request) throws IOException {
        this.layer = layer;
        this.request = request;
        long size = Files.size(file);
        Packing.checkSize(size, size, MAX_BYTES, request);
        in = new BufferedInputStream(Files.newInputStream(file), 1 << 16);
        try {
            ByteBuffer header = ByteBuffer.wrap(read(HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
            count = Integer.toUnsignedLong(header.getInt(4));
            int headerBytes = Short.toUnsignedInt(header.getShort(8));
            row = new byte[Short.toUnsignedInt(header.getShort(10))];
            if (headerBytes < HEADER_BYTES || row.length == 0 || headerBytes + count * row.length > size) {
                throw damaged();
            }
            charset = charsetOf(codePage, Byte.toUnsignedInt(header.get(29)));
            readFields(read(headerBytes - HEADER_BYTES));
        } catch (IOException | RuntimeException e) {
            in.close();
            throw e;
        }
    }

    private @Nullable Charset charsetOf(String codePage, int language) {
        Optional<Charset> chosen = TextInput.chosenCharset(request);
        String page = codePage.isEmpty() ? String.valueOf(CODE_PAGES.getOrDefault(language, 0)) : codePage;
        String number = page.replaceFirst("(?i)^(ANSI|OEM|CP)\\s*", "");
        return chosen.or(() -> Stream.of(
                                number.equals("65001") ? "UTF-8" : "",
                                number.replaceFirst("^(?:ISO)?[ -]?8859-?", "ISO-8859-"),
                                "windows-" + number,
                                "x-windows-" + number,
                                "MS" + number,
                                "IBM" + number)
                        .filter(name -> name.matches("[A-Za-z][\\w-]*") && Charset.isSupported(name))
                        .map(Charset::forName)
                        .findFirst())
                .orElse(null);
    }

    private void readFields(byte[] list) {
        int offset = 1;
        for (int at = 0; at + HEADER_BYTES <= list.length && list[at] != END_OF_FIELDS; at += HEADER_BYTES) {
            int width = Byte.toUnsignedInt(list[at + 16]);
            slots.add(new Slot(layer.declare(text(list, at, NAME_BYTES)), (char) list[at + NAME_BYTES], offset, width));
            offset += width;
        }
        if (offset > row.length) {
            throw damaged();
        }
    }

    long count() {
        return count;
    }

    /** Reads the next row, and tells whether it is live and not marked as deleted. */
    boolean next() throws IOException {
        if (in.readNBytes(row, 0, row.length) < row.length) {
            throw damaged();
        }
        return row[0] != '*';
    }

    /** Sets the values of the layer's current row. */
    void copyRow() {
        for (Slot slot : slots) {
            String value = text(row, slot.offset(), slot.width());
            boolean number = slot.type() == 'N' || slot.type() == 'F';
            layer.set(slot.field(), number ? plainNumber(value) : slot.type() == 'L' ? logical(value) : value, number);
        }
    }

    /** Stars stand for no value, and decimals are padded with zeros. */
    private static String plainNumber(String value) {
        if (value.startsWith("*")) {
            return "";
        }
        int end = value.length();
        if (value.indexOf('.') > 0 && value.indexOf('e') < 0 && value.indexOf('E') < 0) {
            while (value.charAt(end - 1) == '0') {
                end--;
            }
            end -= value.charAt(end - 1) == '.' ? 1 : 0;
        }
        return value.substring(0, end);
    }

    private static String logical(String value) {
        return Cells.yesOrNo(value).map(String::valueOf).orElse("");
    }

    private String text(byte[] bytes, int offset, int width) {
        int from = offset;
        int to = offset;
        boolean ascii = true;
        for (int at = offset; at < offset + width && bytes[at] != 0; at++) {
            ascii &= bytes[at] > 0;
            from += from == at && bytes[at] == ' ' ? 1 : 0;
            to = bytes[at] == ' ' ? to : at + 1;
        }
        if (from >= to) {
            return "";
        }
        if (ascii || charset != null) {
            return new String(bytes, from, to - from, ascii || charset == null ? StandardCharsets.ISO_8859_1 : charset);
        }
        String unicode = new String(bytes, from, to - from, StandardCharsets.UTF_8);
        // A full cell may end in the middle of a character.
        int fault = unicode.indexOf('\uFFFD');
        if (fault < 0 || (fault == unicode.length() - 1 && to == offset + width && unicode.length() < to - from)) {
            return unicode;
        }
        if (!notedFallback) {
            request.note(
                    "Read the .dbf as Windows-1252, since it names no encoding. If names look wrong, set --encoding.");
        }
        notedFallback = true;
        return new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }

    private byte[] read(int length) throws IOException {
        byte[] bytes = in.readNBytes(length);
        if (bytes.length < length) {
            throw damaged();
        }
        return bytes;
    }

    private InputException damaged() {
        return request.error("its .dbf file is damaged or cut short; copy all its files again");
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
