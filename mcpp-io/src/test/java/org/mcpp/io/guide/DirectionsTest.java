package org.mcpp.io.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.io.Inputs;
import org.mcpp.io.Plans;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Uncovered;

class DirectionsTest {
    private Inputs inputs;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        inputs = new Inputs(folder);
    }

    private static List<String> numberedLines(Plan plan) throws IOException {
        return Plans.write(new DirectionsWriter(), plan)
                .lines()
                .filter(line -> line.matches("\\d+\\. .*"))
                .toList();
    }

    @Test
    void mergesAlongAStreetAndNamesEachTurn() throws IOException {
        assertEquals(
                List.of(
                        "1. Head north on High Street (200 m)",
                        "2. Turn right onto =1+1 (70 m)",
                        "3. Turn right onto </script><b>& (230 m)",
                        "4. Turn sharp right onto High Street (100 m, extra)",
                        "5. Turn left onto Mill Lane (70 m)",
                        "6. Make a U-turn on Mill Lane (70 m, extra)",
                        "7. Turn right onto High Street (100 m, extra)"),
                numberedLines(Plans.roundTheBlock(inputs.table(Plans.BLOCK))));
    }

    @Test
    void namesJunctionsWithoutAMapAndDoesNotMergeAtAFork() throws IOException {
        Problem fork = inputs.table("from,to,cost,name\nA,B,1,Oak\nB,C,2,Oak\nC,D,3,Oak\nD,B,4,Oak\nB,A,5,\n");
        assertEquals(
                List.of(
                        "1. From A, follow Oak to B (cost 1)",
                        "2. Follow Oak via C to B (cost 9)",
                        "3. Follow link 5 to A (cost 5)"),
                numberedLines(Plans.of(fork, new int[] {1, 2, 3, 4, 5})));
    }

    @Test
    void stopsToWait() throws IOException {
        String table = "from,to,cost,name,earliest\nA,B,60,Oak,\nB,A,60,Oak,07:03\n";
        Problem problem = inputs.table(table, "departure", "07:00", "speed", "1m/s");
        assertEquals(
                "2. Follow Oak to A (cost 60, at 07:03:00 after waiting 2 min 0 s)",
                numberedLines(Plans.of(problem, new int[] {1, 2})).get(1));
    }

    @Test
    void givesTotalsForThePlanAndEachRoute() throws IOException {
        Plan plan = Plans.shared(inputs.table(Plans.BLOCK))
                .withLowerBound(450)
                .withUncovered(List.of(Uncovered.link(5, "an island")));
        String text = Plans.write(new DirectionsWriter(), plan).replaceAll(" +", " ");
        for (String expected : List.of(
                "Length 840 m\nRepeated 270 m (32 %)",
                "Lower bound 450 m for the longest\nGap at most 11.12 %",
                "Route 2\nLength 340 m",
                "Island Road (link 6): an island")) {
            assertTrue(text.contains(expected), text);
        }
    }
}
