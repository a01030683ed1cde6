package org.mcpp.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;

class TextInputTest {
    private static final String TEXT = "from,to,cost\nSüd,Café,12\n";

    private final SavedFile file;

    TextInputTest(@TempDir Path folder) {
        file = new SavedFile(folder);
    }

    private static String read(TextInput text) throws IOException {
        StringWriter all = new StringWriter();
        try (Reader reader = text.open()) {
            reader.transferTo(all);
        }
        return all.toString();
    }

    private static String read(ReadRequest request) throws IOException {
        return read(TextInput.of(request));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "UTF-16LE,false", "UTF-16BE,false", "UTF-16LE,true", "UTF-32BE,true"})
    void findsUnicodeWithoutAWord(String encoding, boolean marked) throws IOException {
        byte[] bytes = ((marked ? "\uFEFF" : "") + TEXT).getBytes(Charset.forName(encoding));
        assertEquals(TEXT, read(file.of(bytes)));
        assertEquals(TEXT, TextInput.head(bytes));
        assertEquals(List.of(), file.said);
    }

    @Test
    void fallsBackOnWindows1252AndSaysSoHoweverLateTheFirstAccent() throws IOException {
        String text = "a,b,1\n".repeat(50_000) + TEXT;
        assertEquals(text, read(file.of(text.getBytes(ISO_8859_1))));
        assertTrue(file.said.get(0).contains("--encoding"));
    }

    @Test
    void takesTheUsersEncodingUnlessAMarkSaysOtherwise() throws IOException {
        Options cyrillic = Options.none().with("encoding", "windows-1251");
        assertEquals("Мост", read(file.of("Мост".getBytes(Charset.forName("windows-1251")), cyrillic)));
        assertEquals("Мост", read(file.of("\uFEFFМост".getBytes(UTF_8), cyrillic)));
        file.assertRefused(
                "'klingon' is unknown",
                () -> read(file.of(new byte[] {'a'}, Options.none().with("encoding", "klingon"))));
    }

    @Test
    void namesTheLineOfDamage() {
        byte[] damaged = (TEXT + "Süd,Süd,1\r\n?").getBytes(UTF_8);
        damaged[damaged.length - 1] = (byte) 0xC3;
        file.assertRefused("line 4: the file is read as UTF-8", () -> read(file.of(damaged)));
        file.assertRefused("line 5001: zero bytes follow", () -> read(file.of("a\r".repeat(5000) + "\0\0")));
        file.assertRefused("empty", () -> read(file.of("")));
    }

    @ParameterizedTest
    @CsvSource({
        "53514c69746520666f726d6174203300,52,47504b47,a GeoPackage",
        "53514c69746520666f726d6174203300,60,00,an SQLite database",
        "0000270a,96,00,shapefile",
        "037c050101000000610021000000,18,4e414d45,.dbf",
        "0000000d0a094f534d486561646572,4,00,OpenStreetMap PBF",
        "0e101108670300002e464954,2,00,--done",
        "504b0304,26,786c2f776f726b626f6f6b,a workbook",
        "504b0304,26,612e637376,a zip archive",
        "d0cf11e0a1b11ae1,20,00,.xls",
        "255044462d312e37,0,0a,a PDF",
        "89504e470d0a1a0a,3,0d,a PNG",
        "01020304,3,05060708090a0b0c0d0e0f1011121314,not text"
    })
    void namesTheKindOfABinaryFile(String start, int zeros, String rest, String kind) {
        byte[] bytes = HexFormat.of().parseHex(start + "00".repeat(zeros) + rest);
        file.assertRefused(kind, () -> read(file.of(bytes)));
    }

    @Test
    void readsNumbersAmongLettersOfAnyCodePage() throws IOException {
        TextInput text = TextInput.forNumbers(file.of(""), () -> new ByteArrayInputStream(TEXT.getBytes(ISO_8859_1)));
        assertEquals("from,to,cost\nS\uFFFDd,Caf\uFFFD,12\n", read(text));
    }

    @Test
    void quotesOnOneShortLine() {
        assertEquals("'a b '", TextInput.quote("a\nb\u001b"));
        assertEquals("'" + "🚲".repeat(60) + "...'", TextInput.quote("🚲".repeat(61)));
    }
}
