package org.mcpp.fleet;

import static org.mcpp.fleet.Ways.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.api.RouteRequest;
import org.mcpp.model.Goal;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;

/**
 * Solves a tiny problem exactly, by trying every way to share its tasks among the {@link SubsetRoutes}.
 *
 * <p><b>Complexity.</b> O(3<sup>n</sup>) for each route, up to n of them.
 */
final class Partition {
    private final Work work;
    private final SubsetRoutes routes;
    private final int all;

    Partition(Work work, SubsetRoutes routes) {
        this.work = work;
        this.routes = routes;
        all = routes.costs.length - 1;
    }

    /** Gives the request the best plan and its proof, or throws the proof that there is none. */
    void solve(RouteRequest request) {
        int most =
                Math.max(1, Math.min(work.taskCount, work.problem.routeCount().orElse(work.taskCount)));
        long cap = NONE - 1;
        if (work.goal == Goal.SHORTEST_LONGEST_ROUTE) {
            cap = Math.min(cap, tabulate(most, cap, true).get(most - 1)[all]);
        }
        List<long[]> totals = tabulate(most, cap, false);
        long[] last = totals.get(totals.size() - 1);
        if (last[all] >= NONE) {
            throw new Obstacles(work).impossible(smallestImpossible(last));
        }
        List<Route> plan = new ArrayList<>();
        int left = all;
        for (int others = totals.size() - 1; others > 0; others--) {
            int part = partOf(left, totals.get(others)[left], totals.get(others - 1), cap);
            plan.add(routes.route(part));
            left ^= part;
        }
        plan.add(routes.route(left));
        while (plan.size() < work.problem.routeCount().orElse(0)) {
            plan.add(routes.route(0));
        }
        request.offer(plan);
        request.offerRouteCountBound(plan.size());
        request.offerBound(Solution.of(work.problem, plan).objective());
    }

    /** Returns for 1, 2, ... routes within a cap the least total, or the least longest route, of each subset. */
    private List<long[]> tabulate(int most, long cap, boolean longest) {
        long[] single = Arrays.stream(routes.costs)
                .map(cost -> cost <= cap ? cost : NONE)
                .toArray();
        List<long[]> tables = new ArrayList<>(List.of(single));
        long[] fewer = single;
        while (tables.size() < most && (work.goal != Goal.FEWEST_ROUTES || fewer[all] >= NONE)) {
            long[] table = new long[all + 1];
            for (int set = 0; set <= all; set++) {
                // Some route does the lowest task, so only parts with that task need trying.
                int rest = set & (set - 1);
                long best = NONE;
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

    private List<Integer> smallestImpossible(long[] totals) {
        int smallest = all;
        for (int set = 1; set < all; set++) {
            if (totals[set] >= NONE && Integer.bitCount(set) < Integer.bitCount(smallest)) {
                smallest = set;
            }
        }
        int tasks = smallest;
        return IntStream.range(0, work.taskCount)
                .filter(task -> ((tasks >> task) & 1) == 1)
                .boxed()
                .toList();
    }
}
