package org.mcpp.fleet.routes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.fleet.PlainRoutes;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.model.FleetModel;

/** Each price, against making the move on plain arrays and driving the routes before and after. */
class RouteEvaluatorTest {
    private static final double ANY = 1e12;

    /** Three random routes, with the last task of the first left out. */
    private static final class Trial {
        final SearchContext context;
        final List<int[]> routes;
        final int leftOut;
        final LinkedPlan plan;
        final RouteEvaluator evaluator;

        Trial(SearchContext context, double timeWarpPenalty) {
            this.context = context;
            routes = new ArrayList<>(Runs.randomRoutes(context, 3));
            int[] first = routes.get(0);
            leftOut = first.length == 0 ? -1 : first[first.length - 1];
            routes.set(0, Arrays.copyOf(first, Math.max(0, first.length - 1)));
            plan = new LinkedPlan(context, routes);
            evaluator = new RouteEvaluator(context, PlainRoutes.penaltiesFor(context, plan, timeWarpPenalty));
        }

        /** Returns the stop after so many of a route's tasks. */
        Stop stop(int route, int count) {
            return count == 0
                    ? plan.routes[route].start
                    : plan.stops[context.model.taskOf(routes.get(route)[count - 1])];
        }

        /** Returns some places between a route's tasks, in order. */
        int[] cuts(int route, int count) {
            return context.random
                    .ints(count, 0, routes.get(route).length + 1)
                    .sorted()
                    .toArray();
        }

        int[] part(int route, int from, int to) {
            return Arrays.copyOfRange(routes.get(route), from, Math.min(to, routes.get(route).length));
        }

        /** Returns the change in price if one route were made of some parts. */
        double change(int route, int[]... parts) {
            int[] changed = Arrays.stream(parts).flatMapToInt(Arrays::stream).toArray();
            return PlainRoutes.price(context, evaluator.penalties(), List.of(changed))
                    - PlainRoutes.price(context, evaluator.penalties(), List.of(routes.get(route)));
        }
    }

    private int finite;

    private void check(double expected, double price) {
        assertEquals(expected, price, 1e-6);
        finite += Double.isFinite(expected) ? 1 : 0;
    }

    private void onAllProblems(double timeWarpPenalty, Consumer<Trial> move) {
        PlainRoutes.problems().forEach(context -> {
            Trial trial = new Trial(context, timeWarpPenalty);
            IntStream.range(0, 60).forEach(i -> move.accept(trial));
        });
        assertTrue(finite > 500, "only " + finite + " moves were possible");
    }

    @Test
    void pricesAnInsertionExactlyIfItBeatsTheBound() {
        onAllProblems(2, trial -> {
            int route = trial.context.random.nextInt(3);
            int at = trial.cuts(route, 1)[0];
            FleetModel model = trial.context.model;
            // Only then does no insertion save time, as the test against a bound takes for granted.
            boolean bounded = model.timeIsCost && trial.plan.routes[route].committed().timeWarp == 0;
            if (trial.leftOut >= 0) {
                int task = model.taskOf(trial.leftOut);
                IntToDoubleFunction change = visit ->
                        trial.change(route, trial.part(route, 0, at), new int[] {visit}, trial.part(route, at, 999));
                double least = IntStream.range(model.firstVisit[task], model.firstVisit[task + 1])
                        .mapToDouble(change)
                        .min()
                        .orElseThrow();
                double price =
                        trial.evaluator.insertion(task, trial.stop(route, at), bounded ? least + 0.01 : ANY, true);
                check(Double.isFinite(least) ? change.applyAsDouble(trial.evaluator.insertedVisit()) : least, price);
                if (bounded) {
                    check(least, price);
                }
            }
        });
    }

    @Test
    void pricesAnExchangeButForItsTimeWarp() {
        onAllProblems(0, trial -> {
            int[] a = trial.cuts(1, 2);
            int[] b = trial.cuts(2, 2);
            double expected = trial.change(
                            1, trial.part(1, 0, a[0]), trial.part(2, b[0], b[1]), trial.part(1, a[1], 999))
                    + trial.change(2, trial.part(2, 0, b[0]), trial.part(1, a[0], a[1]), trial.part(2, b[1], 999));
            check(
                    expected,
                    trial.evaluator.exchange(
                            trial.stop(1, a[0]), trial.stop(1, a[1]), trial.stop(2, b[0]), trial.stop(2, b[1]), ANY));
        });
    }

    @Test
    void pricesARelocationButForItsTimeWarp() {
        onAllProblems(0, trial -> {
            int[] at = trial.cuts(1, 3);
            if (at[0] < at[1] && at[1] < at[2]) {
                double expected = trial.change(
                        1,
                        trial.part(1, 0, at[0]),
                        trial.part(1, at[1], at[2]),
                        trial.part(1, at[0], at[1]),
                        trial.part(1, at[2], 999));
                check(
                        expected,
                        trial.evaluator.relocation(
                                trial.stop(1, at[1] + 1), trial.stop(1, at[2]), trial.stop(1, at[0]), ANY));
            }
        });
    }

    @Test
    void pricesAReversalOfAChainThatCostsTheSameBothWays() {
        onAllProblems(0, trial -> {
            int[] at = trial.cuts(1, 2);
            int[] chain = trial.part(1, at[0], at[1]);
            FleetModel model = trial.context.model;
            int[] back = IntStream.range(0, chain.length)
                    .map(i -> model.opposite(chain[chain.length - 1 - i]))
                    .toArray();
            if (chain.length > 0 && innerCost(trial.context, chain) == innerCost(trial.context, back)) {
                double expected = trial.change(1, trial.part(1, 0, at[0]), back, trial.part(1, at[1], 999));
                check(expected, trial.evaluator.reversal(trial.stop(1, at[0] + 1), trial.stop(1, at[1]), ANY));
            }
        });
    }

    private static double innerCost(SearchContext context, int[] chain) {
        return IntStream.range(0, chain.length)
                .mapToDouble(i -> (double) (context.model.visits[chain[i]].cost()
                        + (i == 0 ? 0 : context.deadheads.cost(chain[i - 1], chain[i]))))
                .sum();
    }
}
