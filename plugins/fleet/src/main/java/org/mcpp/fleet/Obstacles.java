package org.mcpp.fleet;

import static org.mcpp.fleet.Ways.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.api.NoRouteException;
import org.mcpp.model.Goal;
import org.mcpp.model.Timing;
import org.mcpp.model.Uncovered;

/** Proves where it can that no plan exists, and tells the user what is in the way. */
final class Obstacles {
    private static final int MOST_LATE_TASKS_EXAMINED = 16;

    private final Work work;
    private final Timing timing;

    Obstacles(Work work) {
        this.work = work;
        timing = work.problem.timing();
    }

    /** Throws if some task cannot be done even by a route of its own, or too much is due too early. */
    void checkTasks() {
        if (work.idleCost() >= NONE) {
            throw new NoRouteException("No route leads from the start to the end.");
        }
        checkReach();
        if (work.idleCost() > work.maxLength) {
            throw new NoRouteException(
                    "It is proven impossible to keep a route within %s: the way from the start to the end needs %s."
                            .formatted(work.amount(work.maxLength), work.amount(work.idleCost())));
        }
        List<String> late = allTasks()
                .filter(task -> work.firstVisit[task] == work.firstVisit[task + 1])
                .mapToObj(this::whyLate)
                .toList();
        if (!late.isEmpty()) {
            throw windowsImpossible(Task.list(late));
        }
        if (work.timed && work.goal != Goal.FEWEST_ROUTES) {
            checkWorkload(work.problem.routeCount().orElseThrow());
        }
    }

    private IntStream allTasks() {
        return IntStream.range(0, work.taskCount);
    }

    private void checkReach() {
        List<Uncovered> outOfReach = new ArrayList<>();
        List<String> phrases = new ArrayList<>();
        Task previous = null;
        for (int index = 0; index < work.taskCount; index++) {
            long needed = work.costAlone[index];
            Task task = work.tasks.get(index);
            boolean named = previous != null && task.isLink() && previous.link() == task.link();
            if ((needed >= NONE || needed > work.maxLength) && !named) {
                boolean hasTwin = task.directed()
                        && index + 1 < work.taskCount
                        && work.tasks.get(index + 1).link() == task.link();
                needed = hasTwin ? Math.max(needed, work.costAlone[index + 1]) : needed;
                String reason = needed >= NONE ? "lies on no legal route" : "needs a route of " + work.amount(needed);
                outOfReach.add(task.uncovered(reason));
                phrases.add(work.name(index) + " " + reason);
                previous = task;
            }
        }
        if (!outOfReach.isEmpty()) {
            String limit = work.maxLength == NONE ? "" : " of at most " + work.amount(work.maxLength);
            throw new NoRouteException(
                    "Some work is out of reach for a route%s: %s.".formatted(limit, Task.list(phrases)), outOfReach);
        }
    }

    private String whyLate(int task) {
        long soonest = Math.max(work.soonest[task], work.earliest[task]);
        return soonest > work.latest[task]
                ? "%s cannot be reached before %s, but its latest time is %s"
                        .formatted(work.name(task), timing.format(soonest), timing.format(work.latest[task]))
                : "%s cannot be reached in time by a route of at most %s"
                        .formatted(work.name(task), work.amount(work.maxLength));
    }

    /** Whatever must begin by some time has to be over by then, but for the last task of each route. */
    private void checkWorkload(int routes) {
        List<Integer> due = allTasks()
                .filter(task -> work.latest[task] < NONE)
                .boxed()
                .sorted(Comparator.comparingLong(task -> work.latest[task]))
                .toList();
        long sum = 0;
        long slowest = 0;
        for (int i = 0; i < due.size(); i++) {
            long time =
                    visitsOf(due.get(i)).stream().mapToLong(Visit::time).min().orElseThrow();
            sum += time;
            slowest = Math.max(slowest, time);
            if (sum / routes - slowest > work.latest[due.get(i)]) {
                throw windowsImpossible("there is too much to serve by %s: %s"
                        .formatted(timing.format(work.latest[due.get(i)]), names(due.subList(0, i + 1))));
            }
        }
    }

