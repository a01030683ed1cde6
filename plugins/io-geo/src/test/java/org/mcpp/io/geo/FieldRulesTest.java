package org.mcpp.io.geo;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.io.geo.Samples.assertRefused;
import static org.mcpp.io.geo.Samples.collection;
import static org.mcpp.io.geo.Samples.line;
import static org.mcpp.io.geo.Samples.links;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.layer.LayerNetwork;
import org.mcpp.layer.TableLayer;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Timing;

/** The rules for fields. Each is tried on GeoJSON and on a table of the same lines, since one code reads both. */
class FieldRulesTest {
    private final Samples samples;

    FieldRulesTest(@TempDir Path folder) {
        samples = new Samples(folder);
    }

    /** Reads a chain of lines of 111.2 m, with a row of values for each. A dash stands for no value. */
    private Problem chain(boolean table, String names, String rows, String... options) throws IOException {
        StringBuilder csv = new StringBuilder("WKT," + names + "\n");
        List<String> features = new ArrayList<>();
        for (String row : rows.split(" ")) {
            double west = features.size() * 0.001;
            double east = (features.size() + 1) * 0.001;
            String[] values = row.replaceAll("(^|,)-(?=,|$)", "$1").split(",", -1);
            csv.append("\"LINESTRING (%s 0, %s 0)\",%s\n".formatted(west, east, String.join(",", values)));
            features.add(line(
                    IntStream.range(0, values.length)
                            .mapToObj(i -> "'%s':'%s'".formatted(names.split(",")[i], values[i]))
                            .collect(Collectors.joining(",")),
                    "[[%s,0],[%s,0]]".formatted(west, east)));
        }
        return table
                ? table(csv.toString(), options)
                : new GeoJsonReader().read(samples.request(collection(features.toArray(String[]::new)), options));
    }

    private Problem table(String text, String... options) throws IOException {
        return LayerNetwork.toProblem(TableLayer.read(samples.request(text, options)));
    }

    private static String directions(Problem problem) {
        Network network = problem.network();
        return IntStream.range(0, network.linkCount())
                .mapToObj(link -> network.isTwoWay(link)
                        ? "="
                        : network.isOpen(2 * link) ? ">" : network.isOpen(2 * link + 1) ? "<" : "x")
                .collect(Collectors.joining());
    }

