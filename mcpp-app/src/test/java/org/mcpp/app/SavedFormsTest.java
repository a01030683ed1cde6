package org.mcpp.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every kind of file gives the same answer however it was saved. */
class SavedFormsTest {
    private static final String OUTSIDE_QUOTES = "(?=[^\"]*(\"[^\"]*\"[^\"]*)*$)";

    @TempDir
    Path folder;

    private void assertSame(Sample sample, String form, byte[] content) throws IOException {
        String expected = sample.read(folder, sample.text());
        assertEquals(expected, assertDoesNotThrow(() -> sample.read(folder, content), form), form);
        assertEquals(List.of(), Sample.WARNINGS, form);
    }

    private void assertSame(Sample sample, String... texts) throws IOException {
        for (String text : texts) {
            assertSame(sample, text, text.getBytes(UTF_8));
        }
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void anyEncodingLineEndAndPacking(Sample sample) throws IOException {
        for (String lineEnd : List.of("\n", "\r\n", "\r", " \n\n")) {
            String text = sample.text().replace("\n", lineEnd);
            for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252")) {
                byte[] plain = text.getBytes(Charset.forName(encoding));
                if (encoding.startsWith("UTF")) {
                    assertSame(sample, "marked " + encoding, ("\uFEFF" + text).getBytes(Charset.forName(encoding)));
                }
                if (!encoding.startsWith("UTF-32")) {
                    assertSame(sample, encoding, plain);
                }
                if (!encoding.startsWith("UTF-32") && sample != Sample.TOUR && lineEnd.equals("\n")) {
                    assertSame(sample, "gzip of " + encoding, Containers.gzip(plain));
                    assertSame(sample, "bzip2 of " + encoding, Containers.bzip2(plain));
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(value = Sample.class, names = "RUNS", mode = EnumSource.Mode.EXCLUDE)
    void anyName(Sample sample) throws IOException {
        String expected = sample.read(folder, sample.text());
        for (String name : List.of(sample.fileName.toUpperCase(Locale.ROOT), "download", "my streets.txt")) {
            assertEquals(expected, sample.read(Files.writeString(folder.resolve(name), sample.text())), name);
        }
    }

    @ParameterizedTest
    @EnumSource(Sample.class)
    void anyLocale(Sample sample) throws IOException {
        String expected = sample.read(folder, sample.text());
        Locale usual = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                assertEquals(expected, sample.read(folder, sample.text()), tag);
            }
        } finally {
            Locale.setDefault(usual);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LINKS", "NODES", "TURNS", "RUNS"})
    void tablesAsSpreadsheetsSaveThem(Sample sample) throws IOException {
        String text = sample.text();
        String header = text.lines().findFirst().orElseThrow();
        String german = text.replaceAll("," + OUTSIDE_QUOTES, ";")
                .replaceAll("(?<=;[0-9]{1,4})\\.(?=[0-9]+[;\n])", ",")
                .replace(";true;", ";WAHR;")
                .replace(";0,00001;", ";1,00E-05;");
        assertSame(
                sample,
                german,
                "sep=;\n" + german,
                text.replaceAll("," + OUTSIDE_QUOTES, "\t"),
                text.strip(),
                "Survey of 2024\n\n" + text + ",,,\n",
                text.replace(header, header.toUpperCase(Locale.ROOT).replace(",", " , ")));
    }

    @ParameterizedTest
    @EnumSource(names = {"GEOJSON", "AREA", "OVERPASS", "PLAN"})
    void jsonAsScriptsAndEditorsLeaveIt(Sample sample) throws IOException {
        String text = sample.text();
        assertSame(
                sample,
                text.replaceAll("\\s+" + OUTSIDE_QUOTES, ""),
                text.replaceAll("(?<=[ \\[])(-?[0-9][0-9.]*|true|false)(?=[],}])", "\"$1\""),
                text.replaceAll("(?<=[ \\[])([0-9]+)(?=[],}])", "$1.0"),
                text.replaceAll("\\{(\"(?:type|format)\": \"[\\w-]+\"), (\"\\w+\": [\\w.\"]+),", "{$2, $1,"),
                text.replace("ß", "\\u00df").replace("ü", "\\u00fc"),
                "// Exported by a script\n" + text.replace("]}", ",]}").replace("[,]", "[]"),
                text.replaceFirst("\\{", "{\"extra\": [{\"a\": NaN}], \"remark\": null, "));
    }

    @ParameterizedTest
    @EnumSource(names = {"LINKS", "NODES", "TURNS", "PLAN"})
    void anAccentStoredApartNamesTheSameJunction(Sample sample) throws IOException {
        assertSame(sample, sample.text().replaceFirst("(?s)(.*)Süd", "$1Su\u0308d"));
    }

    @Test
    void aWholeNumberWrittenAsADecimalIdIsReported() throws IOException {
        Sample.LINKS.read(folder, "from,to,cost\n1,2.0,5\n2,1.0,5\n");
        assertTrue(Sample.WARNINGS.get(0).contains("2 and 2.0 are two junctions"));
    }

    @Test
    void geoJsonAsAListOrASequence() throws IOException {
        String text = Sample.GEOJSON.text().strip();
        String list = text.substring(text.indexOf('['), text.length() - 1);
        String sequence = list.substring(1, list.length() - 1).replaceAll(",?\n  (?=\\{)", "\n\u001E");
        assertSame(Sample.GEOJSON, list, sequence, text.replace("null", "NaN"), text.replace("\"0:02:00\"", "120"));
    }

    @ParameterizedTest
    @EnumSource(names = {"GPX", "TCX", "GRAPHML", "OSM"})
    void xmlAsOtherToolsWriteIt(Sample sample) throws IOException {
        String text = sample.text();
        String body = text.substring(text.indexOf('\n') + 1);
        assertSame(
                sample,
                body,
                "\n  " + text,
                text.replaceAll(">\\s+<", "><").replace('"', '\''),
                text.replaceAll("(</?)(?=\\w)", "$1ns0:"),
                text.replace(">\n", "><!-- a <remark> -->\n"),
                "<!--" + " licence".repeat(1000) + " -->\n" + body,
                "<!DOCTYPE any SYSTEM 'absent.dtd' [<!-- it's > --><!ENTITY a ']>'>]>\n" + body,
                text.replace("UTF-8", "UTF-16"),
                text.replace("UTF-8", "ISO-8859-1"),
                text.replace("ß", "&#223;").replace(">111.25<", "><![CDATA[ 111.25 ]]><"),
                text.replaceAll("(?<=l(at|on)=\"[0-9]{1,2})\\.", ","),
                text.replace("8.0 50.001, ", "8.0  50.001,\n").replace("attr.name=\"x\"", "attr.name=\"X\""));
        assertSame(sample, "declared", text.replace("UTF-8", "IBM850").getBytes(Charset.forName("IBM850")));
    }

    /** The JDK's parser counts escapes against a limit, which is 100,000 from version 24 on. */
    @Test
    void xmlWithManyEscapes() throws IOException {
        String note = "<note>" + "&amp;".repeat(150_000) + "</note></osm>";
        assertSame(
                Sample.OSM, "escapes", Sample.OSM.text().replace("</osm>", note).getBytes(UTF_8));
    }
}