    private List<Visit> visitsOf(int task) {
        return Arrays.asList(work.visits).subList(work.firstVisit[task], work.firstVisit[task + 1]);
    }

    /** Throws if a single route is late for a task that it can serve neither before some other task nor after it. */
    void checkPairs(Fleet fleet) {
        if (!work.timed || work.goal != Goal.LEAST_COST) {
            return;
        }
        PathSearch onward = new PathSearch(work.ways, true);
        PathSearch back = new PathSearch(work.ways.reversed(), true);
        for (int task :
                lateTasks(fleet).stream().limit(MOST_LATE_TASKS_EXAMINED).toList()) {
            onward.from(visitsOf(task).stream().mapToInt(Visit::exit).toArray()).finish();
            back.from(visitsOf(task).stream().mapToInt(Visit::entry).toArray()).finish();
            for (int other = 0; other < work.taskCount; other++) {
                long there = visitsOf(other).stream()
                        .mapToLong(visit -> onward.time(visit.entry()))
                        .min()
                        .orElseThrow();
                long here = visitsOf(other).stream()
                        .mapToLong(visit -> back.time(visit.exit()))
                        .min()
                        .orElseThrow();
                if (other != task && !mayFollow(task, other, there) && !mayFollow(other, task, here)) {
                    throw windowsImpossible(
                            "one route cannot serve both %s and %s".formatted(withWindow(task), withWindow(other)));
                }
            }
        }
    }

    private boolean mayFollow(int first, int second, long between) {
        List<Visit> later = visitsOf(second);
        long serving = visitsOf(first).stream().mapToLong(Visit::time).min().orElseThrow();
        long arrival = Math.max(work.soonest[first], work.earliest[first]) + serving + between;
        return arrival <= work.latest[second]
                && visitsOf(first).get(0).priority()
                        <= later.get(later.size() - 1).priority();
    }

    private List<Integer> lateTasks(Fleet fleet) {
        List<Integer> late = new ArrayList<>();
        for (Tour tour : fleet.tours) {
            tour.sumUpTo(tour.tail.previous);
            for (Stop stop = tour.head.next; stop.isTask(); stop = stop.next) {
                if (stop.latenessSoFar > stop.previous.latenessSoFar) {
                    late.add(stop.task);
                }
            }
        }
        return late;
    }

    /** Describes the best routes of a search that found no legal ones. */
    NoRouteException notFound(Fleet fleet) {
        List<Integer> late = lateTasks(fleet);
        String fault = late.isEmpty()
                ? "has a route of %s, more than the %s allowed"
                        .formatted(work.amount(fleet.longest()), work.amount(work.maxLength))
                : "comes too late for " + names(late);
        return notFound("The best attempt " + fault + ".");
    }

    static NoRouteException notFound(String detail) {
        return new NoRouteException("No legal plan was found in time, though one may exist. " + detail
                + " Allow more time or more routes, or ease the rules.");
    }

    /** Describes tasks that exhaustive search has found to be too much together. */
    NoRouteException impossible(List<Integer> tasks) {
        int count = work.problem.routeCount().orElse(0);
        String routes = count == 0 ? "routes" : count + (count == 1 ? " route" : " routes");
        String limit = work.maxLength == NONE ? "" : " of at most " + work.amount(work.maxLength);
        String order = work.ranked ? " in order of priority" : "";
        return new NoRouteException(
                "It is proven impossible for %s%s to serve all of these%s%s: %s. Allow more routes, or ease the rules."
                        .formatted(routes, limit, work.timed ? " in time" : "", order, names(tasks)));
    }

    private static NoRouteException windowsImpossible(String detail) {
        return new NoRouteException(
                "It is proven impossible to meet the time windows: " + detail + ". Widen those windows.");
    }

    private String names(List<Integer> tasks) {
        return Task.list(tasks.stream().map(this::withWindow).toList());
    }

    private String withWindow(int task) {
        String from = work.earliest[task] > 0 ? " from " + timing.format(work.earliest[task]) : "";
        String until = work.latest[task] < NONE ? " by " + timing.format(work.latest[task]) : "";
        return work.name(task) + (from.isEmpty() && until.isEmpty() ? "" : ", due" + from + until);
    }
}