    private void assertWarned(String expected) {
        assertEquals(expected == null ? 0 : 1, samples.warnings.size(), samples.warnings.toString());
        assertTrue(expected == null || samples.warnings.get(0).contains(expected), samples.warnings.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Direction         | 1 -1 0 -              | ><== |                |                     |
            ONEWAY            | F T B                 | ><=  |                |                     |
            one_way           | t f f                 | >==  |                |                     |
            TrafDir           | W A T                 | ><=  |                |                     |
            CODE              | FT TF -               | ><=  |                |                     |
            ONEWAY            | FT N N                | >==  |                |                     |
            ONEWAY,ONEWAY_DIR | Y,FT Y,TF N,-         | ><=  |                |                     |
            is_oneway         | Yes No No             | >==  |                |                     |
            DIR               | N S -                 | ===  |                |                     |
            DIRECTION         | 1 2 3                 | ===  | --oneway-codes |                     |
            DIRECTION         | 1 -1 1                | ===  | --field oneway |                     |
            MOVE              | 1 -1 0                | ===  | --field oneway |                     |
            one_wya           | yes no no             | ===  | --field oneway |                     |
            MOVE              | 1 -1 0                | ><=  |                | field               | oneway=move
            Direction         | 1 -1 0                | ===  |                | field               | oneway=none
            DIRECTION         | 1 2 3                 | =><  |                | oneway-codes | 2=forward,3=backward
            oneway            | F T -                 | ===  |                | profile             | foot
            highway,oneway    | primary,-1 primary,no | <=   |                |                     |
            osm_id,fclass,oneway | 1,primary,T 2,footway,B 3,service,B | <= | |                     |
            highway,junction  | primary,roundabout primary,- | >= |           |                     |
            highway           | path path             | ==   |                |                     |
            """)
    void findsOneWays(String names, String rows, String expected, String warning, String option, String value)
            throws IOException {
        for (boolean table : List.of(false, true)) {
            assertEquals(
                    expected,
                    directions(option == null ? chain(table, names, rows) : chain(table, names, rows, option, value)));
            assertWarned(warning);
        }
    }

    @ParameterizedTest
    @CsvSource({"oneway,F T -", "oneway,F T F", "ONEWAY,NB SB -", "ONEWAY_CD,1 2 3", "oneway,F B -"})
    void asksWhereNoReadingIsSafe(String name, String rows) {
        assertRefused("--oneway-codes", () -> chain(false, name, rows));
        assertRefused("--oneway-codes", () -> chain(true, name, rows));
    }

    @Test
    void esrisNClosesAStreet() throws IOException {
        assertEquals(">x==", directions(chain(false, "Oneway", "FT N - -")));
        assertTrue(samples.warnings.get(0).contains("--oneway-codes"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            length       | 111 112 110       | 111   | 1        |
            LENGTH       | 365 364 -         | 365   | 0.3048   |
            distance     | 0.11 0.11 0.11    | 0.11  | 1000     |
            length       | 0.001 0.001 0.001 | 111.2 | 1        |
            Shape_Length | 365 365 365       | 111.2 | 1        |
            length       | 0 170 170         | 111.2 | 1        | out of date
            cost         | 5 50 9            | 5     |          | --field cost=none
            """)
    void checksACostAgainstTheLines(String name, String rows, String cost, Double unit, String warning)
            throws IOException {
        for (boolean table : List.of(false, true)) {
            Network network = chain(table, name, rows).network();
            assertEquals(cost, network.scale().toDecimal(network.cost(0)).toString());
            assertEquals(unit == null ? OptionalDouble.empty() : OptionalDouble.of(unit), network.metresPerCostUnit());
            assertWarned(warning);
            if (unit != null) {
                assertEquals(111, network.toMetres(network.cost(4)).doubleValue(), 1.5);
            }
        }
    }

    @Test
    void aFieldThatOnlyBearsARolesNameIsLeftAlone() throws IOException {
        for (boolean table : List.of(false, true)) {
            Problem problem = chain(table, "ID,PRIORITY,time", "0,High,2026-01-01T08:00 0,Low,2026-01-01T09:00");
            assertEquals(List.of("1 1 2 111.2 111.2", "2 2 3 111.2 111.2"), links(problem));
            assertEquals(Problem.NO_PRIORITY, problem.priority(0));
            assertFalse(problem.timing().isGiven());
            assertWarned(null);
        }
        assertRefused("an earlier link has the ID", () -> chain(false, "ID", "0 0", "field", "id=ID"));
        assertRefused("The fields are: 'ID'", () -> chain(false, "ID", "1 2", "field", "name=ROAD"));
        assertRefused("no role", () -> chain(false, "ID", "1 2", "field", "colour=ID"));
    }

    @Test
    void aGmnsStreetIsTwoRowsUnlessItIsUndirected() throws IOException {
        String text = """
                link_id,from_node_id,to_node_id,directed,dir_flag,length,allowed_uses
                a,1,2,1,1,5,
                b,2,1,1,-1,5,
                c,2,3,1,-1,6,auto
                d,3,1,0,1,7,
                e,3,4,0,1,8,walk
                """;
        assertEquals(List.of("a 1 2 5 5", "c 2 3 6 x", "d 3 1 7 7"), links(table(text)));
        assertEquals(List.of("a 1 2 5 5", "d 3 1 7 7", "e 3 4 8 8"), links(table(text, "profile", "foot")));
    }

    @Test
    void aRowRunsFromItsFirstEndHoweverItsLineIsDrawn() throws IOException {
        Problem problem = table("""
                source,target,oneway,geom
                A,B,no,"LINESTRING (0 0, 0.001 0)"
                B,C,yes,"LINESTRING (0.002 0, 0.0015 0.001, 0.001 0)"
                """);
        assertEquals("=>", directions(problem));
        assertArrayEquals(
                new double[] {0.001, 0, 0.0015, 0.001, 0.002, 0},
                problem.network().shape(2));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'bridge':'no'         | 'bridge':'no'         | 5
            'bridge':'no'         | 'bridge':'yes'        | 4
            'LAYER':0             | 'LAYER':-1            | 4
            'F_ZLEV':0,'T_ZLEV':0 | 'F_ZLEV':1,'T_ZLEV':1 | 4
            """)
    void linesMeetOnlyOnOneLevel(String lower, String upper, int junctions) throws IOException {
        String sharing = collection(line(lower, "[[-1,0],[0,0],[1,0]]"), line(upper, "[[0,-1],[0,0],[0,1]]"));
        assertEquals(
                junctions,
                new GeoJsonReader().read(samples.request(sharing)).network().junctionCount());
        String crossing = sharing.replace("[0,0],", "");
        assertEquals(
                4, new GeoJsonReader().read(samples.request(crossing)).network().junctionCount());
        assertWarned(junctions == 5 ? "--join-crossings" : null);
        assertEquals(
                junctions,
                new GeoJsonReader()
                        .read(samples.request(crossing, "join-crossings", "true"))
                        .network()
                        .junctionCount());
    }

    @ParameterizedTest
    @CsvSource({
        "07.00,06:00,07:00:00",
        "7h30,06:00,07:30:00",
        "0715,06:00,07:15:00",
        "01:00,22:00,25:00:00",
        "90,06:00,06:01:30"
    })
    void readsTimesOfDayAsPeopleWriteThem(String earliest, String departure, String expected) throws IOException {
        Timing timing = chain(true, "earliest", earliest, "departure", departure, "speed", "20")
                .timing();
        assertEquals(expected, timing.format(timing.earliest(0)));
    }
}
