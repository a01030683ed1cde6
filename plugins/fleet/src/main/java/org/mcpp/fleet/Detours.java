package org.mcpp.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;

/**
 * Meets a few windows among much other work. The routes keep their order, and each task with a window is done on a
 * detour from the nearest place where a route is at the right time.
 *
 * <p><b>Complexity.</b> For each window, one pass along the routes and one search of the streets.
 */
final class Detours {
    private static final int PLACES_TRIED = 6;

    /** A narrow window is seldom hit, so a detour may wait some multiple of the time that it takes to get there. */
    private static final int WAIT_PER_APPROACH = 4;

    private final Workbench bench;
    private final Work work;
    private final double usable;

    /** @param usable the share of each window to aim for; the rest is left for the delay that other detours cause */
    Detours(Workbench bench, double usable) {
        this.bench = bench;
        this.usable = usable;
        work = bench.work;
    }

    /** Returns the routes with such detours, or nothing if time ran out or a task found no place. */
    Optional<Draft> in(Draft draft, Budget budget) {
        List<int[]> others = draft.routes().stream()
                .map(route -> Arrays.stream(route)
                        .filter(visit -> !work.hasWindow(work.taskOf(visit)))
                        .toArray())
                .toList();
        List<Integer> urgentFirst = IntStream.range(0, work.taskCount)
                .filter(work::hasWindow)
                .boxed()
                .sorted(Comparator.comparingDouble(this::target))
                .toList();
        return new Filler(bench, others, Filler.STRICT).addAt(urgentFirst, this::placesInTime, budget);
    }

    private double target(int task) {
        return work.earliest[task] + usable * (work.latest[task] - work.earliest[task]);
    }

    private List<Stop> placesInTime(Fleet fleet, int task) {
        List<Stop> tooEarly = new ArrayList<>();
        for (Tour tour : fleet.tours) {
            tour.sumUpTo(tour.tail.previous);
            tooEarly.add(tour.head);
        }
        List<Stop> inTime = new ArrayList<>();
        bench.visitOutward(task, (other, distance) -> {
            Stop stop = fleet.stops[other];
            double approach = distance / work.costPerTime;
            if (stop.route == Fleet.NOWHERE || !mayFollow(stop, task) || stop.departure + approach > target(task)) {
                return true;
            }
            if (stop.departure + (1 + WAIT_PER_APPROACH) * approach >= work.earliest[task]) {
                inTime.add(stop);
            } else if (stop.departure > tooEarly.get(stop.route).departure) {
                tooEarly.set(stop.route, stop);
            }
            return inTime.size() < PLACES_TRIED;
        });
        return inTime.isEmpty() ? tooEarly : inTime;
    }

    private boolean mayFollow(Stop stop, int task) {
        int priority = work.visits[work.firstVisit[task]].priority();
        return work.visits[stop.visit].priority() <= priority && priority <= work.visits[stop.next.visit].priority();
    }
}
