package org.mcpp.app;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.InputException;

/** Whatever is wrong with a file, it is read or refused with a message that names it. {@link Fuzz} asserts that. */
class DamagedFilesTest {
    private static final List<String> HOSTILE_NUMBERS =
            List.of("-1", "0", "NaN", "1e999", "1e-999999999", "2147483648", "999999999999999999", "9".repeat(40), "");

    @TempDir
    Path folder;

    static List<String> targets() {
        return Fuzz.targets();
    }

    /** A table that is cut at a row's end is a whole table, but every other format shows where it ends. */
    @ParameterizedTest
    @MethodSource("targets")
    void aFileCutShortIsNeverTakenForAnother(String target) throws IOException {
        byte[] whole = Fuzz.seed(target);
        Optional<String> right = Fuzz.read(target, whole, folder);
        assertTrue(right.isPresent());
        assertEquals(List.of(), Sample.WARNINGS);
        boolean unframed = List.of(
                        "links", "nodes", "turns", "runs", "pbf-block", "xlsx-parts", "wkt", "prj", "fit-messages")
                .contains(target);
        for (int length = 0; length < whole.length; length += 1 + whole.length / 400) {
            byte[] cut = Arrays.copyOf(whole, length);
            Optional<String> read = Fuzz.read(target, cut, folder);
            boolean lacksOnlyPlaces = target.equals("corberan") && !new String(cut, UTF_8).contains("COORDENADAS");
            assertTrue(
                    read.isEmpty() || read.equals(right) || !Sample.WARNINGS.isEmpty() || unframed || lacksOnlyPlaces,
                    "cut at " + length);
        }
    }

