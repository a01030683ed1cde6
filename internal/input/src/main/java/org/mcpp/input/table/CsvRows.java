package org.mcpp.input.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;

/** The rows of a text file under one separator. */
final class CsvRows implements Rows {
    private static final List<Character> SEPARATORS = List.of('\t', ';', ',', '|', ' ');
    private static final int HEAD_CHARS = 1 << 14;
    private static final int MAX_CELL_CHARS = 1 << 22;

    private final ReadRequest request;
    private final char separator;
    private final CsvReader<CsvRecord> reader;
    private final Iterator<CsvRecord> records;
    private long line;

    private CsvRows(ReadRequest request, Reader text, char separator) {
        this.request = request;
        this.separator = separator;
        reader = CsvReader.builder()
                .fieldSeparator(separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(separator > ' ')
                .allowUnclosedQuote(false)
                .maxBufferSize(MAX_CELL_CHARS)
                .ofCsvRecord(text);
        records = reader.iterator();
    }

    /** Returns the file under each separator that it may have, the likeliest first. */
    static List<Source> candidates(ReadRequest request) throws IOException {
        TextInput input = TextInput.of(request);
        CharBuffer start = CharBuffer.allocate(HEAD_CHARS);
        String head;
        try (Reader text = input.open()) {
            int read = 0;
            while (read >= 0 && start.hasRemaining()) {
                read = text.read(start);
            }
            head = start.flip().toString();
        }
        List<Source> sources = new ArrayList<>();
        for (char separator : separatorsOf(head)) {
            sources.add(() -> new CsvRows(request, input.open(), separator));
        }
        return sources;
    }

    private static List<Character> separatorsOf(String head) {
        int mark = head.startsWith("\"") ? 1 : 0;
        if (head.regionMatches(true, mark, "sep=", 0, 4) && head.length() > mark + 4) {
            char named = head.charAt(mark + 4);
            if ("\"\r\n#".indexOf(named) < 0) {
                return List.of(named);
            }
        }
        return SEPARATORS.stream()
                .filter(separator -> separator == ',' || head.indexOf(separator) >= 0)
                .toList();
    }

    @Override
    public @Nullable List<String> next() throws IOException {
        try {
            if (!records.hasNext()) {
                return null;
            }
            CsvRecord row = records.next();
            line = row.getStartingLineNumber();
            return separator == ' '
                    ? row.getFields().stream().filter(cell -> !cell.isEmpty()).toList()
                    : row.getFields();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (CsvParseException e) {
            // The library wraps whatever is thrown while it reads.
            if (e.getCause() instanceof InputException known) {
                throw known;
            }
            if (e.getCause() instanceof OutOfMemoryError lack) {
                throw lack;
            }
            throw request.error(
                    line + 1,
                    "a quote is out of place or never closed; inside a quoted value, write each quote twice."
                            + " Or the row passes the limit of 16,000 cells, or of 4 million characters in one");
        }
    }

    @Override
    public long line() {
        return line;
    }

    @Override
    public boolean suggestsDecimalComma() {
        return separator == ';';
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
