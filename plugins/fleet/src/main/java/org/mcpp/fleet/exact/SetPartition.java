package org.mcpp.fleet.exact;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.bounds.Infeasibility;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.model.Goal;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;

/**
 * Solves a tiny problem exactly, by trying every way to share its tasks among the {@link SubsetRoutes}.
 *
 * <p><b>Complexity.</b> O(3<sup>n</sup>) for each route, up to n of them.
 */
public final class SetPartition {
    private final FleetModel model;
    private final SubsetRoutes routes;
    private final int all;

    private SetPartition(FleetModel model, SubsetRoutes routes) {
        this.model = model;
        this.routes = routes;
        all = routes.costs.length - 1;
    }

    /**
     * Tells whether the problem is tiny. If so it gives the request the best plan and its proof.
     *
     * @throws NoRouteException with the proof that there is no plan
     */
    public static boolean solveIfTiny(FleetModel model, RouteRequest request) {
        Optional<SubsetRoutes> routes = SubsetRoutes.of(model);
        routes.ifPresent(found -> new SetPartition(model, found).solve(request));
        return routes.isPresent();
    }

    private void solve(RouteRequest request) {
        int most =
                Math.max(1, Math.min(model.taskCount, model.problem.routeCount().orElse(model.taskCount)));
        long cap = INFINITE - 1;
        if (model.goal == Goal.SHORTEST_LONGEST_ROUTE) {
            cap = Math.min(cap, tabulate(most, cap, true).get(most - 1)[all]);
        }
        List<long[]> totals = tabulate(most, cap, false);
        long[] last = totals.get(totals.size() - 1);
        if (last[all] >= INFINITE) {
            throw new Infeasibility(model).impossible(smallestImpossible(last));
        }
        List<Route> plan = new ArrayList<>();
        int left = all;
        for (int others = totals.size() - 1; others > 0; others--) {
            int part = partOf(left, totals.get(others)[left], totals.get(others - 1), cap);
            plan.add(routes.route(part));
            left ^= part;
        }
        plan.add(routes.route(left));
        while (plan.size() < model.problem.routeCount().orElse(0)) {
            plan.add(routes.route(0));
        }
        request.offer(plan);
        request.offerRouteCountBound(plan.size());
        request.offerBound(Solution.of(model.problem, plan).objective());
    }

    /** Returns for 1, 2, ... routes within a cap the least total, or the least longest route, of each subset. */
    private List<long[]> tabulate(int most, long cap, boolean longest) {
        long[] single = Arrays.stream(routes.costs)
                .map(cost -> cost <= cap ? cost : INFINITE)
                .toArray();
        List<long[]> tables = new ArrayList<>(List.of(single));
        long[] fewer = single;
        while (tables.size() < most && (model.goal != Goal.FEWEST_ROUTES || fewer[all] >= INFINITE)) {
            long[] table = new long[all + 1];
            for (int set = 0; set <= all; set++) {
                // Some route does the lowest task, so only parts with that task need trying.
                int rest = set & (set - 1);
                long best = INFINITE;
                int others = rest;
                do {
                    long own = single[set ^ others];
                    best = Math.min(best, longest ? Math.max(own, fewer[others]) : own + fewer[others]);
                    others = (others - 1) & rest;
                } while (others != rest);
                table[set] = best;
            }
            tables.add(table);
            fewer = table;
        }
        return tables;
    }

    private int partOf(int set, long total, long[] fewer, long cap) {
        int part = set;
        while (routes.costs[part] > cap || routes.costs[part] + fewer[set ^ part] != total) {
            part = (part - 1) & set;
        }
        return part;
    }

    private int[] smallestImpossible(long[] totals) {
        int smallest = all;
        for (int set = 1; set < all; set++) {
            if (totals[set] >= INFINITE && Integer.bitCount(set) < Integer.bitCount(smallest)) {
                smallest = set;
            }
        }
        int tasks = smallest;
        return model.allTasks().filter(task -> ((tasks >> task) & 1) == 1).toArray();
    }
}
