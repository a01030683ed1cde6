package org.mcpp.input.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.input.SavedFile;

class CsvRowsTest {
    private final SavedFile file;

    CsvRowsTest(@TempDir Path folder) {
        file = new SavedFile(folder);
    }

    /** Gives each row as its line and its cells. */
    static List<String> describe(Rows.Source source) throws IOException {
        List<String> all = new ArrayList<>();
        try (Rows rows = source.open()) {
            for (List<String> row = rows.next(); row != null; row = rows.next()) {
                all.add(rows.line() + ":" + String.join("/", row));
            }
        }
        return all;
    }

    private List<String> likeliest(String text) throws IOException {
        return describe(CsvRows.candidates(file.of(text)).get(0));
    }

    @Test
    void keepsQuotedSeparatorsAndLineEndsAndCountsLines() throws IOException {
        assertEquals(
                List.of("1:a,b/say \"hi\"", "2:two\nlines/", "5:x"),
                likeliest("\"a,b\", \"say \"\"hi\"\"\"\r\n\"two\nlines\",\n\nx"));
    }

    @Test
    void offersEachSeparatorThatOccurs() throws IOException {
        List<String> readings = new ArrayList<>();
        for (Rows.Source source : CsvRows.candidates(file.of("a;1,5  b"))) {
            readings.addAll(describe(source));
        }
        assertEquals(List.of("1:a/1,5  b", "1:a;1/5  b", "1:a;1,5/b"), readings);
    }

    @Test
    void obeysASpreadsheetsSeparatorLine() throws IOException {
        assertEquals("2:a;b/c", likeliest("sep=|\na;b|c").get(1));
    }

    @Test
    void refusesAnOpenQuoteAndPassesDamageOn() {
        file.assertRefused("line 2: a quote", () -> likeliest("a,b\n\"c,d\ne,f\n"));
        file.assertRefused("zero bytes follow", () -> likeliest("a,b\n".repeat(9000) + "\0"));
    }
}
