package org.mcpp.heuristics.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.api.GtspRequest;
import org.mcpp.api.RouteRequest;
import org.mcpp.model.Feature;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.Tour;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.MatrixGtsp;
import org.mcpp.oracle.PlainOptimum;
import org.mcpp.oracle.RandomProblems;
import org.mcpp.reduction.Reduction;

class PopmusicTest {
    private static final Budget ONE_THREAD = Budget.unlimited().withThreads(1);

    @Test
    void tinyRoutesOfEveryKindAreOptimal() {
        Set<Feature> withTurns = EnumSet.range(Feature.ONE_WAY_LINKS, Feature.TURNS);
        withTurns.remove(Feature.BOTH_DIRECTIONS);
        for (int seed = 0; seed < 200; seed++) {
            Problem problem =
                    seed % 2 == 0 ? RandomProblems.anyKind(seed, 4, 6) : RandomProblems.of(seed, 4, 6, withTurns);
            OptionalLong optimum = Exhaustive.optimum(problem);
            if (optimum.isPresent()) {
                RouteRequest run = RouteRequest.of(problem, ONE_THREAD);
                Reduction.asRouteSolver(new Popmusic()).solve(run);
                assertEquals(optimum.getAsLong(), run.best().orElseThrow().cost(), "seed " + seed);
            }
        }
    }

    @Test
    void dynamicProgrammingAndTheLocalSearchBothFindTheOptimum() {
        for (int seed = 0; seed < 30; seed++) {
            Gtsp gtsp = seed % 2 == 0
                    ? MatrixGtsp.random(seed, 7 + seed % 5, 24, 100)
                    : Reduction.of(RandomProblems.of(seed, 7, 11, Set.of(Feature.WINDY_COSTS, Feature.ONE_WAY_LINKS)))
                            .gtsp();
            long optimum = Tour.of(gtsp, PlainOptimum.tour(gtsp)).cost();
            assertEquals(optimum, Tour.of(gtsp, TinyGtsp.solve(gtsp)).cost(), "seed " + seed);
            GtspRequest request = GtspRequest.of(gtsp, ONE_THREAD);
            SharedTour progress = new SharedTour(request, firstNodes(gtsp));
            new PopmusicThread(request, progress, seed).run();
            assertEquals(optimum, Tour.of(gtsp, progress.best().nodes).cost(), "seed " + seed);
        }
    }

    static int[] firstNodes(Gtsp gtsp) {
        return IntStream.range(0, gtsp.clusterCount())
                .map(cluster -> gtsp.nodesOf(cluster)[0])
                .toArray();
    }

    /** Lays links along one random closed walk, and opens some both ways. The best route is their sum. */
    private static Problem planted(int junctions, int links) {
        SplittableRandom random = new SplittableRandom(1);
        NetworkBuilder builder = Network.builder();
        int at = 0;
        for (int link = 0; link < links; link++) {
            int next = link + 1 == links ? 0 : random.nextInt(junctions);
            BigDecimal cost = BigDecimal.valueOf(1 + random.nextInt(100));
            if (random.nextBoolean()) {
                builder.addOneWay("j" + at, "j" + next, cost);
            } else {
                builder.addTwoWay("j" + next, "j" + at, cost);
            }
            at = next;
        }
        return Problem.builder(builder.build()).build();
    }

    private static long sumOfLinks(Problem problem) {
        return IntStream.range(0, problem.network().linkCount())
                .mapToLong(problem.network()::leastCost)
                .sum();
    }

    @Test
    void findsAPlantedRouteOnSeveralThreads() {
        Problem problem = planted(60, 200);
        RouteRequest run = RouteRequest.of(problem, Budget.unlimited().withThreads(2));
        run.offerBound(sumOfLinks(problem));
        Reduction.asRouteSolver(new Popmusic()).solve(run);
        assertEquals(sumOfLinks(problem), run.best().orElseThrow().cost());
    }

    @Test
    void takesUpABetterTourThatAppearsLater() {
        Problem problem = planted(400, 1200);
        Gtsp gtsp = Reduction.of(problem).gtsp();
        int[] walk = IntStream.range(0, gtsp.clusterCount())
                .map(cluster -> gtsp.reverseOf(gtsp.nodesOf(cluster)[0]))
                .toArray();
        AtomicInteger calls = new AtomicInteger();
        AtomicBoolean offered = new AtomicBoolean();
        GtspRequest request = GtspRequest.of(gtsp, ONE_THREAD.stoppingWhen(offered::get))
                .withKnownTour(() -> Optional.of(calls.getAndIncrement() == 0 ? firstNodes(gtsp) : walk))
                .withProgress(tour -> offered.set(true));
        assertTrue(Tour.of(gtsp, firstNodes(gtsp)).cost() > 1.5 * sumOfLinks(problem));
        assertEquals(
                sumOfLinks(problem),
                Tour.of(gtsp, new Popmusic().solve(request)).cost());
    }

    @Test
    void aFaultInOneThreadEndsTheRun() {
        GtspRequest request = GtspRequest.of(
                        MatrixGtsp.random(1, 300, 600, 1000), Budget.unlimited().withThreads(3))
                .withProgress(tour -> {
                    throw new IllegalStateException("refused");
                });
        assertThrows(IllegalStateException.class, () -> new Popmusic().solve(request));
    }
}
