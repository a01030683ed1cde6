package org.mcpp.io.plan;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.api.Options;
import org.mcpp.api.StoredPlan;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.Inputs;
import org.mcpp.io.Plans;
import org.mcpp.io.benchmark.GtsplibReader;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Plan;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Problem;
import org.mcpp.model.Tour;
import org.mcpp.model.TourPlan;
import org.mcpp.model.Uncovered;

class JsonPlanTest {
    private static final String TABLE = "from,to,cost,required\nA,B,0.1,\nB,A,0.2,\nB,C,3,\nX,Y,1,no\n";

    /** Every later build must open this. */
    private static final String VERSION_1 = """
            {"format": "mcpp-plan",
             "version": 1,
             "solver": "by-hand",
             "seconds": 0.21,
             "cost": 6.3,
             "lowerBound": 6.3,
             "optimal": true,
             "routes": [
              {"cost": 6.30, "start": "A", "steps": [
              {"link": "1", "from": "A", "to": "B", "forward": true, "cost": 0.1, "serves": true},
              {"link": "3", "from": "B", "to": "C", "forward": true, "cost": 3, "serves": true},
              {"link": "3", "from": "C", "to": "B", "forward": false, "cost": 3, "serves": false},
              {"link": "2", "from": "B", "to": "A", "forward": true, "cost": 0.2, "serves": true}]}],
             "uncovered": [
              {"link": "4", "reason": "an island"}]}
            """;

