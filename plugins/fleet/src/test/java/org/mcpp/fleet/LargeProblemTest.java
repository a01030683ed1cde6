package org.mcpp.fleet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.LegTable.Storage;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Route;
import org.mcpp.model.Schedule;
import org.mcpp.model.Solution;
import org.mcpp.oracle.RandomProblems;

class LargeProblemTest {
    /** Stands in for the single-route solvers: it gives a first route and a bound at once. */
    private static void firstRoute(RouteRequest other) {
        new FleetSolver().solve(other.forSolver("stand-in", Runs.asked(0)).delegatingTo(none -> {}));
    }

    private static Problem grid(int width) {
        NetworkBuilder builder = Network.builder();
        double[] points = new double[2 * width * width];
        for (int at = 0; at < width * width; at++) {
            points[2 * builder.junction("j" + at)] = at % width;
            points[2 * at + 1] = Math.floorDiv(at, width);
            if (at % width > 0) {
                builder.addLink(at - 1, at, BigDecimal.TEN, BigDecimal.TEN);
            }
            if (at >= width) {
                builder.addLink(at - width, at, BigDecimal.TEN, BigDecimal.TEN);
            }
        }
        return Problem.builder(builder.build())
                .geometry(Geometry.of(Geometry.Kind.PLANE, points))
                .build();
    }

    /** The search's own sums must be those of the checked routes, after thousands of changes kept and undone. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 8, 9, 10, 13, 14, 15})
    void theSearchKeepsItsBooksRight(int combination) {
        Set<Feature> features = Runs.withOthers(combination, Runs.combination(combination));
        features.removeAll(Set.of(Feature.TURNS, Feature.OPTIONAL_LINKS));
        ProblemBuilder builder = RandomProblems.of(combination, 100, 250, features).toBuilder();
        builder.uTurnCost(BigDecimal.valueOf(combination % 3));
        Work work = new Work(withoutHopelessWork(builder));
        Workbench bench = new Crew(Shared.of(work, Runs.storage(combination / 2)), Runs.asked(0)).own();
        Draft first = new FirstDraft(bench)
                .from(GiantTour.nearestFirst(work), Budget.unlimited())
                .orElseThrow();
        Round round = new Round(Round.Aim.LOWER_TOTAL, 2000, Budget.unlimited(), Cooling.toFrozen(0.1));
        Draft last = new Annealer(bench, first, round, 0).run(draft -> {});
        List<Route> routes = new Unfolder(bench).routesOf(last);
        assertFalse(first.isBetterThan(last, work.goal));
        assertEquals(
                routes.stream().mapToLong(route -> route.cost(work.problem)).sum(), last.total());
        assertEquals(PlanChecker.check(work.problem, routes).isEmpty(), last.isLegal());
        assertEquals(bench.layOut(last.routes()).fault(), last.fault());
    }

    private static Problem withoutHopelessWork(ProblemBuilder builder) {
        Work work = new Work(builder.build());
        IntStream.range(0, work.taskCount)
                .filter(task -> work.firstVisit[task] == work.firstVisit[task + 1])
                .forEach(task -> builder.required(work.tasks.get(task).link(), false));
        return builder.build();
    }

    /** Returns a problem whose windows reach up to some percent of a known route's time to either side of it. */
    private static Problem windowedAroundAKnownRoute(int percent) {
        Problem plain = RandomProblems.of(5, 200, 400, Set.of(Feature.ONE_WAY_LINKS, Feature.FIXED_START));
        RouteRequest known = Runs.request(plain);
        firstRoute(known);
        Route route = known.best().orElseThrow().routes().get(0);
        Schedule schedule = Schedule.of(plain, route);
        ProblemBuilder builder = plain.toBuilder();
        Random random = new Random(1);
        int slack = (int) schedule.finish() * percent / 100;
        IntStream.range(0, route.size())
                .filter(route::serves)
                .forEach(step -> builder.window(
                        Arcs.link(route.arc(step)),
                        BigDecimal.valueOf(schedule.begin(step) - random.nextInt(slack)),
                        BigDecimal.valueOf(schedule.begin(step) + random.nextInt(slack))));
        return builder.build();
    }