    @ParameterizedTest
    @MethodSource("targets")
    void randomDamageIsReadOrRefused(String target) throws IOException {
        String whole = new String(Fuzz.seed(target), ISO_8859_1);
        List<MatchResult> numbers =
                Pattern.compile("[0-9][0-9.]*").matcher(whole).results().toList();
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < 150; round++) {
            StringBuilder text = new StringBuilder(whole);
            int at = random.nextInt(whole.length());
            int end = Math.min(whole.length(), at + 1 + random.nextInt(30));
            if (round % 2 == 0 && !numbers.isEmpty()) {
                MatchResult number = numbers.get(random.nextInt(numbers.size()));
                text.replace(number.start(), number.end(), HOSTILE_NUMBERS.get(random.nextInt(HOSTILE_NUMBERS.size())));
            } else if (round % 3 == 0) {
                text.delete(at, end);
            } else if (round % 3 == 1) {
                text.insert(random.nextInt(whole.length()), whole.substring(at, end));
            } else {
                text.setCharAt(at, (char) random.nextInt(256));
            }
            refused += Fuzz.read(target, text.toString().getBytes(ISO_8859_1), folder)
                            .isEmpty()
                    ? 1
                    : 0;
        }
        assertTrue(refused > (target.equals("prj") ? 0 : 10), refused + " refused");
    }

    @ParameterizedTest
    @ValueSource(strings = {"nodes", "turns", "area", "gpx", "tour", "plan", "runs"})
    void everyOtherKindOfFileIsRefused(String target) throws IOException {
        for (String other : targets()) {
            assertEquals(
                    other.equals(target)
                            || (target.equals("gpx")
                                    && List.of("tcx", "fit", "export", "trails").contains(other)),
                    Fuzz.read(target, Fuzz.seed(other), folder).isPresent(),
                    other);
        }
    }

    /** A sheet leaves out its empty cells, so a short row is no sign of damage, as it is in a text file. */
    @ParameterizedTest
    @ValueSource(strings = {"", "name=\"\""})
    void aSheetWithNoNameIsStillReadAsASheet(String name) throws IOException {
        String named = Containers.WORKBOOK.replace(
                "<t>cost</t></is></c>", "<t>cost</t></is></c><c r=\"E1\" t=\"str\"><v>name</v></c>");
        String right = Fuzz.read("xlsx-parts", named.getBytes(UTF_8), folder).orElseThrow();

        byte[] nameless = named.replace("name=\"S\"", name).getBytes(UTF_8);

        assertEquals(right, Fuzz.read("xlsx-parts", nameless, folder).orElseThrow());
        assertEquals(List.of(), Sample.WARNINGS);
    }

    private void assertRefused(Sample sample, byte[] content, String expected) {
        String message = assertThrows(InputException.class, () -> sample.read(folder, content))
                .getMessage();
        assertTrue(message.contains(sample.fileName) && message.contains(expected), message);
    }

    private void assertRefused(Sample sample, String content, String expected) {
        assertRefused(sample, content.getBytes(UTF_8), expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            LINKS    | 111.5       | NaN          | line 2: length_m 'NaN' is not a number
            LINKS    | 111.5       | 1e30         | line 2: length_m '1e30' is out of range
            LINKS    | b,Süd       | a,Süd        | line 3: an earlier link has the id 'a'
            NODES    | Süd         | Nord         | line 3: junction 'Nord' is required
            NODES    | Café        | 007          | line 4: junction '007' is on line 2
            TURNS    | 2.5         | -2.5         | line 2: cost '-2.5' is negative
            TURNS    | a,Süd       | a,Nord       | line 2: via 'Nord' is no junction
            GEOJSON  | 222.5       | NaN          | line 4: feature 1: cost 'NaN' is not a number
            GEOJSON  | 222.5       | -1           | line 4: feature 1: cost '-1' is negative
            GEOJSON  | 50.002]]}   | Infinity]]}  | line 5
            AREA     | 50.003      | NaN          | line 3
            GPX      | 50.0005     | 500          | line 6: a track point needs lat and lon
            GRAPHML  | 111.25      | -1           | is negative
            GRAPHML  | source="1"  | source="9"   | line 14: the edge from '9': there is no node '9'
            GRAPHML  | id="2"      | id="1"       | line 13: an earlier node has the id '1'
            GRAPHML  | "directed"  | "sideways"   | line 10: edgedefault
            OSM      | lat="50.0"  | lot="50.0"   | line 3: node 1 needs both lat and lon
            OSM      | </osm>      | <error>x</error></osm> | incomplete
            OVERPASS | "id": 1,    | "id": 1.5,   | line 2
            CORBERAN | 10 12       | 10 -12       | line 6: the cost -12 is negative
            CORBERAN | (2, 3)      | (2, 4)       | line 7: a junction must be
            CORBERAN | 3 10 20     | 2 10 20      | line 13: junction 2 is placed twice
            CORBERAN | 3 10 20     | ''           | the coordinates place 2 of the 3 junctions
            CORBERAN | 10.5        | 10,5         | line 12: '0' follows the junction's x and y
            CORBERAN | VERTICES : 3 | VERTICES : 2000000000 | line 2
            GTSP     | 2 2 3       | 2 2 1        | line 12: node 1 is listed twice
            MATRIX   | 10 20       | 10 3000000000 | line 7
            MATRIX   | DIMENSION: 3 | DIMENSION: 900000 | too small for a matrix
            TOUR     | 5           | 50           | line 8: node 50 is not among
            PLAN     | 111.5       | NaN          | line 4: "cost" must be a number
            RUNS     | 7531.5      | -1           | line 2: cost '-1' is negative
            RUNS     | flow,1      | nn,1         | line 3: an earlier line has this run
            RUNS     | failed      | fail         | line 4: status 'fail'
            """)
    void aBadValueIsRefusedWithItsPlace(Sample sample, String good, String bad, String expected) throws IOException {
        assertRefused(sample, sample.text().replace(good, bad), expected);
    }

    @ParameterizedTest
    @EnumSource(value = Sample.class, names = "TOUR", mode = EnumSource.Mode.EXCLUDE)
    void aTailOfZerosIsDamage(Sample sample) throws IOException {
        String text = sample.text().replaceFirst("\n", "\n".repeat(5000));
        assertRefused(sample, text.substring(0, text.length() - 20) + "\0".repeat(20), "zero bytes follow");
    }

    @Test
    void aSecondDocumentIsNotDropped() throws IOException {
        for (Sample sample : List.of(Sample.GPX, Sample.GRAPHML, Sample.OSM, Sample.PLAN)) {
            assertRefused(sample, sample.text().repeat(2), " one ");
        }
        String more = Sample.OVERPASS.text().replace("\"id\": 5", "\"id\": 9");
        assertTrue(Sample.OVERPASS.read(folder, Sample.OVERPASS.text() + more).contains("w9-0"));
    }

    @Test
    void anIdWithTwoContentsIsReported() throws IOException {
        Sample.OSM.read(
                folder, Sample.OSM.text().replace("<way id=\"7\"", "<node id='1' lat='5' lon='8'/><way id='6'"));
        assertTrue(Sample.WARNINGS.toString().contains("the last counts: 2, first way 6"), Sample.WARNINGS.toString());
    }

    @Test
    void aDateIsNoCostButAUnitInTheFormatIsHarmless() throws IOException {
        String right = Sample.LINKS.read(folder, Fuzz.seed("xlsx"));
        String unit = Containers.WORKBOOK.replace("\"0.0\"", "'[Red]0.0\\ \"yd\"'");
        assertEquals(right, Sample.LINKS.read(folder, Containers.xlsx(unit.getBytes(UTF_8))));
        String date = Containers.WORKBOOK.replace("\"0.0\"", "'d.m'");
        assertRefused(Sample.LINKS, Containers.xlsx(date.getBytes(UTF_8)), "is not a number");
    }

    @Test
    void aWorkbookWithCellsOutOfPlaceIsRefused() throws IOException {
        String far = Containers.WORKBOOK.replace("D2", "ZZZZZZ2");
        assertRefused(Sample.LINKS, Containers.xlsx(far.getBytes(UTF_8)), "beyond the last column");
        String twice = Containers.WORKBOOK.replace("r=\"2\"", "r=\"1\"");
        assertRefused(Sample.LINKS, Containers.xlsx(twice.getBytes(UTF_8)), "out of order");
    }

    @Test
    void filesPastALimitAreRefused() throws IOException {
        String huge = "x".repeat(16_200_000);
        byte[] bomb = Containers.gzip(("from,to,cost\n" + "\n".repeat(60 << 20)).getBytes(UTF_8));
        assertRefused(Sample.LINKS, bomb, "200 times");
        String sheet = Containers.WORKBOOK.replace(">A<", ">" + huge.repeat(4) + "<");
        assertRefused(Sample.LINKS, Containers.xlsx(sheet.getBytes(UTF_8)), "200 times");
        assertRefused(Sample.OSM, Containers.pbf(new byte[33 << 20]), "limit");
        assertRefused(Sample.LINKS, Sample.LINKS.text().replace("Loop", huge), "line 5");
        assertRefused(Sample.GEOJSON, Sample.GEOJSON.text().replace("0:02:00", huge), "limit");
        assertRefused(Sample.AREA, Sample.AREA.text().replace("\"Süd\"", "[".repeat(101)), "100 levels");
        assertRefused(Sample.OSM, Sample.OSM.text().replace("gate", huge), "16 million");
        assertRefused(Sample.GRAPHML, Sample.GRAPHML.text().replace("Weg", huge), "16 million");
        assertRefused(Sample.GPX, Sample.GPX.text().replace("<ele>", "<a>".repeat(101)), "nested");
        String entities = "<!DOCTYPE gpx [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]><gpx>&b;</gpx>";
        assertRefused(Sample.GPX, entities, "XML is broken");
    }
}
