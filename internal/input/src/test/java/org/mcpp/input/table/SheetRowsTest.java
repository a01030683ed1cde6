package org.mcpp.input.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.input.SavedFile;

class SheetRowsTest {
    private final SavedFile file;

    SheetRowsTest(@TempDir Path folder) {
        file = new SavedFile(folder);
    }

    private static byte[] workbook(Consumer<Worksheet> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "test", "1.0")) {
            workbook.newWorksheet("Old").setVisibilityState(VisibilityState.HIDDEN);
            content.accept(workbook.newWorksheet("Streets"));
        }
        return bytes.toByteArray();
    }

    private List<String> rows(byte[] workbook) throws IOException {
        List<Rows.Source> visible = SheetRows.candidates(file.of(workbook));
        assertEquals(1, visible.size());
        return CsvRowsTest.describe(visible.get(0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.35416666666666 | hh\\.mm                | 8:30:00
            0.35416666666666 | hh.mm.ss.00           | 8:30:00
            0.35416666666666 | h"h"mm                | 8:30:00
            0.75             | [$-409]h AM/PM        | 18:00:00
            0.0625           | [mm]                  | 1:30:00
            0.001            | mm:ss.0               | 0:01:26
            1.25             | h:mm                  | 30:00:00
            400.25           | [h]:mm                | 9606:00:00
            46143.25         | h:mm                  | 6:00:00
            46143.25         | dd.mm.yyyy hh:mm      | 2026-05-01 6:00:00
            46143.999999999  | m/d/yy h:mm           | 2026-05-02 0:00:00
            46143            | d-mmm                 | 2026-05-01
            7                | 000                   | 007
            1.5              | 0.0 "hours"           | 1.5
            1.5              | [Red]#,##0.00\\ \\y\\d   | 1.5
            1500             | 0.00E+00              | 1500
            0.30000000000000004 | General            | 0.3
            """)
    void showsANumberAsItWouldBeTyped(double stored, String format, String expected) throws IOException {
        assertEquals(List.of("1:" + expected), rows(workbook(sheet -> {
            sheet.value(0, 0, stored);
            sheet.style(0, 0).format(format.replace("\"", "&quot;")).set();
        })));
    }

    @Test
    void undoesEscapesInTextAndKeepsGaps() throws IOException {
        assertEquals(List.of("3:Mill\nLane//_x000D_ $"), rows(workbook(sheet -> {
            sheet.value(2, 0, "Mill_x000D_\nLane");
            sheet.value(2, 2, "_x005F_x000D_ _x0024_");
        })));
    }

    @Test
    void refusesDamage() throws IOException {
        byte[] whole = workbook(sheet -> sheet.value(0, 0, 1));
        file.assertRefused("damaged", () -> rows(Arrays.copyOf(whole, whole.length - 40)));
    }
}
