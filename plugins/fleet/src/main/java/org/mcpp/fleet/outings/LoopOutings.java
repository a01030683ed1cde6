package org.mcpp.fleet.outings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mcpp.api.Budget;
import org.mcpp.fleet.construction.GiantTour;
import org.mcpp.fleet.construction.InitialRoutes;
import org.mcpp.fleet.deadhead.RouteBuilder;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.Route;

/**
 * Plans closed outings that may start anywhere. One route that does everything already has the right passes over each
 * link, so these are only regrouped, by {@link LoopPacking}. Only spurs and cuts of overlong cycles cost more.
 */
final class LoopOutings {
    private static final int TRIES_TO_SHARE = 12;

    // Free trades come first, and then ever dearer spurs, up to a share of the limit.
    private static final double SHARE_WITHOUT_SPURS = 0.3;
    private static final double DEAREST_SPUR = 0.5;

    private final SearchContext context;
    private final FleetModel model;
    private final JunctionPlane plane;

    LoopOutings(SearchContext context, JunctionPlane plane) {
        this.context = context;
        this.plane = plane;
        model = context.model;
    }

    /** Returns outings made of closed walks of any length, which together pass all the tasks. */
    Optional<Candidate> pack(List<int[]> walks, long limit, int drains, Budget budget) {
        LoopPacking packing = packing(walks, limit);
        int tries = 0;
        do {
            packing.cutOverlong();
            packing.mergeShortest();
        } while (tries++ < TRIES_TO_SHARE && packing.shareOverlong());
        if (packing.loops().stream().anyMatch(loop -> loop.cost() > model.vehicle.maxLength)) {
            List<int[]> cut = serve(packing.loops()).stream()
                    .map(visits -> RouteBuilder.along(visits, model.vehicle, context.deadheads)
                            .arcs())
                    .toList();
            packing = packing(cut, limit);
            packing.mergeShortest();
        }
        for (int i = 0; i < drains && !budget.isSpent(); i++) {
            double progress = Math.max(0, ((i + 1.0) / drains - SHARE_WITHOUT_SPURS) / (1 - SHARE_WITHOUT_SPURS));
            packing.drain(DEAREST_SPUR * limit * Math.pow(progress, 3));
        }
        return context.evaluate(serve(packing.loops()));
    }

    private LoopPacking packing(List<int[]> walks, long limit) {
        List<Loop> loops =
                walks.stream().map(walk -> new Loop(model.problem, plane, walk)).toList();
        return new LoopPacking(loops, limit, model.problem.network(), context.random);
    }

    /** Gives each task to the longest loop that passes it, and cuts the loops that break a rule. */
    private List<int[]> serve(List<Loop> loops) {
        InitialRoutes fitting = new InitialRoutes(context);
        List<int[]> routes = new ArrayList<>();
        BitSet left = model.everyTask();
        for (Loop loop : loops.stream()
                .sorted(Comparator.comparingDouble(Loop::cost).reversed())
                .toList()) {
            int step = context.random.nextInt(loop.arcs.length);
            Route route = Route.servingFirstPasses(model.problem, loop.junction(step), loop.startingAt(step));
            int[] visits = GiantTour.along(model, route, left::get);
            Arrays.stream(visits).map(model::taskOf).forEach(left::clear);
            routes.addAll(fitting.fit(visits));
        }
        // A junction that is an island of its own lies on no loop.
        left.stream().forEach(task -> routes.add(new int[] {model.firstVisit[task]}));
        return routes;
    }
}
