package org.mcpp.fleet.districts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.FleetSolver;
import org.mcpp.fleet.PlainRoutes;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.construction.GiantTour;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.TaskGraph;
import org.mcpp.fleet.moves.DistrictMending;
import org.mcpp.fleet.moves.RuinAndRecreate;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.Penalties;
import org.mcpp.fleet.routes.RouteEvaluator;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.graph.DisjointSets;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Solution;
import org.mcpp.oracle.RandomProblems;

class DistrictsTest {
    private static List<int[]> districts(Problem problem, int threads) {
        SearchContext context = Runs.context(problem.toBuilder(), 2);
        int[] tour = GiantTour.nearestFirst(context.model);
        Budget budget = Budget.unlimited().withThreads(threads);
        return Districts.of(tour, context, new TaskGraph(context.model), budget).get(0);
    }

    private static List<int[]> servedLinks(Solution solution) {
        return solution.routes().stream()
                .map(route -> IntStream.range(0, route.size())
                        .filter(route::serves)
                        .map(step -> Arcs.link(route.arc(step)))
                        .toArray())
                .toList();
    }

    private static int[] junctions(Network network, int[] links) {
        return Arrays.stream(links)
                .flatMap(link -> IntStream.of(network.tail(Arcs.forward(link)), network.head(Arcs.forward(link))))
                .distinct()
                .toArray();
    }

    private static long pieces(Network network, int[] links) {
        DisjointSets pieces = new DisjointSets(network.junctionCount());
        for (int link : links) {
            pieces.union(network.tail(Arcs.forward(link)), network.head(Arcs.forward(link)));
        }
        return Arrays.stream(junctions(network, links))
                .map(pieces::find)
                .distinct()
                .count();
    }

    @Test
    void districtsOfRandomMultigraphsAreConnectedWhateverTheThreads() {
        for (int seed = 0; seed < 12; seed++) {
            Problem any = RandomProblems.of(seed, 40, 60, EnumSet.of(Feature.ONE_WAY_LINKS));
            Problem problem = any.toBuilder().routes(2 + seed % 5).build();
            FleetModel model = Runs.context(problem.toBuilder(), 2).model;
            List<int[]> districts = districts(problem, 1);
            assertArrayEquals(districts.toArray(), districts(problem, 3).toArray(), "seed " + seed);
            assertEquals(
                    model.taskCount,
                    districts.stream().mapToInt(visits -> visits.length).sum());
            for (int[] visits : districts) {
                int[] links = Arrays.stream(visits)
                        .map(model::taskOf)
                        .map(model::link)
                        .toArray();
                assertEquals(1, pieces(problem.network(), links), "seed " + seed);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theSearchKeepsDistrictsWholeAndTheirBordersShort(boolean bothDirections) {
        Problem problem = Runs.grid(16).toBuilder()
                .closedAt(0)
                .routes(4)
                .bothDirections(bothDirections)
                .build();
        RouteRequest run = RouteRequest.of(problem, Runs.asked(2600)).delegatingTo(Runs::firstRoute);
        new FleetSolver().solve(run);
        Solution solution = run.best().orElseThrow();
        int border = -problem.network().junctionCount();
        for (int[] links : servedLinks(solution)) {
            assertEquals(1, pieces(problem.network(), links));
            border += junctions(problem.network(), links).length;
        }
        // Of the 256 junctions, four quarters share 32, and four wedges from this corner about 60.
        assertTrue(border <= 72, "border " + border);
        assertTrue(4 * solution.longest() <= 1.05 * solution.cost(), "longest " + solution.longest());
    }

    @Test
    void aMoveIsKeptExactlyIfItLeavesEveryDistrictInOnePiece() {
        int mended = 0;
        for (int seed = 0; seed < 10; seed++) {
            Problem problem = RandomProblems.of(seed, 40, 60, EnumSet.of(Feature.ONE_WAY_LINKS)).toBuilder()
                    .routes(3)
                    .build();
            SearchContext plain = Runs.context(problem.toBuilder(), 2);
            SearchContext context = plain.inDistricts(new TaskGraph(plain.model));
            LinkedPlan plan = new LinkedPlan(context, districts(problem, 1));
            RouteEvaluator evaluator = new RouteEvaluator(context, new Penalties(INFINITE, 1, 1, 0));
            RuinAndRecreate moves = new RuinAndRecreate(context, plan, evaluator);
            DistrictMending mending = new DistrictMending(context, plan, evaluator);
            for (int move = 0; move < 400; move++) {
                if (moves.around(plan.stops[move % plan.stops.length], Double.MAX_VALUE)) {
                    boolean whole = isWhole(context.model, plan);
                    assertEquals(whole, plan.keepsDistricts(), "seed " + seed);
                    if (mending.keepsDistricts()) {
                        assertTrue(isWhole(context.model, plan), "seed " + seed);
                        mended += whole ? 0 : 1;
                        plan.commit();
                    }
                }
                plan.undo();
            }
        }
        assertTrue(mended >= 10, "only " + mended);
    }

    private static boolean isWhole(FleetModel model, LinkedPlan plan) {
        return Arrays.stream(plan.routes)
                .map(route -> model.allTasks()
                        .filter(task -> plan.stops[task].route() == route)
                        .map(model::link)
                        .toArray())
                .allMatch(links -> pieces(model.problem.network(), links) <= 1);
    }

    @Test
    void scatteredWorkIsSharedOutInNeighbourhoods() {
        ProblemBuilder builder = Runs.grid(30).toBuilder().routes(4);
        Random random = new Random(1);
        IntStream.range(0, 2 * 30 * 29).forEach(link -> builder.required(link, random.nextInt(6) == 0));
        SearchContext context = Runs.context(builder, 2);
        double dispersion = districts(builder.build(), 1).stream()
                .mapToDouble(visits -> PlainRoutes.dispersion(context, visits))
                .sum();
        // Four quarters have a dispersion of 1/4, and routes that each lie all over have 1.
        assertTrue(dispersion < 0.35, "dispersion " + dispersion);
    }

    @Test
    void someProblemsKeepThePureObjective() {
        Problem city = Runs.grid(16).toBuilder().routes(4).build();
        assertTrue(Districts.graphFor(Runs.context(city.toBuilder(), 2).model).isPresent());
        for (ProblemBuilder other : List.of(
                city.toBuilder().districts(false),
                city.toBuilder().routes(100),
                city.toBuilder().window(0, null, BigDecimal.valueOf(1000)),
                Runs.grid(8).toBuilder().routes(4),
                RandomProblems.of(1, 100, 250, EnumSet.noneOf(Feature.class)).toBuilder()
                        .routes(4))) {
            assertTrue(Districts.graphFor(Runs.context(other, 2).model).isEmpty());
        }
    }
}
