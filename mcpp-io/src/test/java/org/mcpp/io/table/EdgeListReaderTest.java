package org.mcpp.io.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.io.Inputs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Problem;

class EdgeListReaderTest {
    private static final String PLAIN = "from,to,cost\n007,Café,1.5\nCafé,7,1200\n";
    private static final List<String> PLAIN_LINKS = List.of("1 007>Café 1.5/1.5", "2 Café>7 1200/1200");

    private final EdgeListReader reader = new EdgeListReader();
    private Inputs inputs;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        inputs = new Inputs(folder);
    }

    @Test
    void readsEveryColumn() throws IOException {
        Problem problem = inputs.table("""
                ID,Source,Target,Cost,Reverse Cost,one_way,Required,Name,colour
                a,A,B,1,,,,"High St, North",red
                b,A,B,2,3,no,no,,
                c,B,B,0,,yes,1,,
                d,B,C,4,,-1,TRUE,,
                e,C,A,-1,5,,,,
                f,C,A,6,-1,,,,
                g,C,A,-1,-1,,,,
                """);
        assertEquals(
                List.of(
                        "a A>B 1/1 High St, North",
                        "b A>B 2/3?",
                        "c B>B 0/-",
                        "d B>C -/4",
                        "e C>A -/5",
                        "f C>A 6/-",
                        "g C>A -/-?"),
                Inputs.links(problem));
        assertTrue(inputs.warnings.get(0).contains("closed in both directions"));
    }

    @Test
    void directedMakesEveryRowOneWay() throws IOException {
        Problem problem = inputs.table("u,v,weight,oneway\nA,B,1,\nA,B,2,-1\n", "directed", "true");
        assertEquals(List.of("1 A>B 1/-", "2 A>B -/2"), Inputs.links(problem));
    }

    static Stream<String> sameTable() {
        return Stream.of(
                PLAIN,
                "\uFEFF" + PLAIN.replace("\n", "\r\n"),
                PLAIN.replace("\n", "\r").strip(),
                PLAIN.replace(',', '\t'),
                PLAIN.replace(",", "   "),
                PLAIN.replace(",", " ,\u00A0"),
                PLAIN.replace("\n", ",,\n,,,,\n\n"),
                "sep=:\n" + PLAIN.replace(',', ':'),
                "Streets, north side;\nas of May\n\n" + PLAIN,
                "# a remark\n" + PLAIN + "# another\n",
                "007,Café,1.5\nCafé,7,1200\n",
                "007;Café;1,5\nCafé;7;1.200\n",
                ",FROM,To,Length (m)\n0,007,Café,15e-1\n1,Café,7,1.2E+03\n",
                "from;to;cost\n007;Café;1,5\nCafé;7;1 200,00\n",
                "\"from\", \"to\", \"cost\"\n\"007\", \"Café\" ,1.5\nCafé,7,\"1,200\"\n");
    }

    @ParameterizedTest
    @MethodSource("sameTable")
    void readsATableHoweverItIsWritten(String text) throws IOException {
        assertEquals(PLAIN_LINKS, Inputs.links(inputs.table(text)));
        assertEquals(List.of(), inputs.warnings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252"})
    void readsATableHoweverItIsEncoded(String charset) throws IOException {
        assertEquals(Match.CONTENT, reader.recognise("streets", PLAIN.getBytes(charset)));
        assertEquals(PLAIN_LINKS, Inputs.links(reader.read(inputs.of(PLAIN.getBytes(charset)))));
    }

    @Test
    void refusesUtf8WithAStrayByte() {
        byte[] text = (PLAIN + "7,?,1\n").getBytes(StandardCharsets.UTF_8);
        text[text.length - 4] = (byte) 0xE9;
        Inputs.assertRefused("line 4: the file is read as UTF-8", () -> reader.read(inputs.of(text)));
    }

    @Test
    void takesTheUsersWordOnEncodingAndDecimalMark() throws IOException {
        byte[] text = "from;to;cost\nЮг;B;1,200\n".getBytes("windows-1251");
        Problem comma = reader.read(inputs.of(text, "encoding", "windows-1251", "decimal", "comma"));
        assertEquals(List.of("1 Юг>B 1.2/1.2"), Inputs.links(comma));
        Problem point = reader.read(inputs.of(text, "encoding", "windows-1251", "decimal", "point"));
        assertEquals(List.of("1 Юг>B 1200/1200"), Inputs.links(point));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                      | the file is empty
            from,to,cost~                           | there are no links
            from,to,km~A,B,1                        | line 1: there is no column for cost among 'from', 'to', 'km'
            A,B,1,2~B,C,1,2                         | needs a header row
            from,to,cost,Cost~A,B,1,2               | 'cost' and 'Cost' mean the same
            from,to,cost~A,B,1~B,C                  | line 3: the cost is missing
            from,to,cost~A,,1                       | line 2: 'to' is empty
            from,to,cost~A,B,-1                     | line 2: cost '-1' is negative
            from,to,cost~A,B,NaN                    | line 2: cost 'NaN' is not a number
            from,to,cost~A,B,1e999999999            | out of range
            from,to,cost~A,B,900000000000000000     | too large to add up
            from,to,cost~A,B,1,5                    | line 2: the row has 4 values
            from;to;cost~A;B;1,200~B;C;7            | --decimal
            from;to;cost~A;B;1.200~B;C;7            | --decimal
            from;to;cost~A;B;1,200~B;C;1.5~C;A;2,5  | --decimal
            from;to;cost~A;B;1.2.3                  | is not a number
            from,to,cost,oneway~A,B,1,maybe         | line 2: oneway 'maybe' is neither
            id,from,to,cost~x,A,B,1~x,B,C,1         | line 3: an earlier link has the id 'x'
            from,to,cost,name~A,B,1,"High~B,C,1,Low | line 2: a quote
            """)
    void refusesWithPlaceAndCause(String text, String message) {
        Inputs.assertRefused(message, () -> inputs.table(text.replace('~', '\n')));
    }

    @Test
    void warnsWhenItRoundsOrARowIsShort() throws IOException {
        inputs.table("from,to,cost,oneway\nA,B,1000.123456789012345678,no\nB,A,1");
        assertTrue(inputs.warnings.get(0).contains("line 3 has fewer values"));
        assertTrue(inputs.warnings.get(1).contains("rounded"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x1,y1,x2,y2         | 8,50,9,51     | ''      | PLANE
            x1,y1,x2,y2         | 8,50,9,51     | degrees | GEOGRAPHIC
            lon1,lat1,lon2,lat2 | 8,50,9,51     | ''      | GEOGRAPHIC
            lon1,lat1,lon2,lat2 | 8,5000,9,5100 | ''      | PLANE
            """)
    void takesCoordinatesForDegreesOnlyWhenTheyAre(String names, String values, String option, Geometry.Kind kind)
            throws IOException {
        Problem problem = inputs.table("from,to,cost," + names + "\nA,B,1," + values, "coordinates", option);
        assertEquals(kind, problem.network().geometry().orElseThrow().kind());
        assertEquals(9, problem.network().geometry().orElseThrow().x(1));
    }

    @Test
    void leavesOtherFormatsAlone() {
        assertEquals(
                Match.NONE, reader.recognise("a.json", "{\"from\",\"to\",\"cost\"}".getBytes(StandardCharsets.UTF_8)));
        assertEquals(Match.NAME, reader.recognise("a.csv", new byte[0]));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "open-walk",
                "pacific-spirit",
                "pgrouting",
                "qgis-export",
                "seven-bridges",
                "sleeping-giant",
                "thimbleby"
            })
    void readsEveryRowOfOtherToolsTables(String name) throws IOException {
        Path file = Inputs.data("tables/" + name + ".csv");
        long rows =
                Files.readString(file).lines().filter(line -> !line.isBlank()).count() - 1;
        assertEquals(rows, reader.read(inputs.of(file)).network().linkCount());
        assertEquals(List.of(), inputs.warnings);
    }
}
