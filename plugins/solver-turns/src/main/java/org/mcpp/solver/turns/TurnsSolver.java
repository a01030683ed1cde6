package org.mcpp.solver.turns;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;

/**
 * Plans one route under turn rules, and bounds its cost.
 *
 * <p><b>Contract.</b> It takes every single-route problem. With about a dozen tasks or fewer it proves the optimum.
 * Otherwise the installed turn-free solvers work on a {@link Relaxation}, which gives the bound, and each of their
 * routes is made legal by a {@link Cover} and {@link Patching}. Without such solvers there is a route but no bound.
 *
 * <p><b>Complexity.</b> A few min-cost flows on the graph of turns for each round, until the budget is spent.
 */
public final class TurnsSolver implements RouteSolver {
    private static final int RANK = 80;

    /** Makes the solver. */
    public TurnsSolver() {}

    @Override
    public String id() {
        return "turns";
    }

    @Override
    public String description() {
        return "Flows on the graph of turns, with a lower bound; for turn costs and restrictions";
    }

    @Override
    public boolean isAnytime() {
        return true;
    }

    @Override
    public Set<Feature> features() {
        Set<Feature> features = Feature.singleRoute();
        features.add(Feature.TURNS);
        return features;
    }

    @Override
    public int rank(Problem problem) {
        return problem.features().contains(Feature.TURNS) ? RANK : 0;
    }

    @Override
    public void solve(RouteRequest request) {
        Steps steps = new Steps(request.problem());
        if (!solveExactly(steps, request)) {
            new Run(steps, request).search();
        }
    }

    private static boolean solveExactly(Steps steps, RouteRequest request) {
        int[] arcs = {};
        boolean standsStill = steps.problem.isCyclic() && steps.linkTaskCount() == 0 && steps.taskCount() <= 1;
        if (!standsStill) {
            Optional<int[]> walk =
                    SubsetSearch.fits(steps) ? SubsetSearch.solve(steps, request.budget()) : Optional.empty();
            if (walk.isEmpty()) {
                return false;
            }
            if (walk.get().length == 0) {
                throw new NoRouteException("no single route covers everything and obeys the turn rules");
            }
            arcs = steps.arcsOf(walk.get());
        }
        Route route = steps.routeOf(arcs);
        request.offer(List.of(route));
        request.offerBound(route.cost(steps.problem));
        return true;
    }
}
