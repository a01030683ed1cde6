package org.mcpp.bench;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.mcpp.api.InputException;

/** Reads and writes the CSV files of an experiment. Text that a spreadsheet would run gets an apostrophe. */
final class Tables {
    private static final Pattern FORMULA = Pattern.compile("(?!-[0-9.]+$)'*[-=+@].*");

    private Tables() {}

    /** Returns each row's cells by the lower-case name of their column. */
    static List<Map<String, String>> read(Path file, byte[] content) throws IOException {
        String text = new String(content, StandardCharsets.UTF_8).replace("\uFEFF", "");
        char separator = text.lines().findFirst().orElse("").contains(";") ? ';' : ',';
        try (CsvReader<CsvRecord> reader =
                CsvReader.builder().fieldSeparator(separator).ofCsvRecord(text)) {
            List<CsvRecord> records = reader.stream().toList();
            List<Map<String, String>> rows = new ArrayList<>();
            for (int i = 1; i < records.size(); i++) {
                Map<String, String> row = new HashMap<>();
                for (int column = 0; column < records.get(0).getFieldCount(); column++) {
                    String cell = records.get(i).getField(column).strip();
                    boolean guarded =
                            cell.startsWith("'") && FORMULA.matcher(cell).matches();
                    row.put(
                            records.get(0).getField(column).strip().toLowerCase(Locale.ROOT),
                            cell.substring(guarded ? 1 : 0));
                }
                rows.add(row);
            }
            return rows;
        } catch (CsvParseException e) {
            throw new InputException(file + ": " + (e.getCause() == null ? e : e.getCause()).getMessage(), e);
        }
    }

    /** Returns rows as text, each on one line. */
    static String format(List<List<String>> rows) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            for (List<String> row : rows) {
                writer.writeRecord(row.stream()
                        .map(cell -> cell.replaceAll("\\s*[\\r\\n]\\s*", " "))
                        .map(cell -> FORMULA.matcher(cell).matches() ? "'" + cell : cell)
                        .toList());
            }
        }
        return text.toString();
    }
}
