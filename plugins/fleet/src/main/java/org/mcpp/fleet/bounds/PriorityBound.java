package org.mcpp.fleet.bounds;

import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.construction.GiantTour;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.Delegation;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.search.Workers;

/**
 * Bounds a single route with priorities. It falls into one {@link ClassStretch} for each class, whose bounds add up.
 */
final class PriorityBound {
    /** So many classes each get a first bound, even if their share of the time is spent. */
    private static final int FEW_CLASSES = 8;

    private final RouteRequest request;
    private final FleetModel model;
    private final int[] classes;
    private final int[] sizes;
    private final int[] largestFirst;
    private final AtomicLong bound = new AtomicLong();
    private final Queue<int[]> tours = new ConcurrentLinkedQueue<>();
    private int taken;
    private int freeThreads;

    /** The place of a class in their order, and the time for it. */
    private record Job(int place, Budget budget) {}

    PriorityBound(RouteRequest request, FleetModel model) {
        this.request = request;
        this.model = model;
        classes = model.classes();
        sizes = new int[classes.length];
        model.allTasks()
                .filter(model.tasks::isLink)
                .forEach(task -> sizes[Arrays.binarySearch(classes, model.priority(task))]++);
        largestFirst = sorted(IntStream.range(0, classes.length), place -> -sizes[place]);
    }

    /**
     * Returns the bound. Each thread takes whole classes, since the solvers' bounds gain little from a second thread,
     * and much from a long run.
     *
     * @param meanwhile what the calling thread does before it joins in
     */
    long find(Budget budget, Runnable meanwhile) {
        freeThreads = Math.min(budget.threads(), classes.length + 1);
        Workers.map(IntStream.range(0, freeThreads).boxed().toList(), thread -> {
            if (thread == 0) {
                meanwhile.run();
            }
            for (Optional<Job> job = next(budget); job.isPresent(); job = next(budget)) {
                solve(job.get());
            }
            return thread;
        });
        return bound.get();
    }

    /** Shares the time out by size. A class that gets all of it keeps its thread from the others. */
    private synchronized Optional<Job> next(Budget budget) {
        if (taken == classes.length
                || request.budget().isSpent()
                || (budget.isSpent() && classes.length > FEW_CLASSES)) {
            return Optional.empty();
        }
        double left = Arrays.stream(largestFirst, taken, classes.length)
                .map(place -> sizes[place])
                .sum();
        int place = largestFirst[taken++];
        double share = Math.min(1, freeThreads * (sizes[place] / left));
        freeThreads -= share == 1 && freeThreads > 1 ? 1 : 0;
        return Optional.of(new Job(place, Budgets.share(budget, share).withThreads(1)));
    }

    private void solve(Job job) {
        RouteRequest run = Delegation.solve(request, ClassStretch.of(model, classes, job.place), job.budget);
        bound.addAndGet(run.lowerBound().orElse(0));
        run.best()
                .map(solution -> solution.routes().get(0))
                .ifPresent(route -> tours.add(IntStream.range(0, route.size())
                        .filter(route::serves)
                        .map(step -> GiantTour.visitAlong(model, route.arc(step)))
                        .toArray()));
    }

    /** Returns, for each class that the solvers found a route for, the visits to its links in that order. */
    List<int[]> tours() {
        return List.copyOf(tours);
    }
}
