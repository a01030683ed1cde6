package org.mcpp.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.api.InputException;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.io.Inputs;
import org.mcpp.model.Problem;

class WorkbookTest {
    private final EdgeListReader reader = new EdgeListReader();

    @TempDir
    private Path folder;

    private Inputs inputs;

    @BeforeEach
    void setUp() {
        inputs = new Inputs(folder);
    }

    /** A sheet of remarks, then one with a title, a header on row 3 and a link on row 4. */
    private static byte[] workbook(Consumer<Worksheet> change) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("Remarks").value(0, 0, "Counted in May");
            Worksheet sheet = workbook.newWorksheet("Streets");
            sheet.value(0, 0, "Our streets");
            List<String> header = List.of("From", "To", "Cost", "One way", "Latest");
            for (int i = 0; i < header.size(); i++) {
                sheet.value(2, i + 1, header.get(i));
            }
            sheet.value(3, 1, "007");
            sheet.value(3, 2, 8);
            sheet.value(3, 3, 1.125);
            change.accept(sheet);
        }
        return out.toByteArray();
    }

    @Test
    void readsCellsAsTheyAreShown() throws IOException {
        byte[] bytes = workbook(sheet -> {
            sheet.value(5, 1, 8.0);
            sheet.value(5, 2, 7);
            sheet.style(5, 2).format("000").set();
            sheet.value(5, 3, 0.1 + 0.2);
            sheet.value(5, 4, true);
            sheet.value(5, 5, 8.5 / 24);
            sheet.style(5, 5).format("h:mm").set();
            sheet.value(5, 9, "a remark");
        });
        assertEquals(Match.PLAUSIBLE, reader.recognise("streets", bytes));
        Problem problem = reader.read(inputs.of(bytes, "departure", "8:00", "speed", "5", "decimal", "comma"));
        assertEquals(List.of("1 007>8 1.125/1.125", "2 8>007 0.3/-"), Inputs.links(problem));
        assertEquals("08:30:00", problem.timing().format(problem.timing().latest(1)));
        assertTrue(inputs.notes.get(0).contains("'Streets'"));
        assertEquals(List.of(), inputs.warnings);
    }

    @Test
    void refusesDatesFormulasWithoutValuesAndDamage() throws IOException {
        byte[] dated = workbook(sheet -> {
            sheet.value(3, 3, LocalDate.of(2026, 5, 1));
            sheet.style(3, 3).format("dd.mm.yyyy").set();
        });
        Inputs.assertRefused("line 4: Cost '2026-05-01' is not a number", () -> reader.read(inputs.of(dated)));
        byte[] formula = workbook(sheet -> sheet.formula(3, 4, "1=1"));
        Inputs.assertRefused("One way '=1=1'", () -> reader.read(inputs.of(formula)));
        Inputs.assertRefused("damaged", () -> reader.read(inputs.of(Arrays.copyOf(dated, dated.length / 2))));
    }

    private byte[] withSharedText(UnaryOperator<String> change) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (ZipFile original = new ZipFile(Files.write(folder.resolve("a.xlsx"), workbook(sheet -> {}))
                        .toFile());
                ZipOutputStream zip = new ZipOutputStream(out)) {
            for (ZipEntry entry : Collections.list(original.entries())) {
                String xml = new String(original.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                zip.putNextEntry(new ZipEntry(entry.getName()));
                zip.write((entry.getName().contains("sharedStrings") ? change.apply(xml) : xml)
                        .getBytes(StandardCharsets.UTF_8));
            }
        }
        return out.toByteArray();
    }

    @Test
    void refusesAWorkbookThatUnpacksTooFar() throws IOException {
        byte[] bytes = withSharedText(xml -> xml + " ".repeat(65 << 20));
        Inputs.assertRefused("limit", () -> reader.read(inputs.of(bytes)));
    }

    @Test
    void resolvesNoOutsideEntity() throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.txt"), "leaked");
        String doctype = "<!DOCTYPE sst [<!ENTITY e SYSTEM '" + outside.toUri() + "'>]><sst";
        byte[] bytes = withSharedText(xml -> xml.replace("<sst", doctype).replace("007", "&e;"));
        assertFalse(assertThrows(InputException.class, () -> reader.read(inputs.of(bytes)))
                .getMessage()
                .contains("leaked"));
    }
}
