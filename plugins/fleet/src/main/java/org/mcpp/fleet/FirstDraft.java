package org.mcpp.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpp.api.Budget;
import org.mcpp.model.Goal;

/** Makes routes to start the search from. They keep to the priorities, but may be late or too long. */
final class FirstDraft {
    private static final double[] USABLE_SHARES_OF_WINDOW = {0.9, 0.5, 0.1};

    private final Workbench bench;
    private final Work work;
    private final Directions directions;

    FirstDraft(Workbench bench) {
        this.bench = bench;
        work = bench.work;
        directions = new Directions(bench);
    }

    /** Returns the best of several ways to make routes of one long tour, or nothing if one-way streets foil all. */
    Optional<Draft> from(int[] tour, Budget budget) {
        Splitter splitter = new Splitter(bench, tour);
        List<int[]> pieces = work.goal == Goal.FEWEST_ROUTES
                ? splitter.within(work.maxLength)
                : splitter.into(work.problem.routeCount().orElseThrow());
        Optional<Draft> best = arrange(pieces, false);
        Optional<Draft> untimed = work.timed && work.hasFewWindows() ? best : Optional.empty();
        for (int i = 0; i < USABLE_SHARES_OF_WINDOW.length && !suffices(best); i++) {
            Detours detours = new Detours(bench, USABLE_SHARES_OF_WINDOW[i]);
            best = better(best, untimed.flatMap(draft -> detours.in(draft, budget)));
        }
        if (work.timed && !suffices(best)) {
            best = better(best, arrange(pieces, true));
            int slots = best.map(draft -> draft.routes().size()).orElse(pieces.size());
            List<Integer> urgentFirst = Arrays.stream(tour)
                    .map(work::taskOf)
                    .boxed()
                    .sorted(Comparator.comparingLong(task -> work.latest[task]))
                    .toList();
            Filler filler = new Filler(bench, Collections.nCopies(slots, new int[0]), Filler.STRICT);
            best = better(best, filler.add(urgentFirst, Budgets.share(budget, 0.5)));
        }
        return best;
    }

    /** Where the number of routes is free, being legal is no feat. */
    private boolean suffices(Optional<Draft> draft) {
        return draft.filter(Draft::isLegal).isPresent() && work.goal != Goal.FEWEST_ROUTES;
    }

    /** Tries to make routes by inserting the tasks in a random order. */
    Optional<Draft> atRandom() {
        List<Integer> tasks =
                new ArrayList<>(IntStream.range(0, work.taskCount).boxed().toList());
        Collections.shuffle(tasks, new Random(bench.random.nextLong()));
        List<int[]> routes =
                new ArrayList<>(Collections.nCopies(work.problem.routeCount().orElse(work.taskCount), new int[0]));
        // The cheapest visit for a first task may be one that nothing can follow.
        int first = tasks.remove(0);
        routes.set(0, new int[] {bench.random.nextInt(work.firstVisit[first], work.firstVisit[first + 1])});
        return new Filler(bench, routes, Filler.STRICT).add(tasks, Budget.unlimited());
    }

    private Optional<Draft> better(Optional<Draft> first, Optional<Draft> second) {
        return Stream.concat(first.stream(), second.stream()).reduce((a, b) -> b.isBetterThan(a, work.goal) ? b : a);
    }

    private Optional<Draft> arrange(List<int[]> pieces, boolean byDueTime) {
        List<int[]> routes = new ArrayList<>();
        for (int[] piece : pieces) {
            int[] sorted = sort(piece, byDueTime);
            int[] route = directions.choose(sorted).orElse(sorted);
            routes.addAll(work.goal == Goal.FEWEST_ROUTES ? cutToFit(route) : List.of(route));
        }
        Fleet fleet = bench.layOut(routes);
        return fleet.isBroken() ? Optional.empty() : Optional.of(fleet.draft());
    }

    /** Sorts by class, and perhaps by time. A task that has no class or no window stays behind the one before it. */
    private int[] sort(int[] visits, boolean byDueTime) {
        int[] classes = new int[visits.length];
        long[] times = new long[visits.length];
        for (int i = 0; i < visits.length; i++) {
            int task = work.taskOf(visits[i]);
            classes[i] = work.tasks.get(task).isLink() || i == 0 ? work.visits[visits[i]].priority() : classes[i - 1];
            long due = byDueTime ? work.dueTime(task) : 0;
            times[i] = due != Ways.NONE ? due : times[Math.max(0, i - 1)];
        }
        return IntStream.range(0, visits.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> classes[i]).thenComparingLong(i -> times[i]))
                .mapToInt(i -> visits[i])
                .toArray();
    }

    /** Cuts a route wherever it would otherwise be late or too long. */
    private List<int[]> cutToFit(int[] route) {
        List<int[]> parts = new ArrayList<>();
        long[] costs = new long[route.length];
        for (int first = 0; first < route.length; ) {
            int fits = first;
            int tooFar = reach(route, first, costs);
            for (int last = tooFar - 1; last > fits; last = (fits + tooFar) / 2) {
                long back = work.cyclic
                        ? bench.legs.cheapestCost(route[last], route[first])
                        : bench.legs.cost(route[last], work.end);
                if (back < Ways.NONE && costs[last] + back <= work.maxLength) {
                    fits = last;
                } else {
                    tooFar = last;
                }
            }
            parts.add(Arrays.copyOfRange(route, first, fits + 1));
            first = fits + 1;
        }
        return parts;
    }

    /** Fills in the costs so far of a route that begins at some visit, and returns the first that it cannot make. */
    private int reach(int[] route, int first, long[] costs) {
        long cost = 0;
        long time = 0;
        for (int i = first; i < route.length; i++) {
            int before = i == first ? work.start : route[i - 1];
            int task = work.taskOf(route[i]);
            cost += bench.legs.cost(before, route[i]) + work.visits[route[i]].cost();
            if (cost >= Ways.NONE || cost > work.maxLength) {
                return i;
            }
            if (work.timed) {
                time = Math.max(time + bench.legs.time(before, route[i]), work.earliest[task]);
                if (time > work.latest[task]) {
                    return i;
                }
                time += work.visits[route[i]].time();
            }
            costs[i] = cost;
        }
        return route.length;
    }
}
