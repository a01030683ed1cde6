package org.mcpp.fleet.routes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.construction.GiantTour;
import org.mcpp.fleet.construction.InitialRoutes;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.moves.ChainMoves;
import org.mcpp.fleet.moves.RuinAndRecreate;
import org.mcpp.model.Feature;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.oracle.RandomProblems;

/** The evaluator's view of loads, refills, shifts and depots, against the checker's view of the routes spelt out. */
class VehicleLimitsTest {
    private int feasible;
    private int infeasible;

    @Test
    void agreesWithTheCheckerThroughRandomMoves() {
        for (int seed = 0; seed < 192; seed++) {
            Problem problem = RandomProblems.of(seed, 8, 16, Runs.withOthers(seed, features(seed)));
            FleetModel model = new FleetModel(problem);
            if (model.taskCount > 0
                    && model.allTasks().allMatch(task -> model.visitsOf(task).count() > 0)) {
                SearchContext context = SearchContext.forThreads(model, Runs.storage(seed), Runs.asked(0))
                        .get(0);
                new InitialRoutes(context)
                        .from(GiantTour.nearestFirst(model), Runs.asked(0))
                        .ifPresent(first -> wander(context, first));
            }
        }
        assertTrue(feasible > 200 && infeasible > 200, feasible + " feasible, " + infeasible + " infeasible");
    }

    private static Set<Feature> features(int bits) {
        List<Feature> all = List.of(
                Feature.REFILLS,
                Feature.CAPACITY,
                Feature.MAX_TIME,
                Feature.VEHICLES,
                Feature.SERVICE_TIMES,
                Feature.PRIORITIES);
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        IntStream.range(0, all.size()).filter(i -> (bits >> i & 1) == 1).forEach(i -> features.add(all.get(i)));
        return features;
    }

    private void wander(SearchContext context, Candidate first) {
        LinkedPlan plan = new LinkedPlan(context, context.model.fleet.withSpares(first.routes(), 1));
        RouteEvaluator evaluator = new RouteEvaluator(context, new Penalties(FleetModel.INFINITE, 1, 1, 0, 1));
        RuinAndRecreate ruin = new RuinAndRecreate(context, plan, evaluator);
        ChainMoves chains = new ChainMoves(context, plan, evaluator);
        for (int step = 0; step < 60; step++) {
            Stop stop = plan.stops[context.random.nextInt(plan.stops.length)];
            boolean moved = step % 2 == 0 ? ruin.around(stop, 100) : chains.around(stop, 100);
            plan.connect();
            if (moved && plan.isConnected() && step % 7 > 0) {
                plan.commit();
            } else {
                plan.undo();
            }
            if (step % 5 == 0) {
                compare(context, plan.snapshot());
            }
        }
    }

    private void compare(SearchContext context, Candidate candidate) {
        Problem problem = context.model.problem;
        List<Route> routes = candidate.spellOut(context);
        List<String> faults = PlanChecker.check(problem, routes);
        assertEquals(faults.isEmpty(), candidate.isFeasible(), problem.features() + " " + faults);
        assertEquals(
                routes.stream().mapToLong(route -> route.cost(problem)).sum(),
                candidate.objective().total());
        feasible += faults.isEmpty() ? 1 : 0;
        infeasible += faults.isEmpty() ? 0 : 1;
    }
}
