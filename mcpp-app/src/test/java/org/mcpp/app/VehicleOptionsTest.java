package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Problem;
import org.mcpp.model.vehicles.Loads;
import org.mcpp.model.vehicles.VehicleLimits;

/** What the options and columns for vehicles make of a table, a layer and a map. */
class VehicleOptionsTest {
    private static final List<String> WARNINGS = new ArrayList<>();
    private static final Mcpp MCPP = Mcpp.load(List.of(), WARNINGS::add);

    @TempDir
    Path folder;

    @BeforeEach
    void writeStreets() throws IOException {
        WARNINGS.clear();
        write("streets.csv", """
                from,to,length_m,demand,passes,sides
                A,B,1000,2.5,2,yes
                B,C,2000,,1,no
                C,A,500,0,,
                X,Y,100,1,,
                U,V,100,1,,
                """);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private Input input(String file, String settings) {
        Options options = Options.none();
        for (String setting : settings.isEmpty() ? new String[0] : settings.split(" ")) {
            String[] parts = setting.split("=", 2);
            options = options.with(
                    parts[0],
                    parts[1].endsWith(".csv") ? folder.resolve(parts[1]).toString() : parts[1]);
        }
        return MCPP.read(folder.resolve(file), options);
    }

    private Problem read(String file, String settings) {
        return (Problem) input(file, settings).instance();
    }

    private static String perLink(Problem problem, IntFunction<Object> value) {
        return IntStream.range(0, problem.network().linkCount())
                .mapToObj(value)
                .toList()
                .toString();
    }

    private static String demands(Problem problem) {
        return perLink(problem, link -> Loads.toDecimal(problem.loads().linkDemand(link)));
    }

    @Test
    void columnsCountOnlyWhenAskedFor() {
        Problem plain = read("streets.csv", "");
        assertEquals("[0, 0, 0, 0, 0] []", demands(plain) + " " + plain.features());
        Problem problem =
                read("streets.csv", "capacity=9 demand-per-km=0.3 field=passes=passes field=both_directions=sides");
        assertEquals("[2.5, 0.6, 0, 1, 1]", demands(problem));
        assertEquals("[2, 1, 1, 1, 1]", perLink(problem, problem::passes));
        assertEquals("[true, false, false, false, false]", perLink(problem, problem::needsBothDirections));
        assertEquals(List.of(), WARNINGS);
        MCPP.convert(Input.of(problem), folder.resolve("again.csv"));
        assertEquals(demands(problem), demands(read("again.csv", "capacity=9")));
    }

    @Test
    void aLineThatIsCutSharesOutItsDemand() throws IOException {
        write("lines.csv", "wkt,demand\n\"LINESTRING(0 0,10 0,40 0)\",8\n\"LINESTRING(10 0,10 5)\",1\n");
        assertEquals("[2, 6, 1]", demands(read("lines.csv", "capacity=9")));
    }

    @Test
    void aMapTakesSpeedsDemandsAndLanes() throws IOException {
        write("map.osm", """
                <osm>
                <node id="1" lat="50" lon="8"/><node id="2" lat="50.009" lon="8"/><node id="3" lat="50.018" lon="8"/>
                <way id="1"><nd ref="1"/><nd ref="2"/><tag k="highway" v="primary"/><tag k="lanes" v="3"/></way>
                <way id="2"><nd ref="2"/><nd ref="3"/><tag k="highway" v="primary"/><tag k="lanes" v="2;3"/></way></osm>
                """);
        Problem problem = read(
                "map.osm",
                "capacity=9 demand-per-km=2 field=passes=lanes speed=36 service-speed=18 max-time=8h refill=50.018,8");
        assertEquals("[3, 1]", perLink(problem, problem::passes));
        assertTrue(WARNINGS.size() == 1 && WARNINGS.get(0).contains("2;3"), WARNINGS.toString());
        assertEquals(2, Loads.toDecimal(problem.loads().linkDemand(0)).doubleValue(), 0.01);
        assertEquals("00:01:40", problem.timing().format(problem.timing().time(0)));
        assertEquals("00:03:20", problem.timing().format(problem.timing().serviceTime(0)));
        assertEquals(
                List.of(problem.network().findJunction("3").orElseThrow()),
                problem.loads().refills());
    }

    @Test
    void aJunctionWithADemandIsRequiredUnlessItsRowSaysNo() throws IOException {
        write("nodes.csv", "id,demand,required\nA,0,\nB,1.5,\nC,2,no\n");
        assertFalse(read("streets.csv", "nodes=nodes.csv").features().contains(Feature.REQUIRED_JUNCTIONS));
        Problem problem = read("streets.csv", "nodes=nodes.csv capacity=9");
        assertEquals(
                List.of(1),
                IntStream.range(0, 3)
                        .filter(problem::isJunctionRequired)
                        .boxed()
                        .toList());
        assertEquals(new BigDecimal("1.5"), Loads.toDecimal(problem.loads().junctionDemand(1)));
    }

    @Test
    void kindsTakeWhatTheyLeaveOutFromTheOptions() throws IOException {
        write("fleet.csv", """
                ID;Count;Start;End;Capacity;Max length (km);Max time
                big;2;B;C;7,5;12,5;7,5h
                small;any;;;;;
                broken;0;;;;;
                far;;X;;;;6:30
                """);
        Input input = input("streets.csv", "vehicles=fleet.csv start=A capacity=3 speed=30 max-time=7h15m");
        Problem problem = (Problem) input.instance();
        List<String> kinds = new ArrayList<>();
        for (VehicleLimits kind : problem.vehicles()) {
            kinds.add("%s %s %s %s %s %s %s"
                    .formatted(
                            kind.id(),
                            kind.count().orElse(-1),
                            problem.network().junctionId(kind.start()),
                            problem.network().junctionId(kind.end()),
                            Loads.toDecimal(kind.capacity().orElseThrow()),
                            kind.maxLength().orElse(-1),
                            problem.timing().format(kind.maxTime().orElseThrow())));
        }
        assertEquals(
                List.of("big 2 B C 7.5 12500 07:30:00", "small -1 A A 3 -1 07:15:00", "far 1 X X 3 -1 06:30:00"),
                kinds);
        assertEquals(
                List.of(4),
                MCPP.unreachable(input).stream().map(left -> left.index()).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            capacity=9                          | LEAST_TOTAL
            capacity=9 max-time=9000            | LEAST_TOTAL
            max-time=9000                       | FEWEST_ROUTES
            capacity=9 max-length=9km           | FEWEST_ROUTES
            capacity=9 routes=3                 | SHORTEST_LONGEST_ROUTE
            routes=3 minimise=total             | LEAST_TOTAL
            capacity=9 minimise=routes          | FEWEST_ROUTES
            capacity=9 routes=1                 | LEAST_COST
            """)
    void theOptionsImplyAGoalAndADepot(String settings, Goal goal) {
        Problem problem = read("streets.csv", settings);
        assertEquals(goal, problem.goal());
        assertEquals("A", problem.network().junctionId(problem.start()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            capacity=5t                 |                   | --capacity 5t: give a plain number
            demand-per-km=-1            |                   | --demand-per-km -1: give a plain number
            max-time=8h                 |                   | Give --speed
            speed=20 max-time=soon      |                   | --max-time soon: give a time
            service-speed=10            |                   | set --speed
            speed=20 service-speed=30   |                   | must not be above --speed
            capacity=9 refill=Barn      |                   | --refill Barn: there is no such junction
            minimise=cost               |                   | give total, longest or routes
            capacity=9 minimise=longest |                   | the number of routes must be given
            field=passes=demand         |                   | line 2: demand '2.5' must be a whole number
            vehicles=fleet.csv routes=2 | id/van            | --routes cannot be given with --vehicles
            vehicles=fleet.csv          | id,start/van,Yard | line 2: start 'Yard': there is no such junction
            vehicles=fleet.csv          | id,count/van,1.5  | line 2: count '1.5' must be a whole number
            vehicles=fleet.csv          | id,count/a,1/a,2  | line 3: vehicle 'a' is listed twice
            vehicles=fleet.csv          | id,max_time/a,8h  | line 2: max_time 8h: the input does not say
            vehicles=fleet.csv          | id/van/Total      | line 3: 'Total' seems to be no vehicle
            vehicles=fleet.csv          | id,count          | it lists no vehicle
            """)
    void refusesBadInputByName(String settings, String table, String message) throws IOException {
        write("fleet.csv", String.valueOf(table).replace('/', '\n') + "\n");
        String refusal = assertThrows(InputException.class, () -> read("streets.csv", settings))
                .getMessage();
        assertTrue(refusal.contains(message), refusal);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            refill=A                     | --refill has no effect without a capacity
            demand-per-km=1              | --demand-per-km has no effect without a capacity
            capacity=9 refill-time=5     | --refill-time has no effect without --refill
            capacity=9 field=demand=none | nothing has a demand
            """)
    void warnsOfAnOptionThatLacksItsPartner(String settings, String warning) {
        read("streets.csv", settings);
        assertTrue(WARNINGS.size() == 1 && WARNINGS.get(0).contains(warning), WARNINGS.toString());
    }
}
