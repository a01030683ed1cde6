package org.mcpp.fleet;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;

/**
 * Plans several routes, routes of limited length, and routes with priorities or time windows, in any combination with
 * each other and with the features of a single route.
 *
 * <p><b>Contract.</b> A tiny problem is solved exactly, at once. Any other gets a first plan from splitting one good
 * route, which is then improved until the budget is spent. If no legal plan is found, the exception says whether that
 * is proven, and names the links in the way.
 */
public final class FleetSolver implements RouteSolver {
    private static final Set<Feature> OWN_FEATURES = EnumSet.range(Feature.SEVERAL_ROUTES, Feature.TIME_WINDOWS);

    /** Makes the solver. */
    public FleetSolver() {}

    @Override
    public String id() {
        return "fleet";
    }

    @Override
    public String description() {
        return "Several routes, a longest allowed route, priorities and time windows";
    }

    @Override
    public Set<Feature> features() {
        return EnumSet.range(Feature.ONE_WAY_LINKS, Feature.TIME_WINDOWS);
    }

    @Override
    public boolean isAnytime() {
        return true;
    }

    @Override
    public int rank(Problem problem) {
        return Collections.disjoint(problem.features(), OWN_FEATURES) ? 0 : 90;
    }

    @Override
    public int threadsWanted(Problem problem, int available) {
        return available;
    }

    @Override
    public void solve(RouteRequest request) {
        Work work = new Work(request.problem());
        new Obstacles(work).checkTasks();
        Optional<SubsetRoutes> tiny = SubsetRoutes.of(work);
        if (tiny.isPresent()) {
            new Partition(work, tiny.get()).solve(request);
        } else {
            new Planner(request, Shared.of(work, LegTable.Storage.MATRIX)).solve();
        }
    }
}
