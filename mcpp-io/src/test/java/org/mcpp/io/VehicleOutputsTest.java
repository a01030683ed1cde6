package org.mcpp.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.StoredPlan;
import org.mcpp.io.guide.DirectionsWriter;
import org.mcpp.io.page.MapPageWriter;
import org.mcpp.io.plan.CsvPlanWriter;
import org.mcpp.io.plan.JsonPlanReader;
import org.mcpp.io.plan.JsonPlanWriter;
import org.mcpp.io.table.EdgeListReader;
import org.mcpp.io.track.GeoJsonPlanWriter;
import org.mcpp.io.track.GpxWriter;
import org.mcpp.io.track.TcxWriter;
import org.mcpp.model.Plan;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;
import org.mcpp.model.vehicles.VehicleKind;

/** A gritter serves its depot and half of High Street, refills at B for ten minutes, and serves the rest and D. */
class VehicleOutputsTest {
    private Inputs inputs;
    private Problem problem;
    private Plan plan;

    @BeforeEach
    void setUp(@TempDir Path folder) throws IOException {
        inputs = new Inputs(folder);
        Problem block = new EdgeListReader()
                .read(inputs.of(
                        Plans.BLOCK,
                        "demand-per-km",
                        "10",
                        "speed",
                        "36",
                        "service-speed",
                        "18",
                        "departure",
                        "06:00"));
        Route walk = Plans.roundTheBlock(block).solution().routes().get(0);
        problem = block.toBuilder()
                .closedAt(0)
                .vehicle(VehicleKind.of("van").withCapacity(BigDecimal.ONE))
                .vehicle(VehicleKind.of("=gritter").withCapacity(BigDecimal.valueOf(6)))
                .refill(1)
                .refillTime(BigDecimal.valueOf(600))
                .junctionRequired(0, true)
                .junctionDemand(0, BigDecimal.ONE)
                .junctionRequired(3, true)
                .junctionDemand(3, BigDecimal.ONE)
                .build();
        Route route = walk.withVehicle(1)
                .withRefills(BitSet.valueOf(new long[] {0b1}))
                .withJunctionsServed(BitSet.valueOf(new long[] {0b100}), true);
        plan = Plan.of(Solution.of(problem, List.of(route)), "by-hand", Duration.ZERO);
    }

    private void assertWrites(PlanWriter writer, String... phrases) throws IOException {
        String text = Plans.write(writer, plan);
        List.of(phrases).forEach(phrase -> assertTrue(text.contains(phrase), phrase + " is not in " + text));
    }

    private List<String> faults(String json) throws IOException {
        StoredPlan stored = new JsonPlanReader().read(problem, inputs.of(json));
        List<String> faults = new ArrayList<>(stored.faults());
        faults.addAll(PlanChecker.check(problem, stored.routes()));
        return faults;
    }

    @Test
    void directionsBreakAtEachStop() throws IOException {
        assertWrites(
                new DirectionsWriter(),
                "Vehicle           =gritter\nLoad              7.7\nRefills           1\n",
                "1. Serve junction A, then head north on High Street (100 m, at 06:00:00, load 2)\n",
                "2. Refill, then continue on High Street (100 m, at 06:10:20, load 1)\n",
                "4. Serve junction D, then turn ");
    }

    @Test
    void everyOtherFormatShowsTheRefill() throws IOException {
        assertWrites(
                new GpxWriter(),
                "<wpt lat=\"50.001\" lon=\"8\"><name>2 Refill High Street</name>",
                "at 06:10:20, load 1");
        assertEquals(2, Plans.write(new GpxWriter(), plan).split("<wpt").length);
        assertWrites(new TcxWriter(), "<Name>Refill</Name>");
        assertWrites(new CsvPlanWriter(), ",vehicle,load,serves_junction,refills", ",'=gritter,2,false,true");
        assertWrites(new GeoJsonPlanWriter(), "=gritter", "\"refills\"");
        assertWrites(new MapPageWriter(), "\"refills\":[[8,50.001]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "refills": true        | "refills": false | more than the capacity of 6
            "servesJunction": true | "x": 1           | Junction D has a demand, but is never served
            "servesStart": true    | "x": 1           | Junction A has a demand, but is never served
            "load": 7.7            | "load": 7.6      | Route 1: the load is given as 7.6, but is 7.7
            "load": 2,             | "load": 3,       | step 1: the load is given as 3, but is 2
            =gritter               | van              | more than the capacity of 1
            =gritter               | bus              | which --vehicles does not list
            "vehicle"              | "driver"         | does not say which vehicle drives it
            """)
    void aStoredPlanIsReadWhole(String part, String spoiled, String fault) throws IOException {
        String json = Plans.write(new JsonPlanWriter(), plan);
        assertEquals(List.of(), faults(json));
        assertNotEquals(json, json.replace(part, spoiled));
        List<String> faults = faults(json.replace(part, spoiled));
        assertTrue(faults.stream().anyMatch(each -> each.contains(fault)), faults.toString());
    }
}
