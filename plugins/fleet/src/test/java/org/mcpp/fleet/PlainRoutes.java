package org.mcpp.fleet;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Visit;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.Penalties;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Stop;
import org.mcpp.model.Geometry;
import org.mcpp.model.Problem;

/** Evaluates routes by driving them stop by stop, with no summaries. */
public final class PlainRoutes {
    private PlainRoutes() {}

    /** What a route has cost and lost in time warp, and when it leaves its last stop. */
    public record Drive(long cost, long timeWarp, long departure) {}

    /** Drives from the start through some visits. Those must be able to follow one another. */
    public static Drive drive(SearchContext context, int[] visits) {
        FleetModel model = context.model;
        long cost = 0;
        long timeWarp = 0;
        long clock = 0;
        for (int i = 0; i < visits.length; i++) {
            int last = i == 0 ? model.vehicle.start : visits[i - 1];
            Visit visit = model.visits[visits[i]];
            cost += context.deadheads.cost(last, visits[i]) + visit.cost();
            clock = Math.max(clock + context.deadheads.time(last, visits[i]), model.earliest[visit.task()]);
            timeWarp += Math.max(0, clock - model.latest[visit.task()]);
            clock = Math.min(clock, model.latest[visit.task()]) + visit.time();
        }
        return new Drive(cost, timeWarp, clock);
    }

    /** Returns the price of whole routes, which is infinite if some visit cannot follow the one before it. */
    public static double price(SearchContext context, Penalties penalties, List<int[]> routes) {
        return routes.stream()
                .mapToDouble(route -> price(context, penalties, route))
                .sum();
    }

    private static double price(SearchContext context, Penalties penalties, int[] route) {
        FleetModel model = context.model;
        for (int i = 1; i < route.length; i++) {
            if (context.deadheads.cost(route[i - 1], route[i]) >= INFINITE) {
                return Double.POSITIVE_INFINITY;
            }
        }
        Drive drive = drive(context, route);
        int last = route.length == 0 ? model.vehicle.start : route[route.length - 1];
        long cost = drive.cost() + context.deadheads.cost(last, model.vehicle.end);
        if (model.cyclic && route.length > 0) {
            cost += context.deadheads.closingCost(last, route[0]);
        }
        long excess = Math.max(0, cost - Math.min(model.vehicle.maxLength, penalties.targetLength()));
        return cost >= INFINITE
                ? Double.POSITIVE_INFINITY
                : cost
                        + penalties.excessLength() * excess * (1 + excess / (20 * model.typicalCost))
                        + penalties.timeWarp() * model.costPerTime * drive.timeWarp()
                        + (penalties.dispersion() > 0 ? penalties.dispersion() * dispersion(context, route) : 0);
    }

    /** Returns how widely some tasks lie around their centre, as a share of how widely all do. Only for a plane. */
    public static double dispersion(SearchContext context, int[] visits) {
        FleetModel model = context.model;
        return squares(model, Arrays.stream(visits).map(model::taskOf).toArray())
                / squares(model, model.allTasks().toArray());
    }

    private static double squares(FleetModel model, int[] tasks) {
        Geometry plane = model.problem.network().geometry().orElseThrow();
        double sum = 0;
        for (IntToDoubleFunction axis : List.<IntToDoubleFunction>of(plane::x, plane::y)) {
            double[] places = Arrays.stream(tasks)
                    .mapToDouble(task ->
                            (axis.applyAsDouble(model.oneEnd(task)) + axis.applyAsDouble(model.otherEnd(task))) / 2)
                    .toArray();
            double mean = Arrays.stream(places).average().orElse(0);
            sum += Arrays.stream(places)
                    .map(place -> (place - mean) * (place - mean))
                    .sum();
        }
        return sum;
    }

    /** Reads a plan's routes, the empty ones too, by following its links. */
    public static List<int[]> of(LinkedPlan plan) {
        return Arrays.stream(plan.routes)
                .map(route -> Stream.iterate(route.start.next(), Stop::isTask, Stop::next)
                        .mapToInt(Stop::visit)
                        .toArray())
                .toList();
    }

    /** Returns penalties at which some routes of a plan pay for their length and others do not. */
    public static Penalties penaltiesFor(SearchContext context, LinkedPlan plan, double timeWarp) {
        long total = plan.objective().total();
        return new Penalties(total / plan.routes.length, 1.5, timeWarp, context.hasPositions ? total / 5.0 : 0);
    }

    /** Returns small random problems of all kinds, and two grids whose routes have a dispersion. */
    public static Stream<SearchContext> problems() {
        return Stream.concat(
                IntStream.range(0, 96).mapToObj(seed -> Runs.random(seed, 7, 14)),
                IntStream.of(0, Problem.ANYWHERE)
                        .mapToObj(start ->
                                Runs.context(Runs.grid(11).toBuilder().routes(3).closedAt(start), 0)));
    }
}
