package org.mcpp.engine;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.mcpp.model.Network;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;

/** Serves a route's start at the end of a step where it can, since most formats say what happens only of steps. */
final class ServedStarts {
    private ServedStarts() {}

    /** Returns a solution with the same walks, times and loads of each trip. */
    static Solution movedToSteps(Solution solution) {
        if (solution.routes().stream().noneMatch(Route::servesStart)) {
            return solution;
        }
        Network network = solution.problem().network();
        return Solution.of(
                solution.problem(),
                solution.routes().stream().map(route -> moved(route, network)).toList());
    }

    private static Route moved(Route route, Network network) {
        for (int step = 0; route.servesStart() && step < route.size(); step++) {
            if (network.head(route.arc(step)) == route.start()) {
                BitSet steps = new BitSet();
                IntStream.range(0, route.size()).filter(route::servesJunction).forEach(steps::set);
                steps.set(step);
                return route.withJunctionsServed(steps, false);
            }
            if (route.refills(step)) {
                break;
            }
        }
        return route;
    }
}
