package org.mcpp.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.api.NoRouteException;
import org.mcpp.model.Feature;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;
import org.mcpp.model.Tour;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.PlainOptimum;
import org.mcpp.oracle.RandomProblems;

class ReductionTest {
    private static final int SEEDS = 2500;

    /** Any mix of features; every other network has islands or one-way traps. */
    static Problem tiny(int seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        GtspRouteSolver.honoured().stream().filter(any -> random.nextBoolean()).forEach(features::add);
        return seed % 2 == 0
                ? RandomProblems.of(seed, 1 + random.nextInt(4), 1 + random.nextInt(5), features)
                : RandomProblems.maybeUnsolvable(seed, 2 + random.nextInt(3), 1 + random.nextInt(5), features);
    }

    private static long cost(Problem problem, Route route) {
        return Solution.of(problem, List.of(route)).cost();
    }

    private static void forEachSolvable(BiConsumer<Integer, Problem> test) {
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = tiny(seed);
            if (Exhaustive.optimum(problem).isPresent()) {
                test.accept(seed, problem);
            }
        }
    }

    @Test
    void theBestTourIsTheBestRoute() {
        int chains = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = tiny(seed);
            OptionalLong optimum = Exhaustive.optimum(problem);
            String where = "seed " + seed;
            if (optimum.isEmpty()) {
                assertThrows(NoRouteException.class, () -> bestRoute(Reduction.of(problem)), where);
                continue;
            }
            Reduction reduction = Reduction.of(problem);
            int[] tour = PlainOptimum.tour(reduction.gtsp());
            assertEquals(optimum.getAsLong(), Tour.of(reduction.gtsp(), tour).cost() - reduction.offset(), where);
            assertEquals(optimum.getAsLong(), cost(problem, reduction.route(tour)), where);
            chains += reduction.offset() > 0 ? 1 : 0;
        }
        assertTrue(chains > 50, "chains of components tried: " + chains);
    }

    private static Route bestRoute(Reduction reduction) {
        return reduction.route(PlainOptimum.tour(reduction.gtsp()));
    }

    @Test
    void anyTourUnfoldsIntoALegalRouteThatFoldsBackAtNoMoreCost() {
        forEachSolvable((seed, problem) -> {
            Reduction reduction = Reduction.of(problem);
            Route route = reduction.route(randomTour(reduction.gtsp(), new Random(seed)));
            long folded = Tour.of(reduction.gtsp(), reduction.tour(route)).cost() - reduction.offset();
            assertTrue(folded <= cost(problem, route), "seed " + seed);
        });
    }

    private static int[] randomTour(Gtsp gtsp, Random random) {
        List<Integer> tour = new ArrayList<>();
        for (int cluster = 0; cluster < gtsp.clusterCount(); cluster++) {
            int[] nodes = gtsp.nodesOf(cluster);
            tour.add(nodes[random.nextInt(nodes.length)]);
        }
        Collections.shuffle(tour, random);
        return tour.stream().mapToInt(Integer::intValue).toArray();
    }

    @Test
    void theExplorerAgreesWithTheCosts() {
        forEachSolvable((seed, problem) -> {
            Gtsp gtsp = Reduction.of(problem).gtsp();
            Gtsp.Explorer explorer = gtsp.explorer();
            for (int node = 0; node < gtsp.nodeCount(); node++) {
                int at = node;
                long[] row = IntStream.range(0, gtsp.nodeCount())
                        .mapToLong(to -> gtsp.cost(gtsp.rowOf(at), to))
                        .toArray();
                long[] column = IntStream.range(0, gtsp.nodeCount())
                        .mapToLong(from -> explorer.cost(from, at))
                        .toArray();
                assertVisitsInOrder(row, at, explorer::successors, "seed " + seed);
                assertVisitsInOrder(column, at, explorer::predecessors, "seed " + seed);
                assertEquals(Arrays.stream(row).sum(), explorer.rowSum(node), "seed " + seed);
                assertEquals(node, gtsp.reverseOf(gtsp.reverseOf(node)), "seed " + seed);
                assertEquals(gtsp.clusterOf(node), gtsp.clusterOf(gtsp.reverseOf(node)), "seed " + seed);
            }
        });
    }

    private static void assertVisitsInOrder(
            long[] costs, int from, BiConsumer<Integer, Gtsp.Visitor> exploration, String where) {
        List<Integer> seen = new ArrayList<>();
        exploration.accept(from, (node, cost) -> {
            assertEquals(costs[node], cost, where);
            assertTrue(seen.isEmpty() || costs[seen.get(seen.size() - 1)] <= cost, where);
            return seen.add(node);
        });
        assertEquals(
                IntStream.range(0, costs.length).boxed().toList(),
                seen.stream().sorted().toList(),
                where);
    }

    @Test
    void aCycleBeginsAtAFreeTurn() {
        NetworkBuilder builder = Network.builder();
        builder.addOneWay("a", "b", BigDecimal.ONE);
        builder.addOneWay("b", "c", BigDecimal.ONE);
        builder.addOneWay("c", "a", BigDecimal.ONE);
        Problem problem = Problem.builder(builder.build())
                .turnCost(0, 2, BigDecimal.TEN)
                .turnCost(4, 0, BigDecimal.TEN)
                .build();
        Route route = Reduction.of(problem).route(new int[] {0, 1, 2});
        assertEquals("c", problem.network().junctionId(route.start()));
        assertEquals(23, cost(problem, route));
    }
}
