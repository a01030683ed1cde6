package org.mcpp.solver.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.postman.Duty;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.solver.exact.lp.Cut;

/** Holds the cuts to every route of a prism that repeats no arc twice, under many windy costs. */
class ZeroHalfSeparatorTest {
    private static final int NODES = 6;
    private static final int[][] LINKS = {{0, 1}, {0, 2}, {0, 3}, {1, 2}, {1, 4}, {2, 5}, {3, 4}, {3, 5}, {4, 5}};

    /** A link's columns are its direction, and its extra passes forward and backward. */
    private static void listRoutes(int link, double[] point, int[] surplus, List<double[]> routes) {
        int firstOpenNode = link == LINKS.length ? NODES : LINKS[link][0];
        if (IntStream.range(0, firstOpenNode).anyMatch(node -> surplus[node] != 0)) {
            return;
        }
        if (link == LINKS.length) {
            routes.add(point.clone());
            return;
        }
        for (int bits = 0; bits < 8; bits++) {
            for (int column = 0; column < 3; column++) {
                point[3 * link + column] = bits >> column & 1;
            }
            int net = 2 * (bits & 1) - 1 + (bits >> 1 & 1) - (bits >> 2);
            int[] after = surplus.clone();
            after[LINKS[link][0]] -= net;
            after[LINKS[link][1]] += net;
            listRoutes(link + 1, point, after, routes);
        }
    }

    @Test
    void cutsOffWhatAllCutSetsAllowButNoRoute() {
        List<double[]> routes = new ArrayList<>();
        listRoutes(0, new double[3 * LINKS.length], new int[NODES], routes);
        int found = 0;
        for (int seed = 0; seed < 1500 && found < 30; seed++) {
            Random random = new Random(seed);
            PostmanGraph.Builder builder = new PostmanGraph.Builder(NODES, LINKS.length);
            for (int[] ends : LINKS) {
                builder.add(ends[0], ends[1], 1L << random.nextInt(8), 1L << random.nextInt(8), Duty.REQUIRED);
            }
            Formulation formulation = new Formulation(builder.build());
            List<Cut> cutSets = IntStream.range(1, 1 << NODES - 1)
                    .mapToObj(set -> formulation.cutSetInequality(IntStream.range(0, NODES)
                            .filter(node -> (set >> node & 1) == 1)
                            .toArray()))
                    .toList();
            try (LpRelaxation relaxation = new LpRelaxation(formulation)) {
                relaxation.rows().add(cutSets);
                relaxation.solve(Integer.MAX_VALUE, Long.MAX_VALUE);
                double[] point = relaxation.simplex().values();
                for (Cut cut : new ZeroHalfSeparator(formulation, relaxation).find(point, cutSets, () -> false)) {
                    found++;
                    assertTrue(cut.even().at(point) < 0, "seed " + seed);
                    for (double[] route : routes) {
                        assertTrue(cut.even().at(route) >= 0);
                        assertEquals(cut.even().at(route), 2 * cut.whole().at(route), 0);
                    }
                }
            }
        }
        assertTrue(found >= 10 && routes.size() > 1000, found + " cuts, " + routes.size() + " routes");
    }
}
