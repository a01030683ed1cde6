package org.mcpp.fleet;

import java.util.List;
import org.mcpp.model.Route;

/** Turns lists of visits into routes, by finding again the paths behind their legs. */
final class Unfolder {
    private final Work work;
    private final Legs legs;

    Unfolder(Workbench bench) {
        work = bench.work;
        legs = bench.legs;
    }

    List<Route> routesOf(Draft draft) {
        return draft.routes().stream().map(this::routeOf).toList();
    }

    private Route routeOf(int[] visits) {
        if (visits.length == 0) {
            return RouteBuilder.idle(work);
        }
        RouteBuilder route = new RouteBuilder(work);
        Visit first = work.visits[visits[0]];
        if (!work.cyclic) {
            route.travelBackwards(work.approach(first).arcsBackFrom(first.entry()));
        }
        int at = first.entry();
        for (int index : visits) {
            Visit visit = work.visits[index];
            travel(route, at, visit.entry(), visit.hurried());
            route.serve(visit);
            at = visit.exit();
        }
        if (work.cyclic) {
            travel(route, at, first.entry(), false);
        } else {
            route.goToEnd(at);
        }
        return route.build();
    }

    private void travel(RouteBuilder route, int from, int to, boolean hurried) {
        route.travelBackwards(legs.search(hurried).from(from).until(to).arcsBackFrom(to));
    }
}
