package org.mcpp.heuristics.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.model.Feature;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Tour;
import org.mcpp.oracle.MatrixGtsp;
import org.mcpp.oracle.RandomProblems;
import org.mcpp.reduction.Reduction;

class SubproblemTest {
    private static Gtsp instance(int seed) {
        return seed % 3 == 0
                ? MatrixGtsp.random(seed, 30, 70, 100)
                : Reduction.of(RandomProblems.of(seed, 40, 120, features(seed))).gtsp();
    }

    private static Set<Feature> features(int seed) {
        return seed % 3 == 1 ? Set.of() : EnumSet.of(Feature.ONE_WAY_LINKS, Feature.WINDY_COSTS, Feature.OPEN_ROUTE);
    }

    private static Subproblem subproblem(Gtsp gtsp, PricedTour tour, int cuts, SplittableRandom random) {
        return new Subproblem(
                gtsp,
                tour,
                random.ints(cuts, 0, tour.nodes.length).sorted().distinct().toArray());
    }

    @Test
    void everyMoveChangesTheWholeTourByWhatItClaims() {
        for (int seed = 0; seed < 30; seed++) {
            Gtsp gtsp = instance(seed);
            Gtsp.Explorer explorer = gtsp.explorer();
            SplittableRandom random = new SplittableRandom(seed);
            PricedTour tour = PricedTour.of(gtsp, explorer, PopmusicTest.firstNodes(gtsp));
            Subproblem subproblem = subproblem(gtsp, tour, 6 + seed, random);
            SmallGtsp small = subproblem.toGtsp(new CostRows(gtsp, explorer, true));
            ArrayTour array = new ArrayTour(small, subproblem.current());
            Moves moves = new Moves(array, random);
            long cost = tour.cost();
            int changes = 0;
            for (int step = 0; step < 400; step++) {
                long threshold = 1 + random.nextInt(100);
                int at = random.nextInt(array.size);
                long gain = step % 3 == 0 ? moves.relocate(at, threshold) : moves.redirect(at, threshold);
                cost += gain > 0 ? threshold - gain : 0;
                changes += gain > 0 ? 1 : 0;
                PricedTour changed = subproblem.expand(small, array.nodes, explorer);
                assertEquals(cost, Tour.of(gtsp, changed.nodes).cost(), "seed " + seed);
                assertEquals(cost, changed.cost(), "seed " + seed);
            }
            assertTrue(changes > 10, "seed " + seed);
        }
    }

    @Test
    void windowsThatKnowOnlyNearMovesNeverMakeATourWorse() {
        for (int seed = 0; seed < 12; seed++) {
            Gtsp gtsp = instance(seed);
            Gtsp.Explorer explorer = gtsp.explorer();
            SplittableRandom random = new SplittableRandom(seed);
            CostRows rows = new CostRows(gtsp, explorer, false);
            PricedTour tour = PricedTour.of(gtsp, explorer, PopmusicTest.firstNodes(gtsp));
            long first = tour.cost();
            for (int round = 0; round < 10; round++) {
                Subproblem subproblem = subproblem(gtsp, tour, 40, random);
                SmallGtsp small = subproblem.toGtsp(rows);
                GtspAnnealer annealer = new GtspAnnealer(small, subproblem.current(), random);
                annealer.run(0.5, 20, Budget.unlimited());
                PricedTour next = subproblem.expand(small, annealer.best(), explorer);
                assertTrue(Tour.of(gtsp, next.nodes).cost() <= tour.cost(), "seed " + seed);
                tour = next;
            }
            assertTrue(tour.cost() < first, "seed " + seed);
        }
    }

    private static Problem windyIslands(SplittableRandom random) {
        NetworkBuilder builder = Network.builder();
        for (int link = 1; link < 120; link++) {
            builder.addLink(
                    builder.junction("j" + (link < 80 ? link : random.nextInt(80))),
                    builder.junction("j" + random.nextInt(Math.min(link, 80))),
                    BigDecimal.valueOf(random.nextInt(1, 50)),
                    BigDecimal.valueOf(random.nextInt(1, 50)));
        }
        ProblemBuilder problem = Problem.builder(builder.build());
        IntStream.range(0, 119).forEach(link -> problem.required(link, random.nextInt(3) == 0));
        return problem.build();
    }

    @Test
    void reorientingKeepsIslandsJoinedAndNeverLoses() {
        for (int seed = 0; seed < 20; seed++) {
            Gtsp gtsp = Reduction.of(windyIslands(new SplittableRandom(seed))).gtsp();
            Gtsp.Explorer explorer = gtsp.explorer();
            SubproblemSolver solver =
                    new SubproblemSolver(gtsp, explorer, Budget.unlimited(), new SplittableRandom(seed));
            int[] everywhere = IntStream.range(0, gtsp.clusterCount()).toArray();
            PricedTour tour = PricedTour.of(gtsp, explorer, PopmusicTest.firstNodes(gtsp));
            long first = tour.cost();
            for (int round = 0; round < 6; round++) {
                PricedTour next = solver.reorient(tour, everywhere, 10);
                assertTrue(Tour.of(gtsp, next.nodes).cost() <= tour.cost(), "seed " + seed);
                tour = next;
            }
            assertTrue(tour.cost() < first, "seed " + seed);
        }
    }

    @Test
    void reassigningFindsTheOneFreeCycle() {
        SplittableRandom random = new SplittableRandom(1);
        int size = 41;
        long[][] costs = new long[size][];
        int[] clusters = new int[size];
        for (int from = 0; from < size; from++) {
            clusters[from] = from;
            costs[from] = random.longs(size, 1, 50).toArray();
            costs[from][(from + 7) % size] = 0;
            // Every tour pays these tolls alike, but they hide the cycle from a greedy choice.
            long leaving = random.nextInt(1000);
            for (int to = 0; to < size; to++) {
                costs[from][to] += leaving + 13L * to;
            }
        }
        Gtsp gtsp = new MatrixGtsp(clusters, costs);
        Subproblem subproblem = new Subproblem(gtsp, PricedTour.of(gtsp, gtsp.explorer(), clusters), clusters);
        SmallGtsp small = subproblem.toGtsp(new CostRows(gtsp, gtsp.explorer(), true));
        int[] tour = Assignment.reorder(small, subproblem.current());
        for (int i = 1; i < size; i++) {
            assertEquals((tour[i - 1] + 7) % size, tour[i]);
        }
    }
}