    @ParameterizedTest
    @CsvSource({"1, 600", "10, 2500", "25, 2500"})
    void meetsWindowsLaidAroundAKnownRoute(int percent, int effort) {
        RouteRequest run = RouteRequest.of(windowedAroundAKnownRoute(percent), Runs.asked(effort));
        new FleetSolver().solve(run);
        assertTrue(run.best().isPresent());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void growsAndMendsRoutesUntilTheyAreOnTime(int routeCount) {
        Work work = new Work(
                windowedAroundAKnownRoute(10).toBuilder().routes(routeCount).build());
        Workbench bench = new Crew(Shared.of(work, Storage.ROWS), Runs.asked(0)).own();
        List<int[]> late = new ArrayList<>(Collections.nCopies(routeCount, new int[0]));
        late.set(0, Arrays.copyOf(work.firstVisit, work.taskCount));
        RouteRequest run = Runs.request(work.problem);
        Incumbent incumbent = new Incumbent(run, bench.layOut(late).draft(), bench);
        assertTrue(run.best().isEmpty());
        new Punctuality(bench, incumbent, Budget.unlimited()).persist();
        assertTrue(run.best().isPresent());
    }

    @Test
    void givesNoRoutesThatAreHalfGrown() {
        Work work = new Work(windowedAroundAKnownRoute(10));
        Workbench bench = new Crew(Shared.of(work, Storage.ROWS), Runs.asked(0)).own();
        assertTrue(new Regrower(bench).grow(1, 80, Runs.asked(100)).isEmpty());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 100, 2000})
    void meetsAFewWindowsByShortDetours(int width) {
        Problem plain = grid(30).toBuilder().closedAt(0).build();
        ProblemBuilder builder = plain.toBuilder();
        Random random = new Random(width);
        for (int opens = 1000; opens <= 10_000; opens += 1500) {
            int link = random.nextInt(plain.network().linkCount());
            builder.window(link, BigDecimal.valueOf(opens), BigDecimal.valueOf(opens + width));
        }
        Work work = new Work(builder.build());
        Workbench bench = new Crew(Shared.of(work, Storage.BALLS), Runs.asked(0)).own();
        Draft untimed = bench.layOut(List.of(GiantTour.nearestFirst(work))).draft();
        Draft timed = new Detours(bench, 0.5).in(untimed, Budget.unlimited()).orElseThrow();
        assertFalse(untimed.isLegal());
        assertEquals(List.of(), PlanChecker.check(work.problem, new Unfolder(bench).routesOf(timed)));
        assertTrue(timed.total() < 1.25 * untimed.total(), timed.total() + " from " + untimed.total());
    }

    @Test
    void theBoundCountsWhatPrioritiesCost() {
        NetworkBuilder line = Network.builder();
        for (int at = 0; at < 10; at++) {
            line.addTwoWay("j" + at, "j" + (at + 1), BigDecimal.ONE);
        }
        ProblemBuilder builder = Problem.builder(line.build()).between(0, Problem.ANYWHERE);
        IntStream.range(0, 10).forEach(link -> builder.priority(link, 1 + link % 2));
        Problem problem = builder.build();
        RouteRequest run = Runs.request(problem).delegatingTo(new FleetSolver()::solve);
        // Out along nine links for the first class, and back along nine for the second.
        assertEquals(18, ClassBound.of(run, new Work(problem), Budget.unlimited()));
    }

    @Test
    void routesFormEvenCompactDistricts() {
        Problem problem = grid(16).toBuilder().routes(4).build();
        RouteRequest run = RouteRequest.of(problem, Runs.asked(700)).delegatingTo(LargeProblemTest::firstRoute);
        new FleetSolver().solve(run);
        Solution solution = run.best().orElseThrow();
        assertTrue(solution.longest() <= 1.15 * run.lowerBound().orElseThrow(), "longest " + solution.longest());
        // Four quarters have a spread of 1/4, and routes that each lie all over have 1.
        double spread = 1;
        for (Route route : solution.routes()) {
            Work work = new Work(problem);
            BitSet all = new BitSet();
            all.set(0, work.taskCount);
            Workbench bench = new Crew(Shared.of(work, Storage.BALLS), Runs.asked(0)).own();
            Tour tour = bench.layOut(List.of(GiantTour.along(work, route, all))).tours[0];
            spread += Spread.of(tour.size, tour.sumX, tour.sumY);
        }
        assertTrue(spread < 0.4, "spread " + spread);
    }

    @Test
    void splitsAsWellAsTryingEveryPairOfCuts() {
        for (long seed = 0; seed < 50; seed++) {
            Set<Feature> features = Set.of(Feature.FIXED_START, Feature.WINDY_COSTS, Feature.ONE_WAY_LINKS);
            Work work = new Work(RandomProblems.of(seed, 8, 14, features).toBuilder()
                    .routes(3)
                    .build());
            Workbench bench = new Crew(Shared.of(work, Storage.MATRIX), Runs.asked(0)).own();
            int[] tour = GiantTour.nearestFirst(work);
            long least = Long.MAX_VALUE;
            for (int i = 0; i <= tour.length; i++) {
                for (int j = i; j <= tour.length; j++) {
                    List<int[]> parts = List.of(
                            Arrays.copyOf(tour, i),
                            Arrays.copyOfRange(tour, i, j),
                            Arrays.copyOfRange(tour, j, tour.length));
                    least = Math.min(least, bench.layOut(parts).longest());
                }
            }
            assertEquals(least, bench.layOut(new Splitter(bench, tour).into(3)).longest(), "seed " + seed);
        }
    }
}
