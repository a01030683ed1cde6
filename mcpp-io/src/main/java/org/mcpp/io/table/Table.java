package org.mcpp.io.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.io.output.SpreadsheetText;
import org.mcpp.io.shared.Cells;
import org.mcpp.io.shared.Column;
import org.mcpp.io.shared.Numbers;
import org.mcpp.io.shared.TextInput;

/** Steps through the rows of a table, however it was saved. Its cells are those of the current row. */
final class Table implements Cells, Closeable {
    static final String DECIMAL = "decimal";

    private static final byte[] OLD_OFFICE_MARK = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private final ReadRequest request;
    private final Layout layout;
    private final Header header;
    private final Rows rows;
    private List<String> row = List.of();
    private char decimalMark;
    private long firstShortLine;

    private Table(ReadRequest request, Layout layout, Header header) throws IOException {
        this.request = request;
        this.layout = layout;
        this.header = header;
        decimalMark = switch (request.options().get(DECIMAL).orElse("")) {
            case "" -> Numbers.UNKNOWN;
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new InputException("--decimal must be point or comma");
        };
        rows = header.source().open();
    }

    static Table open(ReadRequest request, Layout layout) throws IOException {
        byte[] head;
        try (InputStream in = Files.newInputStream(request.file())) {
            head = in.readNBytes(4);
        }
        if (Arrays.equals(head, OLD_OFFICE_MARK)) {
            throw request.error("this is an .xls file, or a workbook with a password; save it as plain .xlsx or CSV");
        }
        List<Rows.Source> sources = isArchive(head) ? SheetRows.candidates(request) : CsvRows.candidates(request);
        Header header = Header.find(sources, layout, request);
        header.checkRepeats(layout, request);
        Table table = new Table(request, layout, header);
        if (isArchive(head) && sources.size() > 1) {
            request.note("Read only the sheet " + TextInput.quote(table.rows.sheet()) + " of "
                    + request.file().getFileName() + ".");
        }
        return table;
    }

    static boolean isArchive(byte[] head) {
        return head.length >= 4 && head[0] == 'P' && head[1] == 'K' && head[2] == 3 && head[3] == 4;
    }

    /** Moves to the next row that holds anything, and tells whether there is one. */
    boolean next() throws IOException {
        if (!advance()) {
            if (firstShortLine > 0) {
                request.warn("line " + firstShortLine + " has fewer values than the header; the rest count as empty."
                        + " Is the file cut short?");
            }
            return false;
        }
        if (!isEmptyFrom(header.width()) && rows.sheet().isEmpty()) {
            throw error("the row has " + row.size() + " values, but the table has " + header.width()
                    + " columns; put quotes around a value that holds the separator, such as a decimal comma");
        }
        if (row.size() < header.width() && firstShortLine == 0 && rows.sheet().isEmpty()) {
            firstShortLine = rows.line();
        }
        return true;
    }

    private boolean advance() throws IOException {
        for (List<String> next = rows.next(); next != null; next = rows.next()) {
            row = next;
            if (rows.line() > header.line() && !isEmptyFrom(0) && !(row.get(0).startsWith("# ") && isComment())) {
                return true;
            }
        }
        return false;
    }

    private boolean isComment() {
        return row.size() < layout.needed().size() || isEmptyFrom(1);
    }

    private boolean isEmptyFrom(int position) {
        for (int i = position; i < row.size(); i++) {
            if (!clean(row.get(i)).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    /** Removes the spaces around a value, the invisible ones that pasting and joining files leave too. */
    static String clean(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isPadding(cell.charAt(from))) {
            from++;
        }
        while (from < to && isPadding(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    private static boolean isPadding(char c) {
        return c <= ' ' || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }

    @Override
    public String get(Column column) {
        int position = header.position(column);
        return position < 0 || position >= row.size() ? "" : SpreadsheetText.unguard(clean(row.get(position)));
    }

    /** Returns a value that must be there. */
    String require(Column column) {
        String value = get(column);
        if (value.isEmpty()) {
            throw error(TextInput.quote(header.name(column)) + " is empty; fill it in or remove the row");
        }
        return value;
    }

    @Override
    public boolean has(Column column) {
        return header.position(column) >= 0;
    }

    String headerOf(Column column) {
        return header.name(column);
    }

    long line() {
        return rows.line();
    }

    @Override
    public String describe(Column column) {
        return header.name(column) + " " + TextInput.quote(get(column));
    }

    @Override
    public InputException error(String cause) {
        return request.error(rows.line(), cause);
    }

    @Override
    public char decimalMark(Column column) {
        if (rows.isStoredNumber(header.position(column))) {
            return '.';
        }
        if (decimalMark == Numbers.UNKNOWN) {
            decimalMark = markShownByOtherNumbers();
        }
        if (decimalMark == Numbers.UNKNOWN && get(column).indexOf(',') < 0 && !rows.suggestsDecimalComma()) {
            decimalMark = '.';
        }
        if (decimalMark == Numbers.UNKNOWN) {
            throw error(describe(column) + " may have a decimal mark or a thousands separator, and the other numbers"
                    + " do not settle it; say which mark the file uses with --decimal point or --decimal comma");
        }
        return decimalMark;
    }

    /** Reads the table once more. Two marks in one file settle nothing. */
    private char markShownByOtherNumbers() {
        char shown = Numbers.UNKNOWN;
        try (Table again = new Table(request, layout, header)) {
            List<Column> columns = layout.numeric().stream().filter(this::has).toList();
            for (int seen = 0; seen < 1000 && again.advance(); ) {
                for (Column column : columns) {
                    char mark = Numbers.markOf(again.get(column));
                    if (mark != Numbers.UNKNOWN && !again.rows.isStoredNumber(header.position(column))) {
                        if (shown != Numbers.UNKNOWN && shown != mark) {
                            return Numbers.UNKNOWN;
                        }
                        shown = mark;
                        seen++;
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return shown;
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
