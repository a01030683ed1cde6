package org.mcpp.fleet.exact;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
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
 * <p><b>Complexity.</b> O(3<sup>n</sup>) for each route, up to n of each kind of vehicle.
 */
public final class SetPartition {
    private static final double MOST_STEPS = 1.5e8;

    private final FleetModel model;
    private final List<SubsetRoutes> kinds;
    private final int all;

    /** The best way for some vehicles to do each subset: its cost, its number of routes, and the last one's tasks. */
    private final class Table {
        final long[] costs = new long[all + 1];
        final int[] counts = new int[all + 1];
        final int[] parts = new int[all + 1];
    }

    private SetPartition(FleetModel model, List<SubsetRoutes> kinds) {
        this.model = model;
        this.kinds = kinds;
        all = (1 << model.taskCount) - 1;
    }

    /**
     * Tells whether the problem is tiny. If so it gives the request the best plan and its proof.
     *
     * @throws NoRouteException with the proof that there is no plan
     */
    public static boolean solveIfTiny(FleetModel model, RouteRequest request) {
        if (Math.pow(3, model.taskCount) * usefulSlots(model) > MOST_STEPS) {
            return false;
        }
        Optional<List<SubsetRoutes>> routes = SubsetRoutes.of(model);
        routes.ifPresent(found -> new SetPartition(model, found).solve(request));
        return routes.isPresent();
    }

    /** The kinds take turns in the slots, so these hold all of a kind's vehicles, or one for each task. */
    private static int usefulSlots(FleetModel model) {
        int useful = model.problem.vehicles().stream()
                .mapToInt(kind -> Math.min(kind.count().orElse(Integer.MAX_VALUE), Math.max(1, model.taskCount)))
                .sum();
        return Math.min(model.fleet.size(), useful);
    }

    private SubsetRoutes at(int slot) {
        return kinds.get(model.fleet.at(slot).kind);
    }

    private void solve(RouteRequest request) {
        long cap = INFINITE - 1;
        if (model.goal == Goal.SHORTEST_LONGEST_ROUTE) {
            List<Table> longest = tabulate(cap, true);
            cap = Math.min(cap, longest.get(longest.size() - 1).costs[all]);
        }
        List<Table> tables = tabulate(cap, false);
        long[] totals = tables.get(tables.size() - 1).costs;
        if (totals[all] >= INFINITE) {
            throw new Infeasibility(model).impossible(smallestImpossible(totals));
        }
        List<Route> plan = new ArrayList<>();
        int left = all;
        for (int slot = tables.size() - 1; slot >= 0; slot--) {
            int part = tables.get(slot).parts[left];
            if (part != 0 || !model.fleet.isCountFree) {
                plan.add(at(slot).route(part));
            }
            left ^= part;
        }
        for (int slot = tables.size(); slot < model.problem.routeCount().orElse(0); slot++) {
            plan.add(at(slot).route(0));
        }
        if (plan.isEmpty()) {
            plan.add(idleRoute());
        }
        request.offer(plan);
        if (model.goal != Goal.LEAST_TOTAL) {
            request.offerRouteCountBound(plan.size());
        }
        request.offerBound(Solution.of(model.problem, plan).objective());
    }

    /** A plan has a route even if there is nothing to do. */
    private Route idleRoute() {
        return kinds.stream()
                .filter(kind -> kind.costs[0] < INFINITE)
                .min(Comparator.comparingLong(kind -> kind.costs[0]))
                .orElseThrow(() -> new Infeasibility(model).impossible(new int[0]))
                .route(0);
    }

    /**
     * Returns the tables of the first 1, 2, ... slots, for the total or the longest route, with routes within a cap.
     */
    private List<Table> tabulate(long cap, boolean longest) {
        Table fewer = new Table();
        Arrays.fill(fewer.costs, 1, all + 1, INFINITE);
        List<Table> tables = new ArrayList<>();
        boolean firstWillDo = model.goal == Goal.FEWEST_ROUTES && !model.fleet.isMixed();
        do {
            long[] single = Arrays.stream(at(tables.size()).costs)
                    .map(cost -> cost <= cap ? cost : INFINITE)
                    .toArray();
            single[0] = model.fleet.isCountFree ? 0 : single[0];
            fewer = withOneMore(fewer, single, longest);
            tables.add(fewer);
        } while (tables.size() < usefulSlots(model) && !(firstWillDo && fewer.costs[all] < INFINITE));
        return tables;
    }

    private Table withOneMore(Table fewer, long[] single, boolean longest) {
        Table table = new Table();
        Arrays.fill(table.costs, INFINITE);
        for (int set = 0; set <= all; set++) {
            // Of vehicles that are alike, the last may as well do the lowest task.
            int rest = model.fleet.isMixed() ? set : set & (set - 1);
            int others = rest;
            do {
                long own = single[set ^ others];
                long cost = longest ? Math.max(own, fewer.costs[others]) : own + fewer.costs[others];
                int count = fewer.counts[others] + (others == set ? 0 : 1);
                if (cost < INFINITE && isBetter(cost, count, table.costs[set], table.counts[set])) {
                    table.costs[set] = cost;
                    table.counts[set] = count;
                    table.parts[set] = set ^ others;
                }
                others = (others - 1) & rest;
            } while (others != rest);
        }
        return table;
    }

    private boolean isBetter(long cost, int count, long bestCost, int bestCount) {
        if (model.goal == Goal.FEWEST_ROUTES && bestCost < INFINITE && count != bestCount) {
            return count < bestCount;
        }
        return cost < bestCost || (cost == bestCost && count < bestCount && model.fleet.isCountFree);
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
