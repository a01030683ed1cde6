package org.mcpp.input.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Packing;
import org.mcpp.input.TextInput;

/** Steps through the rows of a table, however it was saved. Its cells are those of the current row. */
public final class Table implements Cells, Closeable {
    private static final int MAX_ROWS = 10_000_000;
    private static final int ROWS_BEFORE_COUNTING = 1_500_000;
    private static final byte[] OLD_OFFICE_MARK = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private final ReadRequest request;
    private final Layout layout;
    private final Header header;
    private final Rows rows;
    private final DecimalMark decimalMark;
    private List<String> row = List.of();
    private long firstShortLine;
    private int rowsRead;

    private Table(ReadRequest request, Layout layout, Header header) throws IOException {
        this.request = request;
        this.layout = layout;
        this.header = header;
        rows = header.source().open();
        try {
            decimalMark = new DecimalMark(request, rows.suggestsDecimalComma(), this::offerNumbers);
        } catch (InputException e) {
            rows.close();
            throw e;
        }
    }

    /** Finds the header of a text file or a workbook, and stands before the first row. */
    public static Table open(ReadRequest request, Layout layout) throws IOException {
        byte[] head = Packing.firstBytes(request, OLD_OFFICE_MARK.length);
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

    /** Tells whether a file's first bytes are those of a zip archive, as a workbook is. */
    public static boolean isArchive(byte[] head) {
        return head.length >= 4 && head[0] == 'P' && head[1] == 'K' && head[2] == 3 && head[3] == 4;
    }

    /** Moves to the next row that holds anything, and tells whether there is one. */
    public boolean next() throws IOException {
        if (!advance()) {
            if (firstShortLine > 0) {
                request.warn("line " + firstShortLine + " has fewer values than the header; the rest count as empty."
                        + " Is the file cut short?");
            }
            return false;
        }
        if (++rowsRead == ROWS_BEFORE_COUNTING) {
            checkRowCount();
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

    /** Looks ahead, so that a table past the limit is refused before it fills the memory. */
    private void checkRowCount() throws IOException {
        try (Table again = new Table(request, layout, header)) {
            for (int count = 1; again.advance(); count++) {
                if (count > MAX_ROWS) {
                    throw again.error("there are more rows than the limit of ten million; cut the table down");
                }
            }
        }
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
    public String get(Field column) {
        return cell(header.position(column));
    }

    /** Returns the names in the header. */
    public List<String> names() {
        return header.names();
    }

    /** Returns the value at a position of this row, or the empty string. */
    public String cell(int position) {
        return position < 0 || position >= row.size() ? "" : SpreadsheetText.unguard(clean(row.get(position)));
    }

    /** Returns a value that must be there. */
    public String require(Field column) {
        String value = get(column);
        if (value.isEmpty()) {
            throw error(TextInput.quote(header.name(column)) + " is empty; fill it in or remove the row");
        }
        return value;
    }

    @Override
    public boolean has(Field column) {
        return header.position(column) >= 0;
    }

    /** Returns what the file calls a column. */
    public String headerOf(Field column) {
        return header.name(column);
    }

    /** Returns this row's cells in the columns that the layout does not know, by their headers. */
    public Map<String, String> otherCells() {
        Map<String, String> cells = new LinkedHashMap<>();
        for (int position = 0; position < header.width(); position++) {
            String name = header.names().get(position);
            String cell = cell(position);
            if (layout.known().stream().allMatch(column -> column.rank(name) < 0) && !(name + cell).isEmpty()) {
                cells.put(cells.containsKey(name) || name.isEmpty() ? "column " + (position + 1) : name, cell);
            }
        }
        return cells;
    }

    /** Returns the line on which this row begins, or its number in a sheet. */
    public long line() {
        return rows.line();
    }

    @Override
    public String describe(Field column) {
        return header.name(column) + " " + TextInput.quote(get(column));
    }

    @Override
    public InputException error(String cause) {
        return request.error(rows.line(), cause);
    }

    @Override
    public char decimalMark(Field column) {
        return isStoredNumber(header.position(column)) ? '.' : decimalMark.of(this, column);
    }

    /** Tells whether a cell of this row is stored as a number, and so has a decimal point for certain. */
    public boolean isStoredNumber(int position) {
        return rows.isStoredNumber(position);
    }

    /** Tells whether the separator is one that spreadsheets use where a point groups thousands. */
    public boolean suggestsDecimalComma() {
        return rows.suggestsDecimalComma();
    }

    /** Reads the table once more. */
    private void offerNumbers(Predicate<String> wantsMore) {
        try (Table again = new Table(request, layout, header)) {
            while (again.advance()) {
                for (Field column : layout.numeric()) {
                    if (has(column)
                            && !again.isStoredNumber(header.position(column))
                            && !wantsMore.test(again.get(column))) {
                        return;
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        rows.close();
    }
}
