package org.mcpp.fleet.moves;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mcpp.fleet.PlainRoutes;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.Penalties;
import org.mcpp.fleet.routes.RouteEvaluator;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Stop;
import org.mcpp.model.Feature;
import org.mcpp.oracle.RandomProblems;

/** Makes each move again and again, keeping some and undoing others, and drives the routes after every one. */
class FleetMovesTest {
    private static final double ANY = 1e12;

    enum Kind {
        RUIN_AND_RECREATE,
        CROSS_EXCHANGE,
        OR_OPT,
        TWO_OPT,
        ROTATION
    }

    private static boolean make(Kind kind, SearchContext context, LinkedPlan plan, RouteEvaluator evaluator) {
        Stop one = plan.stops[context.random.nextInt(plan.stops.length)];
        Stop other = plan.stops[context.random.nextInt(plan.stops.length)];
        if (!one.isRouted() || !other.isRouted()) {
            return false;
        }
        ChainMoves moves = new ChainMoves(context, plan, evaluator);
        return switch (kind) {
            case RUIN_AND_RECREATE -> new RuinAndRecreate(context, plan, evaluator).around(one, ANY);
            case CROSS_EXCHANGE -> one.route() != other.route() && moves.crossExchange(one, other.previous(), ANY);
            case OR_OPT -> one.next().precedes(other) && moves.orOpt(one, other, ANY);
            case TWO_OPT -> one.precedes(other) && moves.twoOpt(one, other, ANY);
            case ROTATION -> moves.rotate(one);
        };
    }

    private static int[] tasksOf(SearchContext context, List<int[]> routes) {
        return routes.stream()
                .flatMapToInt(Arrays::stream)
                .map(context.model::taskOf)
                .sorted()
                .toArray();
    }

    @ParameterizedTest
    @EnumSource(Kind.class)
    void aMoveKeepsItsTasksAndCostsWhatDrivingShows(Kind kind) {
        int made = 0;
        for (SearchContext context : PlainRoutes.problems().toList()) {
            LinkedPlan plan = new LinkedPlan(context, Runs.randomRoutes(context, 3));
            Penalties penalties = PlainRoutes.penaltiesFor(context, plan, 2);
            RouteEvaluator evaluator = new RouteEvaluator(context, penalties);
            for (int i = 0; i < 60; i++) {
                List<int[]> before = PlainRoutes.of(plan);
                boolean moved = make(kind, context, plan, evaluator);
                plan.connect();
                List<int[]> after = PlainRoutes.of(plan);
                if (moved && plan.isConnected()) {
                    made++;
                    assertArrayEquals(tasksOf(context, before), tasksOf(context, after));
                    double change = PlainRoutes.price(context, penalties, after)
                            - PlainRoutes.price(context, penalties, before);
                    assertEquals(change, evaluator.pending(plan), 1e-6);
                }
                if (moved && plan.isConnected() && context.random.nextBoolean()) {
                    plan.commit();
                    assertEquals(context.evaluate(after).orElseThrow().objective(), plan.objective());
                } else {
                    plan.undo();
                    assertArrayEquals(before.toArray(), PlainRoutes.of(plan).toArray());
                }
            }
        }
        assertTrue(made > 100, "only " + made + " moves were made");
    }

    @Test
    void theVisitsChosenForAnOrderAreTheCheapestOfAll() {
        Penalties none = new Penalties(INFINITE, 0, 0, 0);
        for (int seed = 0; seed < 60; seed++) {
            Set<Feature> features = Set.of(Feature.FIXED_START, Feature.WINDY_COSTS, Feature.ONE_WAY_LINKS);
            SearchContext context = Runs.context(RandomProblems.of(seed, 5, 8, features).toBuilder(), seed);
            int[] route = Runs.randomRoutes(context, 1).get(0);
            double least = Double.POSITIVE_INFINITY;
            for (int flips = 0; flips < 1 << route.length; flips++) {
                int[] other = route.clone();
                for (int i = 0; i < route.length; i++) {
                    other[i] = (flips >> i & 1) == 1 ? context.model.opposite(route[i]) : route[i];
                }
                least = Math.min(least, PlainRoutes.price(context, none, List.of(other)));
            }
            assertEquals(
                    least,
                    PlainRoutes.price(context, none, List.of(new VisitChoice(context).choose(route))),
                    "seed " + seed);
        }
    }
}
