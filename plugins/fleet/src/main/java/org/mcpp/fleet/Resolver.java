package org.mcpp.fleet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/**
 * Has the single-route solvers plan each route's own tasks afresh, class by class. They see a whole route at once, and
 * find savings that no run of small changes leads to.
 */
final class Resolver {
    private static final int SHORTEST_STRETCH = 60;
    private static final double SHARE_OF_TIME = 0.1;

    private final RouteRequest request;
    private final Crew crew;
    private final Work work;
    private volatile boolean unanswered;

    Resolver(RouteRequest request, Crew crew) {
        this.request = request;
        this.crew = crew;
        work = crew.own().work;
    }

    /** Tells whether this can help. A single-route problem can say neither when to serve nor in which one direction. */
    private boolean applies() {
        return !unanswered
                && work.isLarge()
                && !work.timed
                && !work.problem.features().contains(Feature.BOTH_DIRECTIONS);
    }

    /** Returns a draft in which no route costs more than before. */
    Draft improve(Draft draft, Budget budget) {
        if (!applies() || budget.isSpent()) {
            return draft;
        }
        int[][] routes = draft.routes().toArray(int[][]::new);
        Budget all = Budgets.forDelegate(budget, SHARE_OF_TIME).withThreads(1);
        AtomicInteger taken = new AtomicInteger();
        int offset = crew.own().random.nextInt(routes.length);
        crew.onEach(bench -> {
            for (int i = taken.getAndIncrement(); i < routes.length && !all.isSpent(); i = taken.getAndIncrement()) {
                int route = (i + offset) % routes.length;
                routes[route] = improveRoute(
                        bench,
                        routes[route],
                        Budgets.share(all, Math.min(1, (double) crew.size() / (routes.length - i))));
            }
            return bench;
        });
        return crew.own().layOut(List.of(routes)).draft();
    }

    private int[] improveRoute(Workbench bench, int[] given, Budget budget) {
        int[] route = given;
        for (int from = 0; from < route.length && !budget.isSpent(); ) {
            int to = from + 1;
            while (to < route.length && work.visits[route[to]].priority() == work.visits[route[from]].priority()) {
                to++;
            }
            if (to - from >= SHORTEST_STRETCH) {
                Budget share = Budgets.share(budget, (double) (to - from) / (route.length - from));
                Optional<int[]> other = resolve(route, from, to, share).flatMap(new Directions(bench)::choose);
                if (other.isPresent() && costOf(bench, other.get()) < costOf(bench, route)) {
                    route = other.get();
                }
            }
            from = to;
        }
        return route;
    }

    private static long costOf(Workbench bench, int[] route) {
        Fleet alone = bench.layOut(List.of(route));
        return alone.isBroken() ? Ways.NONE : alone.total();
    }

    /** Returns a route with the visits of one stretch in the order that another solver gives them. */
    private Optional<int[]> resolve(int[] route, int from, int to, Budget budget) {
        BitSet tasks = new BitSet();
        Arrays.stream(route, from, to).map(work::taskOf).forEach(tasks::set);
        ProblemBuilder builder = work.requiringOnly(tasks);
        if (to - from < route.length) {
            int before = work.cyclic ? route[route.length - 1] : work.start;
            int after = work.cyclic ? route[0] : work.end;
            int first = work.ways.junctions[work.visits[from == 0 ? before : route[from - 1]].exit()];
            int last = work.ways.junctions[work.visits[to == route.length ? after : route[to]].entry()];
            builder.between(
                    first == Problem.ANYWHERE ? work.problem.start() : first,
                    last == Problem.ANYWHERE ? work.problem.end() : last);
        }
        RouteRequest part = Delegation.solve(request, builder.build(), budget);
        unanswered |= part.best().isEmpty();
        return part.best().map(solution -> {
            int[] changed = route.clone();
            System.arraycopy(GiantTour.along(work, solution.routes().get(0), tasks), 0, changed, from, to - from);
            return changed;
        });
    }
}
