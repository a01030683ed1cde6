package org.mcpp.input.table;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Packing;
import org.mcpp.input.TextInput;

/** The rows of one sheet of an .xlsx workbook, with each cell as it would be typed. */
final class SheetRows implements Rows {

    private static final long MAX_BYTES_HELD = 1L << 26;
    private static final int MAX_SHEETS = 50;
    private static final int STRIDE = 1 << 20;
    private static final Pattern FAR_CELL = Pattern.compile("<c r=[\"'][^0-9\"']{4}");

    /** How a workbook stores a character that XML cannot hold, such as a carriage return. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final ReadRequest request;
    private final ReadableWorkbook workbook;
    private final Stream<Row> stream;
    private final Iterator<Row> rows;
    private final String name;
    private final Map<Integer, CellFormat> formats = new HashMap<>();
    private @Nullable Row row;

    private SheetRows(ReadRequest request, ReadableWorkbook workbook, Sheet sheet) throws IOException {
        this.request = request;
        this.workbook = workbook;
        String given = sheet.getName();
        name = given == null || given.isEmpty() ? "Sheet " + (sheet.getIndex() + 1) : given;
        stream = sheet.openStream();
        rows = stream.iterator();
    }

    /** Returns the visible sheets in order. */
    static List<Source> candidates(ReadRequest request) {
        List<Source> sources = new ArrayList<>();
        try {
            checkSize(request);
            try (ReadableWorkbook workbook = openWorkbook(request)) {
                workbook.getSheets()
                        .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                        .limit(MAX_SHEETS)
                        .map(Sheet::getIndex)
                        .forEach(index -> sources.add(() -> openSheet(request, index)));
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(request, e);
        }
        return sources;
    }

    /** Counts what really comes out, since an archive may lie about its sizes. All but the sheets is held in memory. */
    private static void checkSize(ReadRequest request) throws IOException {
        long packed = Files.size(request.file());
        long streamed = 0;
        long held = 0;
        try (ZipFile zip = new ZipFile(request.file().toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                boolean isHeld = !entry.getName().matches("(?s).*worksheets/[^/]*|(?!.*\\.(xml|rels)$).*");
                try (InputStream in = zip.getInputStream(entry)) {
                    for (byte[] part = in.readNBytes(STRIDE); part.length > 0; part = in.readNBytes(STRIDE)) {
                        int size = part.length;
                        // The library makes room for every column before a cell.
                        if (FAR_CELL.matcher(new String(part, StandardCharsets.ISO_8859_1))
                                .find()) {
                            throw request.error(
                                    "a cell lies beyond the last column, so the workbook is damaged; save it again");
                        }
                        streamed += size;
                        held += isHeld ? size : 0;
                        Packing.checkSize(streamed, packed, TextInput.MAX_BYTES, request);
                        if (held > MAX_BYTES_HELD) {
                            throw request.error(
                                    "the workbook's shared text passes the limit of 64 MiB; save the sheet as CSV");
                        }
                    }
                }
            }
        }
    }

    private static ReadableWorkbook openWorkbook(ReadRequest request) throws IOException {
        return new ReadableWorkbook(request.file().toFile(), new ReadingOptions(true, true));
    }

    private static Rows openSheet(ReadRequest request, int index) throws IOException {
        ReadableWorkbook workbook = openWorkbook(request);
        try {
            return new SheetRows(request, workbook, workbook.getSheet(index).orElseThrow());
        } catch (IOException | RuntimeException e) {
            workbook.close();
            throw damaged(request, e);
        }
    }

    /** The library reports damage through exceptions of many kinds. */
    private static InputException damaged(ReadRequest request, Exception cause) {
        return cause instanceof InputException known
                ? known
                : new InputException(
                        request.file() + ": this is no .xlsx workbook, or a damaged one; save it again as .xlsx or CSV,"
                                + " or unpack it if it is an archive",
                        cause);
    }

    @Override
    public @Nullable List<String> next() {
        try {
            if (!rows.hasNext()) {
                return null;
            }
            long before = line();
            row = rows.next();
            if (line() <= before) {
                throw request.error(line(), "the rows are out of order, so the workbook is damaged; save it again");
            }
            List<String> cells = new ArrayList<>(row.getCellCount());
            for (Cell cell : row) {
                cells.add(cell == null ? "" : text(cell));
            }
            return cells;
        } catch (RuntimeException e) {
            throw damaged(request, e);
        }
    }

    private String text(Cell cell) {
        if (!(cell.getValue() instanceof BigDecimal stored)) {
            String text = unescape(cell.getText());
            // A formula that was never worked out must not pass for an empty cell.
            return cell.getFormula() != null && cell.getRawValue() == null ? "=" + cell.getFormula() : text;
        }
        return formats.computeIfAbsent(
                        Objects.requireNonNullElse(cell.getDataFormatId(), 0),
                        id -> new CellFormat(id, Objects.requireNonNullElse(cell.getDataFormatString(), "")))
                .show(stored, cell::asDate);
    }

    private static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        return ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                .replace("\r\n", "\n")
                .replace('\r', '\n');
    }

    @Override
    public long line() {
        return row == null ? 0 : row.getRowNum();
    }

    @Override
    public String sheet() {
        return name;
    }

    @Override
    public boolean isStoredNumber(int position) {
        return row != null && row.hasCell(position) && row.getCell(position).getValue() instanceof BigDecimal;
    }

    @Override
    public void close() throws IOException {
        try (workbook) {
            stream.close();
        }
    }
}
