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
        assertPlan(read(table, "S", "E", 10, Options.none()), 5, "in", "out", "spur");
    }
}
