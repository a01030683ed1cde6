package org.mcpp.heuristics.nn;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.api.GtspRequest;
import org.mcpp.model.Feature;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;
import org.mcpp.model.Tour;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.MatrixGtsp;
import org.mcpp.oracle.PlainGreedy;
import org.mcpp.oracle.RandomProblems;
import org.mcpp.reduction.Reduction;

class NearestNeighbourTest {
    private static final int SEEDS = 150;

    private static Gtsp instance(int seed) {
        return seed % 3 == 0
                ? MatrixGtsp.random(seed, 1 + seed % 11, 12 + seed % 7, 2 + seed)
                : Reduction.of(RandomProblems.anyKind(seed, 2 + seed % 7, 14)).gtsp();
    }

    private static GtspRequest request(Gtsp gtsp, int threads) {
        return GtspRequest.of(gtsp, Budget.unlimited().withThreads(threads));
    }

    @Test
    void singleStartsMatchThePlainRules() {
        for (int seed = 0; seed < SEEDS; seed++) {
            GtspRequest request = request(instance(seed), 1);
            PlainGreedy plain = new PlainGreedy(request.gtsp(), false);
            String where = "seed " + seed;
            assertArrayEquals(plain.grow(List.of(0), false), new NearestNeighbour().solve(request), where);
            assertArrayEquals(plain.grow(List.of(0), true), new DoubleEndedNearestNeighbour().solve(request), where);
            assertArrayEquals(
                    plain.grow(plain.cheapestMoves().get(0), false),
                    new ImprovedNearestNeighbour().solve(request),
                    where);
        }
    }

    @Test
    void repeatedStartsMatchThePlainRulesWithAnyThreadsAndAnyMemory() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Gtsp gtsp = instance(seed);
            PlainGreedy plain = new PlainGreedy(gtsp, false);
            int[] rnn = best(gtsp, plain, IntStream.range(0, gtsp.nodeCount()).mapToObj(List::of));
            int[] rinn = best(gtsp, plain, plain.cheapestMoves().stream());
            String where = "seed " + seed;
            for (int threads : new int[] {1, 3}) {
                GtspRequest request = request(gtsp, threads);
                assertArrayEquals(rnn, new RepeatedNearestNeighbour().solve(request), where);
                assertArrayEquals(rinn, new RepeatedImprovedNearestNeighbour().solve(request), where);
                assertArrayEquals(rnn, new Restarts(request, 1 + seed % 5).fromEveryNode(), where);
                assertArrayEquals(rinn, new Restarts(request, 1 + seed % 5).fromEveryCheapestMove(), where);
            }
        }
    }

    private static int[] best(Gtsp gtsp, PlainGreedy plain, Stream<List<Integer>> starts) {
        return starts.map(start -> plain.grow(start, false))
                .min(Comparator.comparingLong(tour -> Tour.of(gtsp, tour).cost()))
                .orElseThrow();
    }

    @Test
    void aSpentBudgetGivesTheFirstTour() {
        GtspRequest spent = GtspRequest.of(instance(20), Budget.unlimited().stoppingWhen(() -> true));
        assertArrayEquals(new NearestNeighbour().solve(spent), new RepeatedNearestNeighbour().solve(spent));
    }

    @Test
    void tollsLeadNearestNeighbourThroughAChainOfComponents() {
        Set<Feature> features = EnumSet.of(Feature.ONE_WAY_LINKS, Feature.OPEN_ROUTE, Feature.OPTIONAL_LINKS);
        int chains = 0;
        for (int seed = 0; seed < 600; seed++) {
            Problem problem = RandomProblems.maybeUnsolvable(seed, 5, 7, features);
            if (Exhaustive.optimum(problem).isPresent()) {
                Reduction reduction = Reduction.of(problem);
                int[] tour = new NearestNeighbour().solve(request(reduction.gtsp(), 1));
                Route route = reduction.route(tour);
                assertEquals(
                        Tour.of(reduction.gtsp(), tour).cost() - reduction.offset(),
                        Solution.of(problem, List.of(route)).cost(),
                        "seed " + seed);
                chains += reduction.offset() > 0 ? 1 : 0;
            }
        }
        assertTrue(chains > 30, "chains tried: " + chains);
    }
}
