package org.mcpp.fleet.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.FleetSolver;
import org.mcpp.fleet.PlainRoutes;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.bounds.FleetBounds;
import org.mcpp.fleet.construction.GiantTour;
import org.mcpp.fleet.construction.InitialRoutes;
import org.mcpp.fleet.districts.Districts;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.TaskGraph;
import org.mcpp.fleet.routes.Borders;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;

class FleetSearchTest {
    /** The search's own figures must be those of the checked routes, after thousands of moves kept and undone. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 8, 9, 10, 13, 14, 15})
    void annealingKeepsItsFiguresRight(int seed) {
        SearchContext context = Runs.random(seed, 100, 250);
        FleetModel model = context.model;
        Candidate first = new InitialRoutes(context)
                .from(GiantTour.nearestFirst(model), Budget.unlimited())
                .orElseThrow();
        Round round = Round.toFrozen(Round.Aim.LOWER_TOTAL, 2000, Budget.unlimited(), 0.1);
        Candidate last = new FleetAnnealer(context, first.routes(), model.everyTask(), round, 0).run(interim -> {});
        List<Route> routes = last.spellOut(context);
        assertFalse(first.isBetterThan(last));
        assertEquals(
                routes.stream().mapToLong(route -> route.cost(model.problem)).sum(),
                last.objective().total());
        assertEquals(PlanChecker.check(model.problem, routes).isEmpty(), last.isFeasible());
        assertEquals(context.evaluate(last.routes()).orElseThrow().objective(), last.objective());
    }

    @Test
    void annealingKeepsTheBordersRight() {
        SearchContext plain = Runs.context(Runs.grid(12).toBuilder().routes(3), 2);
        FleetModel model = plain.model;
        TaskGraph graph = new TaskGraph(model);
        SearchContext context = plain.inDistricts(graph);
        Candidate first = new InitialRoutes(context)
                .of(Districts.of(GiantTour.nearestFirst(model), context, graph, Budget.unlimited())
                        .get(0))
                .orElseThrow();
        Round round = Round.toFrozen(Round.Aim.SHORTEN_LONGEST, 3000, Budget.unlimited(), 0.3);
        Candidate last = new FleetAnnealer(context, first.routes(), model.everyTask(), round, 0).run(interim -> {});
        long visited = last.routes().stream()
                .mapToLong(visits -> Arrays.stream(visits)
                        .map(model::taskOf)
                        .flatMap(task -> IntStream.of(model.oneEnd(task), model.otherEnd(task)))
                        .distinct()
                        .count())
                .sum();
        assertTrue(last.isBetterThan(first));
        assertEquals(
                Math.round(Borders.priceIn(model) * (visited - 12 * 12)),
                last.objective().borders());
    }

    @Test
    void plansOneRouteClassByClass() {
        ProblemBuilder builder = Runs.grid(12).toBuilder().junctionRequired(7, true);
        IntStream.range(0, 2 * 12 * 11).forEach(link -> builder.priority(link, link / 100));
        SearchContext context = Runs.context(builder, 2);
        Problem problem = context.model.problem;
        RouteRequest run = Runs.request(problem).delegatingTo(Runs::firstRoute);
        Candidate route = ClassSequence.plan(run, context).orElseThrow();
        assertEquals(
                route.objective().total(),
                Solution.of(problem, route.spellOut(context)).cost());
        List<int[]> tours = new FleetBounds(run, context.model).fromClasses(() -> {});
        assertEquals(3, tours.size());
        for (int[] tour : tours) {
            route = ClassSequence.with(tour, route, context).orElseThrow();
            assertEquals(
                    route.objective().total(),
                    Solution.of(problem, route.spellOut(context)).cost());
        }
    }

    @Test
    void routesFormEvenCompactDistricts() {
        Problem problem = Runs.grid(16).toBuilder().routes(4).build();
        RouteRequest run = RouteRequest.of(problem, Runs.asked(2600)).delegatingTo(Runs::firstRoute);
        new FleetSolver().solve(run);
        Solution solution = run.best().orElseThrow();
        assertTrue(solution.longest() <= 1.15 * run.lowerBound().orElseThrow(), "longest " + solution.longest());
        // Four quarters have a dispersion of 1/4, and routes that each lie all over have 1.
        SearchContext context = Runs.context(problem.toBuilder(), 2);
        double dispersion = solution.routes().stream()
                .mapToDouble(
                        route -> PlainRoutes.dispersion(context, GiantTour.along(context.model, route, task -> true)))
                .sum();
        assertTrue(dispersion < 0.4, "dispersion " + dispersion);
    }
}
