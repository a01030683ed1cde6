package org.mcpp.fleet.search;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.construction.GiantTour;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.Delegation;
import org.mcpp.fleet.model.Fleet;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Vehicle;
import org.mcpp.fleet.moves.VisitChoice;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.Objective;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Solution;
import org.mcpp.search.Workers;

/**
 * Has the single-route solvers plan each route's own tasks afresh, class by class. They see a whole route at once, and
 * find savings that no run of small moves leads to.
 */
final class RouteReoptimiser {
    private static final int SHORTEST_STRETCH = 60;
    private static final double SHARE_OF_TIME = 0.1;

    private final RouteRequest request;
    private final List<SearchContext> threads;
    private final FleetModel model;
    private volatile boolean useless;

    RouteReoptimiser(RouteRequest request, List<SearchContext> threads) {
        this.request = request;
        this.threads = threads;
        model = threads.get(0).model;
        // A single-route problem cannot say when to serve.
        useless = !model.isLarge() || model.hasWindows;
    }

    /** Returns routes of which none costs more than before. */
    Candidate improve(Candidate given, Budget budget) {
        return improve(given, Budgets.forDelegate(budget, SHARE_OF_TIME), 1);
    }

    /** Does the same with the solvers' first routes, which are a fixed amount of work. */
    Candidate improveOnce(Candidate given, Budget budget) {
        return improve(given, budget, 0);
    }

    /** @param patience the share of its time for which a solver may go on after its first route */
    private Candidate improve(Candidate given, Budget budget, double patience) {
        if (useless || budget.isSpent()) {
            return given;
        }
        int[][] routes = given.routes().toArray(int[][]::new);
        Budget all = budget.withThreads(1);
        AtomicInteger taken = new AtomicInteger();
        int offset = threads.get(0).random.nextInt(routes.length);
        Workers.map(threads, context -> {
            for (int i = taken.getAndIncrement(); i < routes.length && !all.isSpent(); i = taken.getAndIncrement()) {
                int route = (i + offset) % routes.length;
                double share = Math.min(1, (double) threads.size() / (routes.length - i));
                routes[route] = improveRoute(
                        context, routes[route], model.fleet.at(route), Budgets.forDelegate(all, patience * share), all);
            }
            return context;
        });
        return threads.get(0).evaluate(List.of(routes)).orElseThrow();
    }

    private int[] improveRoute(SearchContext context, int[] given, Vehicle vehicle, Budget budget, Budget all) {
        VisitChoice choice = new VisitChoice(context);
        int[] plain = model.withoutRefills(given);
        int[] route = plain;
        for (int from = 0; from < route.length && !all.isSpent(); ) {
            int to = from + 1;
            while (to < route.length && model.visits[route[to]].priority() == model.visits[route[from]].priority()) {
                to++;
            }
            if (to - from >= SHORTEST_STRETCH) {
                Budget share = Budgets.share(budget, (double) (to - from) / (route.length - from));
                int[] other = choice.chooseWithoutRefills(reorder(route, vehicle, from, to, share), vehicle);
                route = costOf(context, other, vehicle) < costOf(context, route, vehicle) ? other : route;
            }
            from = to;
        }
        if (route == plain) {
            return given;
        }
        route = model.hasRefills ? choice.choose(route, vehicle) : route;
        Optional<Objective> before = objectiveOf(context, given, vehicle);
        return objectiveOf(context, route, vehicle)
                        .filter(now -> now.isBetterThan(before.orElseThrow()))
                        .isPresent()
                ? route
                : given;
    }

    private static long costOf(SearchContext context, int[] route, Vehicle vehicle) {
        return objectiveOf(context, route, vehicle).map(Objective::total).orElse(INFINITE);
    }

    private static Optional<Objective> objectiveOf(SearchContext context, int[] route, Vehicle vehicle) {
        List<int[]> alone = new ArrayList<>();
        Fleet.assign(alone, context.model.fleet.freeSlot(alone, vehicle), route);
        return context.evaluate(alone).map(Candidate::objective);
    }

    /** Returns a route with the visits of one stretch in the order that another solver gives them, if any does. */
    private int[] reorder(int[] route, Vehicle vehicle, int from, int to, Budget budget) {
        BitSet tasks = new BitSet();
        Arrays.stream(route, from, to).map(model::taskOf).forEach(tasks::set);
        ProblemBuilder builder = model.requiringOnly(tasks::get);
        if (to - from < route.length || !model.cyclic) {
            int first = model.graph.junction(model.visits[route[Math.floorMod(from - 1, route.length)]].exit());
            int last = model.graph.junction(model.visits[route[to % route.length]].entry());
            builder.between(
                    from > 0 || model.cyclic ? first : vehicle.startJunction,
                    to < route.length || model.cyclic ? last : vehicle.endJunction);
        }
        Optional<Solution> solution =
                Delegation.solve(request, builder.build(), budget).best();
        if (solution.isEmpty()) {
            useless = true;
            return route;
        }
        int[] changed = route.clone();
        System.arraycopy(
                GiantTour.along(model, solution.get().routes().get(0), tasks::get), 0, changed, from, to - from);
        return changed;
    }
}
