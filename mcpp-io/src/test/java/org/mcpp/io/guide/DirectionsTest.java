package org.mcpp.io.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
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

    /** A one-way ring from junction 0, then spokes at 0 to 3. The one at 1 only leads in. */
    private Problem ring(int corners) throws IOException {
        StringBuilder table = new StringBuilder("from,to,length_m,oneway,name,required,lon1,lat1,lon2,lat2\n");
        BiFunction<Integer, Double, String> place =
                (corner, radius) -> radius * Math.cos(2 * Math.PI * corner / corners) + ","
                        + radius * Math.sin(2 * Math.PI * corner / corners);
        for (int i = 0; i < corners; i++) {
            table.append("%s,%s,9,yes,Ring,no,%s,%s\n"
                    .formatted(i, (i + 1) % corners, place.apply(i, 2e-4), place.apply(i + 1, 2e-4)));
        }
        for (int i = 0; i < 4; i++) {
            table.append("%s,out%s,50,%s,Spoke %s,no,%s,%s\n"
                    .formatted(i, i, i == 1 ? "-1" : "no", i, place.apply(i, 2e-4), place.apply(i, 9e-4)));
        }
        return inputs.table(table.toString());
    }

    @Test
    void countsTheExitsOfARoundRingOnly() throws IOException {
        int[] walk = {-9, 1, 2, 3, 12, -12, 4, 5, 6, 7, 8, 1, 2, 3, 4, 5, 6, 7, 8, 9};
        assertEquals(
                List.of(
                        "1. Head west on Spoke 0 (50 m, extra)",
                        "2. At the roundabout, take the 2nd exit onto Spoke 3 (77 m, extra)",
                        "3. Make a U-turn on Spoke 3 (50 m, extra)",
                        "4. At the roundabout, go all the way round,"
                                + " then take the 1st exit onto Spoke 0 (167 m, extra)"),
                numberedLines(Plans.of(ring(8), walk)));
        assertFalse(numberedLines(Plans.of(ring(4), new int[] {-5, 1, 2, 3, 4, 5}))
                .toString()
                .contains("roundabout"));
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
