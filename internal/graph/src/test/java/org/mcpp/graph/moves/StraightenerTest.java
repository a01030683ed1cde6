package org.mcpp.graph.moves;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Route;
import org.mcpp.oracle.RandomProblems;

class StraightenerTest {
    /** Two loops that meet at a crossroads O: one through north and east, one through south and west. */
    private static Problem figureOfEight() {
        NetworkBuilder builder = Network.builder();
        for (String ends : List.of("ON", "NE", "EO", "OS", "SW", "WO")) {
            builder.addTwoWay(ends.substring(0, 1), ends.substring(1), BigDecimal.ONE);
        }
        double[] places = {0, 0, 0, 1, 1, 0, 0, -1, -1, 0};
        return Problem.builder(builder.build().withGeometry(Geometry.of(Geometry.Kind.PLANE, places)))
                .build();
    }

    @Test
    void crossesACrossroadsStraight() {
        Problem problem = figureOfEight();
        Route corners = Route.servingFirstPasses(problem, 0, new int[] {0, 2, 4, 6, 8, 10});
        Network network = problem.network();
        String heads = Arrays.stream(new Straightener(problem).improve(corners.arcs(), () -> false))
                .mapToObj(arc -> network.junctionId(network.head(arc)))
                .collect(Collectors.joining());
        assertEquals("NEOWSO", heads);
    }

    @Test
    void keepsRandomWalksLegalAndOftenSavesTurns() {
        int cheaper = 0;
        for (int seed = 0; seed < 3000; seed++) {
            Problem any = RandomProblems.of(
                    seed,
                    6,
                    12,
                    seed % 2 == 0
                            ? EnumSet.of(Feature.TURNS)
                            : EnumSet.of(Feature.TURNS, Feature.ONE_WAY_LINKS, Feature.WINDY_COSTS));
            int[] walk = randomWalk(any, new Random(seed));
            Network network = any.network();
            int start = network.tail(walk[0]);
            ProblemBuilder builder = any.toBuilder().between(start, network.head(walk[walk.length - 1]));
            for (int link = 0; link < network.linkCount(); link++) {
                builder.required(link, false);
            }
            Problem problem = builder.closedAt(Problem.ANYWHERE).build();
            Route route = Route.servingFirstPasses(problem, start, walk);
            if (!PlanChecker.check(problem, List.of(route)).isEmpty()) {
                problem = builder.between(start, network.head(walk[walk.length - 1]))
                        .build();
            }
            Route after = Straightener.toRoute(problem, new Straightener(problem).improve(walk, () -> false));
            assertEquals(List.of(), PlanChecker.check(problem, List.of(after)), "seed " + seed);
            assertArrayEquals(links(walk), links(after.arcs()), "seed " + seed);
            assertTrue(after.cost(problem) <= route.cost(problem), "seed " + seed);
            cheaper += after.cost(problem) < route.cost(problem) ? 1 : 0;
        }
        assertTrue(cheaper > 1000, "only " + cheaper);
    }

    private static int[] links(int[] arcs) {
        return Arrays.stream(arcs).map(Arcs::link).sorted().toArray();
    }

    private static int[] randomWalk(Problem problem, Random random) {
        MoveGraph graph = MoveGraph.withArcsAsNodes(problem);
        IntList arcs = new IntList();
        arcs.add(problem.network().isOpen(0) ? 0 : 1);
        for (int node = arcs.last(); arcs.size() < 40; ) {
            int[] onward = Arrays.stream(graph.leaving().items(node))
                    .map(graph::head)
                    .filter(graph::mayStopAt)
                    .toArray();
            if (onward.length == 0) {
                break;
            }
            node = onward[random.nextInt(onward.length)];
            if (graph.isState(node)) {
                arcs.add(graph.lastArc(node));
            }
        }
        return arcs.toArray();
    }
}
