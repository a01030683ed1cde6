package org.mcpp.fleet.bounds;

import static org.mcpp.fleet.model.FleetModel.INFINITE;
import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mcpp.api.NoRouteException;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.PathTree;
import org.mcpp.fleet.model.Vehicle;
import org.mcpp.fleet.model.Visit;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.LinkedRoute;
import org.mcpp.fleet.routes.Stop;
import org.mcpp.graph.IntList;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Arcs;
import org.mcpp.model.Goal;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Route;
import org.mcpp.model.Timing;
import org.mcpp.model.Uncovered;

/** Proves where it can that no plan exists, and tells the user what is in the way. */
public final class Infeasibility {
    private static final int MOST_LATE_TASKS_EXAMINED = 16;

    private final FleetModel model;
    private final Phrases phrases;
    private final Timing timing;
    private final long maxLength;

    public Infeasibility(FleetModel model) {
        this.model = model;
        phrases = new Phrases(model);
        timing = model.problem.timing();
        maxLength = model.vehicle.maxLength;
    }

    /** Throws if some task cannot be done even by a route of its own, or there is too much in all. */
    public void checkTasks() {
        if (model.vehicle.emptyCost >= INFINITE) {
            throw new NoRouteException("No route leads from the start to the end.");
        }
        checkReach();
        if (model.vehicle.emptyCost > maxLength) {
            throw new NoRouteException(
                    "It is proven impossible to keep a route within %s: the way from the start to the end needs %s."
                            .formatted(phrases.cost(maxLength), phrases.cost(model.vehicle.emptyCost)));
        }
        VehicleNeeds needs = new VehicleNeeds(model);
        needs.checkEachTask();
        int[] late = model.allTasks()
                .filter(task -> model.firstVisit[task] == model.firstVisit[task + 1])
                .toArray();
        if (late.length > 0) {
            throw windowsImpossible(Phrases.list(Arrays.stream(late).mapToObj(this::whyLate)));
        }
        if (model.hasWindows) {
            model.problem.mostRoutes().ifPresent(this::checkWorkload);
        }
        needs.fewestRoutes(0);
    }

    private void checkReach() {
        List<Uncovered> outOfReach = new ArrayList<>();
        List<String> reasons = new ArrayList<>();
        Tasks tasks = model.tasks;
        for (int task = 0; task < model.taskCount; task++) {
            // A link that needs both directions is named once, with the dearer.
            boolean both = tasks.isLink(task) && model.problem.needsBothDirections(model.link(task));
            int twin = both ? tasks.ofArc(Arcs.reverse(tasks.arc(task))) : task;
            long needed = Math.max(model.costAlone[task], model.costAlone[twin]);
            if (task <= twin && (needed >= INFINITE || needed > maxLength)) {
                String reason =
                        needed >= INFINITE ? "lies on no legal route" : "needs a route of " + phrases.cost(needed);
                outOfReach.add(
                        tasks.isLink(task)
                                ? Uncovered.link(model.link(task), reason)
                                : Uncovered.junction(tasks.junction(task), reason));
                reasons.add(phrases.name(task) + " " + reason);
            }
        }
        if (!outOfReach.isEmpty()) {
            throw new NoRouteException(
                    "Some work is out of reach for a route%s: %s."
                            .formatted(ofAtMost(), Phrases.list(reasons.stream())),
                    outOfReach);
        }
    }

    private String whyLate(int task) {
        return soonestBegin(task) > model.latest[task]
                ? "%s cannot be reached before %s, but its latest time is %s"
                        .formatted(
                                phrases.name(task),
                                timing.format(soonestBegin(task)),
                                timing.format(model.latest[task]))
                : phrases.name(task) + " cannot be reached in time by a route" + ofAtMost();
    }

    private long soonestBegin(int task) {
        return Math.max(model.soonest[task], model.earliest[task]);
    }

    /** Whatever must begin by some time has to be over by then, but for the last task of each route. */
    private void checkWorkload(int routes) {
        int[] due = sorted(model.allTasks().filter(task -> model.latest[task] < INFINITE), task -> model.latest[task]);
        long sum = 0;
        long slowest = 0;
        for (int i = 0; i < due.length; i++) {
            long time = model.least(due[i], Visit::time);
            sum += time;
            slowest = Math.max(slowest, time);
            if (sum / routes - slowest > model.latest[due[i]]) {
                throw windowsImpossible("there is too much to serve by %s: %s"
                        .formatted(timing.format(model.latest[due[i]]), names(Arrays.copyOf(due, i + 1))));
            }
        }
    }

