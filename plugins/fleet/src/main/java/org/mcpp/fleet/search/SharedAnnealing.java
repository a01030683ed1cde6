package org.mcpp.fleet.search;

import static org.mcpp.fleet.model.Sorting.sorted;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.Fleet;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.moves.VisitChoice;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.Penalties;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.graph.Dijkstra;
import org.mcpp.search.Workers;

/**
 * One long run of annealing for the least total, which all threads share. It is cut into epochs. In each, the routes
 * are dealt anew into compact groups, and each thread anneals one group at the temperature of the moment. The groups
 * share no task, so their gains add up.
 *
 * <p><b>Source.</b> Taillard, "Parallel iterative search methods for vehicle routing problems", Networks 23 (1993).
 */
final class SharedAnnealing {
    private static final long NANOS_PER_TASK_OF_AN_EPOCH = 50_000;
    private static final long LEAST_NANOS_OF_AN_EPOCH = 40_000_000;
    private static final long NANOS_PER_REPORT = 1_000_000_000;
    private static final int FEWEST_ROUTES_EACH = 2;

    private final List<SearchContext> threads;
    private final SearchContext own;
    private final FleetModel model;
    private final BestCandidate best;
    private final Dijkstra search;
    private Penalties penalties = new Penalties(FleetModel.INFINITE, 1, 1, 0, Penalties.FIRST_OVERLOAD);

    /** Where a group has got to, and the best that it has been. */
    private record Outcome(List<int[]> last, List<int[]> best, Penalties penalties) {}

    SharedAnnealing(List<SearchContext> threads, BestCandidate best) {
        this.threads = threads.subList(0, Math.min(threads.size(), usefulThreads(best.get())));
        this.best = best;
        own = threads.get(0);
        model = own.model;
        search = new Dijkstra(model.streets);
    }

    /** Returns among how many threads a plan can be shared. */
    static int usefulThreads(Candidate plan) {
        return Math.max(1, plan.objective().routeCount() / FEWEST_ROUTES_EACH);
    }

    /** Runs a round, which must have a time limit, from the best routes. */
    void run(Round round) {
        Budget budget = round.budget();
        double nanos = Math.max(1, Budgets.nanosLeft(budget));
        long epoch = Math.max(LEAST_NANOS_OF_AN_EPOCH, NANOS_PER_TASK_OF_AN_EPOCH * model.taskCount);
        List<int[]> routes = best.get().routes();
        long reportAt = Long.MAX_VALUE;
        while (!budget.isSpent()) {
            long left = Budgets.nanosLeft(budget);
            Round part = round.part(
                    1 - left / nanos,
                    1 - Math.max(0, left - epoch) / nanos,
                    budget.withTimeLimit(Duration.ofNanos(Math.min(left, epoch))));
            List<List<int[]>> groups = groups(model.fleet.withSpares(routes, 2 * threads.size()));
            List<Outcome> outcomes =
                    Workers.map(threads, context -> anneal(context, groups.get(threads.indexOf(context)), part));
            routes = join(outcomes.stream().map(Outcome::last).toList());
            penalties = outcomes.get(0).penalties();
            own.evaluate(join(outcomes.stream().map(Outcome::best).toList())).ifPresent(best::keep);
            if (left < reportAt) {
                best.publish(own);
                reportAt = left - NANOS_PER_REPORT;
            }
        }
        best.offer(model.isHuge() ? best.get() : new VisitChoice(own).improve(best.get()), own);
    }

    private Outcome anneal(SearchContext context, List<int[]> group, Round part) {
        BitSet tasks = model.tasksOf(group);
        if (tasks.isEmpty()) {
            return new Outcome(List.of(), List.of(), penalties);
        }
        FleetAnnealer annealer = new FleetAnnealer(context, group, tasks, part, 0);
        annealer.resumeWith(penalties, best.get().objective().total());
        List<int[]> found = annealer.anneal(interim -> {}).routes();
        return new Outcome(annealer.current().routes(), found, annealer.penalties());
    }

    /** Returns for each thread a list with the routes of its group. */
    private List<List<int[]>> groups(List<int[]> routes) {
        int[] groupOf = new int[routes.size()];
        int[] busy = IntStream.range(0, routes.size())
                .filter(slot -> routes.get(slot).length > 0)
                .toArray();
        bisect(routes, busy, 0, threads.size(), groupOf);
        List<List<int[]>> groups = new ArrayList<>();
        threads.forEach(thread -> groups.add(new ArrayList<>(Collections.nCopies(routes.size(), Fleet.UNUSED))));
        int turn = own.random.nextInt(threads.size());
        for (int slot = 0; slot < routes.size(); slot++) {
            int[] route = routes.get(slot);
            if (route != Fleet.UNUSED) {
                groups.get(route.length > 0 ? groupOf[slot] : turn++ % threads.size())
                        .set(slot, route);
            }
        }
        return groups;
    }

    /** Gives the routes that lie nearest to a random task to one half of some groups, and the rest to the other. */
    private void bisect(List<int[]> routes, int[] slots, int first, int count, int[] groupOf) {
        if (count == 1 || slots.length <= 1) {
            Arrays.stream(slots).forEach(slot -> groupOf[slot] = first);
            return;
        }
        int[] any = routes.get(slots[own.random.nextInt(slots.length)]);
        search.from(model.oneEnd(model.taskOf(any[own.random.nextInt(any.length)])))
                .settleAll();
        int[] order = sorted(Arrays.stream(slots), slot -> (long) Arrays.stream(routes.get(slot))
                .mapToLong(visit -> Math.min(FleetModel.INFINITE, search.distance(model.oneEnd(model.taskOf(visit)))))
                .asDoubleStream()
                .average()
                .orElseThrow());
        long tasks =
                Arrays.stream(slots).mapToLong(slot -> routes.get(slot).length).sum();
        int cut = 0;
        for (long taken = 0; cut < order.length - 1 && taken * count < tasks * (count / 2); cut++) {
            taken += routes.get(order[cut]).length;
        }
        bisect(routes, Arrays.copyOf(order, cut), first, count / 2, groupOf);
        bisect(routes, Arrays.copyOfRange(order, cut, order.length), first + count / 2, count - count / 2, groupOf);
    }

    private List<int[]> join(List<List<int[]>> groups) {
        List<int[]> routes = new ArrayList<>();
        for (List<int[]> group : groups) {
            for (int slot = 0; slot < group.size(); slot++) {
                if (group.get(slot).length > 0) {
                    Fleet.assign(routes, model.fleet.isMixed() ? slot : routes.size(), group.get(slot));
                }
            }
        }
        return routes;
    }
}
