package org.mcpp.bench;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.regex.Pattern;
import org.mcpp.input.Numbers;
import org.mcpp.input.table.SpreadsheetText;

/** Writes the CSV files of an experiment. Text that a spreadsheet would run gets an apostrophe. */
final class Tables {
    private static final Pattern LINE_END = Pattern.compile("[\\r\\n]+");

    private Tables() {}

    /** Returns rows as text, each on one line. */
    static String format(List<List<String>> rows) throws IOException {
        StringWriter text = new StringWriter();
        try (CsvWriter writer =
                CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
            for (List<String> row : rows) {
                writer.writeRecord(row.stream()
                        .map(cell -> LINE_END.matcher(cell).replaceAll(" ").replace('\0', ' '))
                        .map(cell -> Numbers.isNumber(cell) ? cell : SpreadsheetText.guard(cell))
                        .toList());
            }
        }
        return text.toString();
    }
}