    /** Throws if a single route is late for a task that it can serve neither before some other task nor after it. */
    public void checkPairs(LinkedPlan attempt) {
        if (!model.hasWindows || model.goal != Goal.LEAST_COST) {
            return;
        }
        PathTree onward = model.paths(true);
        PathTree back = model.pathsBackward(true);
        for (int task : Arrays.stream(lateTasks(attempt))
                .limit(MOST_LATE_TASKS_EXAMINED)
                .toArray()) {
            onward.growFrom(model.visitsOf(task).mapToInt(Visit::exit).toArray());
            back.growFrom(model.visitsOf(task).mapToInt(Visit::entry).toArray());
            for (int other = 0; other < model.taskCount; other++) {
                if (other != task
                        && !mayFollow(task, other, model.least(other, visit -> onward.time(visit.entry())))
                        && !mayFollow(other, task, model.least(other, visit -> back.time(visit.exit())))) {
                    throw windowsImpossible("one route cannot serve both %s and %s"
                            .formatted(phrases.withWindow(task), phrases.withWindow(other)));
                }
            }
        }
    }

    private boolean mayFollow(int first, int second, long between) {
        long priority = model.least(first, Visit::priority);
        return soonestBegin(first) + model.least(first, Visit::time) + between <= model.latest[second]
                && model.visitsOf(second).anyMatch(visit -> priority <= visit.priority());
    }

    private static int[] lateTasks(LinkedPlan plan) {
        IntList late = new IntList();
        for (LinkedRoute route : plan.routes) {
            for (Stop stop = route.start.next(); stop.isTask(); stop = stop.next()) {
                if (route.scheduleUpTo(stop).timeWarp()
                        > route.scheduleUpTo(stop.previous()).timeWarp()) {
                    late.add(stop.task);
                }
            }
        }
        return late.toArray();
    }

    /** Describes the best routes of a search that found no feasible ones. */
    public NoRouteException notFound(LinkedPlan attempt, List<Route> routes) {
        int[] late = model.hasShifts ? new int[0] : lateTasks(attempt);
        if (late.length > 0) {
            return notFound("The best attempt comes too late for " + names(late) + ".");
        }
        if (model.hasPlainVehicles()) {
            return notFound("The best attempt has a route of %s, more than the %s allowed."
                    .formatted(phrases.cost(attempt.objective().longest()), phrases.cost(maxLength)));
        }
        return notFound("The best attempt breaks a limit. %s."
                .formatted(Phrases.list(
                        PlanChecker.check(model.problem, routes).stream().limit(2))));
    }

    public static NoRouteException notFound(String detail) {
        return new NoRouteException("No legal plan was found in time, though one may exist. " + detail
                + " Allow more time or more routes, or ease the rules.");
    }

    /** Describes tasks that exhaustive search has found to be too much together. */
    public NoRouteException impossible(int[] tasks) {
        int count = model.problem.mostRoutes().orElse(0);
        String routes = count == 0 ? "routes" : count + (count == 1 ? " route" : " routes");
        String order = (model.hasPriorities ? " in order of priority" : "") + limits();
        return new NoRouteException(
                "It is proven impossible for %s%s to serve all of these%s%s: %s. Allow more routes, or ease the rules."
                        .formatted(routes, ofAtMost(), model.hasWindows ? " in time" : "", order, names(tasks)));
    }

    private String limits() {
        if (model.fleet.isMixed()) {
            return " within the vehicles' limits";
        }
        Vehicle vehicle = model.vehicle;
        return (model.hasLoads ? " with a capacity of " + Phrases.load(vehicle.capacity) : "")
                + (model.hasShifts ? " in shifts of " + phrases.duration(vehicle.maxTime) : "");
    }

    NoRouteException tooFewRoutes(long leastLongest) {
        return new NoRouteException(("It is proven impossible to keep every route within %s: one must cost at least"
                        + " %s. Allow more routes or longer ones.")
                .formatted(phrases.cost(maxLength), phrases.cost(leastLongest)));
    }

    private static NoRouteException windowsImpossible(String detail) {
        return new NoRouteException(
                "It is proven impossible to meet the time windows: " + detail + ". Widen those windows.");
    }

    private String names(int[] tasks) {
        return Phrases.list(Arrays.stream(tasks).mapToObj(phrases::withWindow));
    }

    private String ofAtMost() {
        return maxLength == INFINITE ? "" : " of at most " + phrases.cost(maxLength);
    }
}