    private final JsonPlanWriter writer = new JsonPlanWriter();
    private final JsonPlanReader reader = new JsonPlanReader();
    private Inputs inputs;
    private Problem problem;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        inputs = new Inputs(folder);
        problem = inputs.table(TABLE);
    }

    @Test
    void writesAndReadsVersion1() throws IOException {
        Plan plan = Plans.of(problem, new int[] {1, 3, -3, 2})
                .withLowerBound(63)
                .withUncovered(List.of(Uncovered.link(3, "an island")));
        assertEquals(VERSION_1.replace("6.30", "6.3"), Plans.write(writer, plan));
        StoredPlan stored = reader.read(problem, inputs.of(VERSION_1.getBytes("UTF-16")));
        assertEquals(List.of(), stored.faults());
        assertArrayEquals(
                plan.solution().routes().get(0).arcs(), stored.routes().get(0).arcs());
        assertEquals(3, stored.uncovered().get(0).index());
    }

    @Test
    void readsASparsePlanFromElsewhere() throws IOException {
        String foreign = """
                {"routes": [{"steps": [{"link": 2, "from": "A", "note": {"a": [1]}}, {"link": 3}, {"link": 3},
                 {"link": 1, "to": "A"}]}], "cost": 6.300000000000001, "lowerBound": null}
                """;
        StoredPlan stored = reader.read(problem, inputs.of(foreign, "encoding", "UTF-16"));
        assertEquals(List.of(), stored.faults());
        assertEquals(List.of(), PlanChecker.check(problem, stored.routes()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "cost": 6.3,       | "cost": 6.2,       | The plan's cost is given as 6.2, but is 6.3
            6.30               | 7                  | Route 1: the cost is given as 7, but is 6.3
            "cost": 0.2        | "cost": 0.3        | Route 1, step 4: the cost is given as 0.3, but is 0.2
            "to": "C"          | "to": "A"          | taken forward, runs from B to C, and not from B to A
            "forward": false   | "forward": true    | step 3: link 3, taken forward, runs from B to C
            "link": "2"        | "link": "9"        | step 4: the input has no link '9'
            "link": "4"        | "link": "9"        | lists '9' as uncovered
            "start": "A"       | "start": "Q"       | starts at 'Q'
            "lowerBound": 6.3  | "lowerBound": 6.4  | The lower bound 6.4 is impossible
            "lowerBound": 6.3  | "lowerBound": 6    | says that it is optimal
            "lowerBound": 6.3  | "lowerBound": null | says that it is optimal
            """)
    void namesEachFalseClaim(String good, String bad, String fault) throws IOException {
        List<String> faults =
                reader.read(problem, inputs.of(VERSION_1.replace(good, bad))).faults();
        assertEquals(1, faults.size(), faults.toString());
        assertTrue(faults.get(0).contains(fault), faults.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            island"}]}      | isl                   | cut short
            "version": 1    | "version": 2          | update mcpp
            mcpp-plan       | other                 | the format is 'other'
            "routes"        | "ways"                | no list of "routes"
            "link": "1",    | ''                    | line 10: each step needs a "link"
            "serves": false | "serves": "no"        | must be true or false
            "cost": 0.2     | "cost": 1e99999999    | must be a number
            "cost": 0.2     | "cost": 1, "cost": 2  | Duplicate
            """)
    void refusesWhatIsNoPlan(String good, String bad, String message) {
        Inputs.assertRefused(message, () -> reader.read(problem, inputs.of(VERSION_1.replace(good, bad))));
    }

    @Test
    void keepsTimesTurnsAndIdleRoutes() throws IOException {
        String table = "from,to,cost,priority,earliest\nA,B,100,1,\nB,A,100,2,07:10\nA,B,50,,\n";
        Problem timed = inputs.table(table, "departure", "07:00", "speed", "1m/s").toBuilder()
                .uTurnCost(BigDecimal.TEN)
                .routes(2)
                .closedAt(0)
                .build();
        String json = Plans.write(
                writer, Plans.of(timed, new int[] {1, 2, 3, -3}, new int[0]).withLowerBound(200));
        assertTrue(json.contains("\"time\": 600, \"waiting\": 500, \"clock\": \"07:10:00\""), json);
        assertTrue(json.contains("{\"priority\": 2, \"finish\": 700, \"clock\": \"07:11:40\"}"), json);
        assertTrue(json.contains("\"turnCost\": 10"), json);
        StoredPlan stored = reader.read(timed, inputs.of(json));
        assertEquals(List.of(), stored.faults());
        assertEquals(List.of(), PlanChecker.check(timed, stored.routes()));
        assertEquals(
                List.of("Route 1, step 2: the time is given as 100, but is 600"),
                reader.read(timed, inputs.of(json.replace("\"time\": 600", "\"time\": 100")))
                        .faults());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0, "clock": "24:00:40"   | 0, "clock": "24:00:41" | Route 1, step 2: the clock is given as '24:00:41'
            0, "clock": "24:00:40"   | 0, "clock": "soon"     | Route 1, step 2: the clock is given as 'soon'
            0, "clock": "24:00:40"   | 0, "clock": "0:00"     |
            "departure": "23:59:00"  | "departure": "06:00"   | The departure is given as '06:00', but is 23:59:00
            1, "finish": 100         | 1, "finish": 99        | The plan: the finish of priority 1 is given as 99
            1, "finish": 100         | 1, "finish": 99        | Route 1: the finish of priority 1 is given as 99
            200, "clock": "24:02:20" | 200, "clock": "07:00"  | The plan: the clock of priority 2 is given as
            "priority": 2            | "priority": 2.5        | gives a finish for priority 2.5, but serves no such link
            Mill Lane                | High Street            | step 1: link 1 is named 'Mill Lane', not 'High Street'
            Mill Lane                | MILL_x000D_ LANE       |
            """)
    void comparesClocksClassesAndNames(String good, String bad, String fault) throws IOException {
        String table = "from,to,length_m,priority,name\nA,B,100,1,Mill Lane\nB,A,100,2,\n";
        Problem night = inputs.table(table, "departure", "23:59", "speed", "1m/s");
        String json = Plans.write(writer, Plans.of(night, new int[] {1, 2}));
        assertTrue(json.contains(good), json);
        List<String> faults =
                reader.read(night, inputs.of(json.replace(good, bad))).faults();
        assertTrue(fault == null ? faults.isEmpty() : faults.toString().contains(fault), faults.toString());
    }

    @Test
    void saysWhenTimesCannotBeCompared() throws IOException {
        String json = "{\"routes\": [{\"steps\": [{\"link\": 1, \"time\": 5}]}]}";
        assertEquals(List.of(), reader.read(problem, inputs.of(json)).faults());
        assertTrue(inputs.warnings.toString().contains("times were not compared"));
    }

    @Test
    void writesAndChecksATour() throws IOException {
        String text = "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 0\n3 0 4\n";
        Gtsp gtsp = new GtsplibReader().read(inputs.of(text));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        TourPlan plan = TourPlan.of(Tour.of(gtsp, new int[] {2, 0, 1}), "nn", Duration.ZERO);
        writer.writeTour(plan, WriteRequest.of(suffix -> out, Options.none()));
        String json = out.toString("UTF-8");
        assertEquals(List.of(), reader.checkTour(gtsp, inputs.of(json)));
        assertEquals(
                2,
                reader.checkTour(gtsp, inputs.of(json.replace(": 12", ": 11"))).size());
        assertEquals(
                List.of("The tour is illegal: cluster 1 is visited twice"),
                reader.checkTour(gtsp, inputs.of(json.replace("[3,1,2]", "[3,1,1]"))));
    }

    @Test
    void theTableKeepsFormulasAsText() throws IOException {
        String csv = Plans.write(new CsvPlanWriter(), Plans.roundTheBlock(inputs.table(Plans.BLOCK)));
        List<String> rows = csv.lines().toList();
        assertEquals("route,step,link,from,to,forward,name,cost,turn_cost,total,serves", rows.get(0));
        assertEquals("1,3,3,C,D,true,'=1+1,70,0,270,true", rows.get(3));
        assertEquals("1,8,1,B,A,false,High Street,100,0,840,false", rows.get(8));
    }

    @Test
    void theTableEndsWithWhatIsUncovered() throws IOException {
        Plan plan = Plans.roundTheBlock(inputs.table(Plans.BLOCK))
                .withUncovered(List.of(Uncovered.link(5, "an island"), Uncovered.junction(5, "too far")));
        List<String> rows = Plans.write(new CsvPlanWriter(), plan).lines().toList();
        assertTrue(rows.get(0).endsWith(",serves,uncovered"));
        assertEquals(
                List.of(
                        "1,8,1,B,A,false,High Street,100,0,840,false,",
                        ",,6,X,Y,,Island Road,,,,,an island",
                        ",,,X,,,,,,,,too far"),
                rows.subList(8, rows.size()));
    }
}
