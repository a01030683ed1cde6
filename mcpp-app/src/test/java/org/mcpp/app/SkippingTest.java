package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.api.Options;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.Result;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;

/** What is skipped when branches exclude each other and some work lies beyond the length limit. */
class SkippingTest {
    private static final Mcpp MCPP = Mcpp.load();

    @TempDir
    Path folder;

    private Input read(String table, String start, String end, int maxLength, Options more) throws IOException {
        return MCPP.read(
                Files.writeString(folder.resolve("streets.csv"), table),
                more.with("start", start)
                        .with("end", end)
                        .with("max-length", "" + maxLength)
                        .with("unreachable", "skip"));
    }

    private void assertPlan(Input input, int cost, String... uncovered) {
        Result result = MCPP.solve(input);
        Plan plan = result.plan().orElseThrow();
        assertEquals(new BigDecimal(cost), result.cost());
        assertEquals(
                List.of(uncovered),
                plan.uncovered().stream()
                        .map(item -> plan.solution().problem().network().linkId(item.index()))
                        .sorted()
                        .toList());
        MCPP.write(result, folder.resolve("plan.json"));
        assertEquals(List.of(), MCPP.check(input, folder.resolve("plan.json")));
    }

    @Test
    void aLightBranchIsServedWhenTheHeavyOneIsTooLong() throws IOException {
        String table = """
                id,from,to,cost,oneway
                near,S,E,1,yes
                far1,S,X,50,yes
                far2,X,E,50,yes
                """;
        assertPlan(read(table, "S", "E", 10, Options.none()), 1, "far1", "far2");
    }

    @Test
    void workThatIsTooFarDoesNotMakeItsBranchTheHeaviest() throws IOException {
        String table = """
                id,from,to,cost,oneway
                direct,S,E,5,yes
                in,S,X,1,yes
                out,X,E,1,yes
                spur,X,Y,50,no
                """;
        assertPlan(read(table, "S", "E", 10, Options.none().with("routes", "1")), 5, "in", "out", "spur");
        assertPlan(read(table, "S", "E", 10, Options.none()), 7, "spur");
    }

    @Test
    void outingsCoverEveryIslandAndAStoredPlanOfTheMainOneStillChecks() throws IOException {
        String table = """
                id,from,to,cost,oneway
                main,A,B,4,no
                park,P,Q,2,no
                pier,X,Y,1,no
                trap,B,T,1,yes
                """;
        Options options =
                Options.none().with("start", "any").with("max-length", "10").with("unreachable", "skip");
        Input input = MCPP.read(Files.writeString(folder.resolve("streets.csv"), table), options);
        assertPlan(input, 14, "trap");

        Path stored = folder.resolve("stored.json");
        Input single = MCPP.read(folder.resolve("streets.csv"), options.with("routes", "1"));
        MCPP.write(MCPP.solve(single), stored);
        assertEquals(List.of(), MCPP.check(input, stored));

        // No rule ever left out one small island and kept another.
        Problem problem = (Problem) input.instance();
        Input some = Input.of(problem.toBuilder().required(2, false).build(), options);
        MCPP.write(MCPP.solve(some), stored);
        Files.writeString(
                stored,
                Files.readString(stored)
                        .replace("\"uncovered\": [", "\"uncovered\": [{\"link\": \"pier\", \"reason\": \"far\"},"));
        assertEquals(
                List.of("Link pier is listed as uncovered, but is not required work that is out of reach"),
                MCPP.check(input, stored));
    }

    @Test
    void aLinkOnTheWayIsServedAndAStoredPlanThatSkippedItStillChecks() throws IOException {
        Path turns = Files.writeString(folder.resolve("turns.csv"), """
                from_link,via,to_link,cost
                L1,v0,L3,13
                L1,v1,L1,5
                L3,v0,L1,12
                """);
        String table = """
                id,from,to,cost,reverse_cost,required,priority
                L0,v3,v1,0,-1,1,3
                L1,v1,v0,5,5,1,
                L2,v3,v2,10,-1,1,
                L3,v0,v2,19,19,1,3
                """;
        Input input = read(table, "v3", "v1", 33, Options.none().with("turns", turns.toString()));
        assertPlan(input, 10, "L2", "L3");

        Path stored = Files.writeString(folder.resolve("stored.json"), """
                {"format": "mcpp-plan",
                 "version": 1,
                 "solver": "fleet",
                 "seconds": 0.061961,
                 "cost": 10,
                 "longest": 10,
                 "lowerBound": 10,
                 "routeCountBound": 1,
                 "optimal": true,
                 "routes": [
                  {"cost": 10, "start": "v3", "steps": [
                  {"link": "L0", "from": "v3", "to": "v1", "forward": true, "cost": 0, "serves": false},
                  {"link": "L1", "from": "v1", "to": "v0", "forward": true, "cost": 5, "serves": true},
                  {"link": "L1", "from": "v0", "to": "v1", "forward": false, "cost": 5, "serves": false}]}],
                 "uncovered": [
                  {"link": "L0",
                   "reason": "turn rules or one-way links keep one route from taking both it and the rest"},
                  {"link": "L2", "reason": "needs a route of 46"},
                  {"link": "L3", "reason": "needs a route of 46"}]}
                """);
        assertEquals(List.of(), MCPP.check(input, stored));
    }
}
