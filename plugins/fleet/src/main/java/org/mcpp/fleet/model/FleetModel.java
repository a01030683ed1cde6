package org.mcpp.fleet.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.mcpp.graph.Digraph;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.graph.Weighting;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Timing;
import org.mcpp.model.vehicles.Loads;

/**
 * A problem as tasks, each with the {@link Visit}s that can do it. Visits that no route could make, even with nothing
 * else to do, are left out. Safe to share between threads.
 */
public final class FleetModel {
    /** The cost or time of what cannot be done, or has no limit. A few of these can be added without overflow. */
    public static final long INFINITE = 1L << 60;

    private static final int MOST_TASKS_IF_SMALL = 200;
    private static final int MOST_TASKS_UNLESS_HUGE = 30_000;
    private static final int TASKS_PER_WINDOW_IF_FEW = 8;

    private static final double MARK_UP = 1.5;
    private static final double MARK_UP_WITH_PRIORITIES = 1.9;

    public final Problem problem;
    public final MoveGraph graph;

    /** The junctions, joined both ways by every usable link at its least cost: a measure of nearness. */
    public final WeightedGraph streets;

    public final Hubs hubs;
    public final Hubs fastestHubs;
    public final Tasks tasks;
    public final int taskCount;
    public final Goal goal;
    public final boolean cyclic;
    public final boolean hasWindows;
    public final boolean hasPriorities;
    public final boolean hasShifts;
    public final boolean hasLoads;
    public final boolean hasRefills;

    /** Whether time matters, for windows or for shifts. */
    public final boolean hasClock;

    /** Whether a route's limits depend on the order of its stops, through its clock or its refills. */
    public final boolean hasSchedule;

    /** Whether the times of paths need no reckoning of their own: they equal the costs, or there is no clock. */
    public final boolean timeIsCost;

    public final Fleet fleet;
    public final Refills refills;

    /** The vehicle of every route or, where kinds differ, one that can do whatever any of them can. */
    public final Vehicle vehicle;

    /** What each task uses up, which is 0 where no vehicle has a capacity. */
    public final long[] demands;

    /** The visits to the depots, and then those of the tasks in turn. */
    public final Visit[] visits;

    /** Where each task's visits begin, and after the last task where they end. */
    public final int[] firstVisit;

    // Each task's time window.
    public final long[] earliest;
    public final long[] latest;

    /** The cost of the cheapest route that does a task alone, which may be infinite. */
    public final long[] costAlone;

    /** A time before which no route that does a task can end. */
    public final long[] timeAlone;

    /** The first time at which a route can be at a task. */
    public final long[] soonest;

    /** The mean cost of a task, above zero: the unit of temperatures. */
    public final double typicalCost;

    /** How much cost a unit of time is worth on average. */
    public final double costPerTime;

    /** How much cost a unit of demand is worth: a typical task's cost for the mean demand. */
    public final double costPerLoad;

    private final int[] opposites;
    private final boolean twoWeights;
    private final WeightedGraph byCost;
    private final WeightedGraph byTime;

    public FleetModel(Problem problem) {
        this.problem = problem;
        Network network = problem.network();
        graph = MoveGraph.withArcsAsEdges(problem);
        streets = WeightedGraph.forward(
                Digraph.of(network),
                arc -> network.isOpen(arc) || network.isOpen(Arcs.reverse(arc))
                        ? network.leastCost(Arcs.link(arc))
                        : Weighting.EXCLUDED);
        tasks = Tasks.withEveryJunction(problem);
        taskCount = tasks.count();
        goal = problem.goal();
        cyclic = problem.isCyclic();
        hasWindows = problem.features().contains(Feature.TIME_WINDOWS);
        hasPriorities = problem.features().contains(Feature.PRIORITIES);
        hasShifts = problem.features().contains(Feature.MAX_TIME);
        hasLoads = problem.features().contains(Feature.CAPACITY);
        hasRefills = problem.features().contains(Feature.REFILLS);
        hasClock = hasWindows || hasShifts;
        hasSchedule = hasClock || hasRefills;
        demands = allTasks().mapToLong(this::demand).toArray();
        twoWeights = edges().anyMatch(edge -> graph.time(edge) != graph.cost(edge));
        timeIsCost = !hasClock || !twoWeights;
        byCost = twoWeights
                ? WeightedGraph.forward(graph, graph::cost, graph::time)
                : WeightedGraph.forward(graph, graph::cost);
        byTime = timeIsCost ? byCost : WeightedGraph.forward(graph, graph::time, graph::cost);
        hubs = new Hubs(this, byCost, false);
        fastestHubs = timeIsCost ? hubs : new Hubs(this, byTime, true);
        double allCosts = Math.max(1, edges().mapToDouble(graph::cost).sum());
        costPerTime = allCosts / Math.max(1, edges().mapToDouble(graph::time).sum());
        Timing timing = problem.timing();
        earliest = new long[taskCount];
        latest = new long[taskCount];
        Arrays.setAll(earliest, task -> tasks.isLink(task) ? timing.earliest(link(task)) : 0);
        Arrays.setAll(latest, task -> tasks.isLink(task) ? Math.min(INFINITE, timing.latest(link(task))) : INFINITE);
        firstVisit = new int[taskCount + 1];
        costAlone = new long[taskCount];
        timeAlone = new long[taskCount];
        soonest = new long[taskCount];
        List<Visit> found = new ArrayList<>();
        fleet = new Fleet(this, found);
        vehicle = fleet.any;
        refills = new Refills(this);
        new VisitFinder(this).addFeasible(found);
        visits = found.toArray(Visit[]::new);
        opposites = IntStream.range(0, visits.length).map(this::findOpposite).toArray();
        typicalCost = found.stream()
                .filter(visit -> !visit.refills())
                .mapToLong(Visit::cost)
                .filter(cost -> cost > 0)
                .average()
                .orElse(allCosts / Math.max(1, network.arcCount()));
        costPerLoad = typicalCost / Math.max(1, Arrays.stream(demands).average().orElse(1));
    }

    private long demand(int task) {
        if (!hasLoads) {
            return 0;
        }
        Loads loads = problem.loads();
        return tasks.isLink(task) ? loads.linkDemand(link(task)) : loads.junctionDemand(tasks.junction(task));
    }

    private IntStream edges() {
        return IntStream.range(0, graph.edgeCount());
    }

    /** Returns a new search for the cheapest paths or, with a clock, the fastest. The other measure breaks ties. */
    public PathTree paths(boolean fastest) {
        return new PathTree(graph, fastest ? byTime : byCost, fastest && !timeIsCost, twoWeights);
    }

    /** Returns a new search for such paths that lead to its root. */
    public PathTree pathsBackward(boolean fastest) {
        Weighting cost = graph::cost;
        Weighting time = graph::time;
        return new PathTree(
                graph, WeightedGraph.backward(graph, fastest ? time : cost, fastest ? cost : time), fastest, true);
    }

    /** Tells whether there are too many tasks for the search to come close to the optimum from any start. */
    public boolean isLarge() {
        return taskCount > MOST_TASKS_IF_SMALL;
    }

    /** Tells whether there are so many tasks that a first plan must do without what only improves it. */
    public boolean isHuge() {
        return taskCount > MOST_TASKS_UNLESS_HUGE;
    }

    public IntStream allTasks() {
        return IntStream.range(0, taskCount);
    }

    public BitSet everyTask() {
        BitSet all = new BitSet();
        all.set(0, taskCount);
        return all;
    }

    /** Returns the tasks that some lists of visits do. */
    public BitSet tasksOf(List<int[]> routes) {
        BitSet done = new BitSet();
        routes.stream().flatMapToInt(Arrays::stream).map(this::taskOf).forEach(done::set);
        return done;
    }

    public boolean isDepot(int visit) {
        return visit < firstVisit[0];
    }

    public int taskOf(int visit) {
        return visits[visit].task();
    }

    /** Returns the visit that does the same task the other way, or the same visit if there is none. */
    public int opposite(int visit) {
        return opposites[visit];
    }

    private int findOpposite(int index) {
        Visit visit = visits[index];
        if (!visit.isLink()) {
            return index;
        }
        for (int other = firstVisit[visit.task()]; other < firstVisit[visit.task() + 1]; other++) {
            if (visits[other].arc() == Arcs.reverse(visit.arc())
                    && visits[other].fastest() == visit.fastest()
                    && visits[other].refill() == visit.refill()) {
                return other;
            }
        }
        return index;
    }

    /** Returns the visits that do the same as some others, but for their refills. */
    public int[] withoutRefills(int[] route) {
        return Arrays.stream(route).map(this::withoutRefill).toArray();
    }

    private int withoutRefill(int index) {
        Visit visit = visits[index];
        int plain = visit.refills() ? firstVisit[visit.task()] : index;
        while (visits[plain].entry() != visit.entry()
                || visits[plain].workExit() != visit.workExit()
                || visits[plain].priority() != visit.priority()
                || visits[plain].fastest() != visit.fastest()) {
            plain++;
        }
        return plain;
    }

    /** Returns the visits to a task that do not refill. */
    public Stream<Visit> visitsOf(int task) {
        return Arrays.stream(visits, firstVisit[task], firstVisit[task + 1]).filter(visit -> !visit.refills());
    }

    /** Returns the least of some figure over the visits of a task that has any. */
    public long least(int task, ToLongFunction<Visit> figure) {
        return visitsOf(task).mapToLong(figure).min().orElseThrow();
    }

    /** Returns the link of a task that is no junction. */
    public int link(int task) {
        return Arcs.link(tasks.arc(task));
    }

    /** Returns the class of such a task. */
    public int priority(int task) {
        return hasPriorities ? problem.priority(link(task)) : 0;
    }

    /** Returns the classes that have any task, in order. */
    public int[] classes() {
        return allTasks()
                .filter(tasks::isLink)
                .map(this::priority)
                .distinct()
                .sorted()
                .toArray();
    }

    /** Returns a task's junction, or one end of its link. */
    public int oneEnd(int task) {
        return tasks.isLink(task) ? problem.network().tail(tasks.arc(task)) : tasks.junction(task);
    }

    public int otherEnd(int task) {
        return tasks.isLink(task) ? problem.network().head(tasks.arc(task)) : tasks.junction(task);
    }

    /** Returns the pieces into which the required links join the junctions. */
    public DisjointSets piecesOfWork() {
        DisjointSets pieces = new DisjointSets(streets.nodeCount());
        allTasks().forEach(task -> pieces.union(oneEnd(task), otherEnd(task)));
        return pieces;
    }

    public boolean hasWindow(int task) {
        return earliest[task] > 0 || latest[task] < INFINITE;
    }

    public long windowWidth(int task) {
        return latest[task] - earliest[task];
    }

    /** Returns the moment by which to put tasks in order, which is infinite for a task with no window. */
    public long dueTime(int task) {
        if (latest[task] == INFINITE) {
            return earliest[task] > 0 ? earliest[task] : INFINITE;
        }
        return (earliest[task] + latest[task]) / 2;
    }

    /** Tells whether so few tasks have a window that a good route without windows is worth starting from. */
    public boolean hasFewWindows() {
        return allTasks().filter(this::hasWindow).count() <= taskCount / TASKS_PER_WINDOW_IF_FEW;
    }

    /** Tells whether routes differ in nothing but their tasks, and have no limit but length and windows. */
    public boolean hasPlainVehicles() {
        return !hasLoads && !hasShifts && !problem.features().contains(Feature.VEHICLES);
    }

    /** Tells whether the plan is as few routes of limited length as will do, with no other limit on vehicles. */
    public boolean isForOutings() {
        return goal == Goal.FEWEST_ROUTES
                && hasPlainVehicles()
                && problem.mostRoutes().isEmpty();
    }

    /**
     * Returns the number of routes or, where it is free, a guess at how many the loads, lengths and shifts call for.
     */
    public int likelyRouteCount() {
        double loads = (double) Arrays.stream(demands).sum() / Math.max(1, vehicle.routeCapacity);
        double lengths = 0;
        double shifts = 0;
        for (int task = 0; task < taskCount && fleet.isCountFree; task++) {
            lengths += markUp() * visits[firstVisit[task]].cost() / Math.max(1, vehicle.maxLength);
            shifts += markUp() * visits[firstVisit[task]].time() / Math.max(1, vehicle.maxTime);
        }
        double needed = Math.ceil(Math.max(loads, Math.max(lengths, shifts)));
        return fleet.isCountFree ? (int) Math.max(1, Math.min(fleet.size(), needed)) : fleet.size();
    }

    /** Returns what a route with its deadheads typically takes, as a multiple of what its tasks take. */
    public double markUp() {
        return hasPriorities ? MARK_UP_WITH_PRIORITIES : MARK_UP;
    }

    /** Returns the problem of one plain route. It keeps the depots if all vehicles share them. */
    public ProblemBuilder plainRoute() {
        ProblemBuilder builder = problem.toBuilder().withoutFleetRules();
        return vehicle.isClosed
                ? builder.closedAt(vehicle.startJunction)
                : builder.between(vehicle.startJunction, vehicle.endJunction);
    }

    /** Returns the problem of one plain route that does only some of the tasks. */
    public ProblemBuilder requiringOnly(IntPredicate wanted) {
        ProblemBuilder builder = plainRoute();
        for (int task = 0; task < taskCount; task++) {
            if (tasks.isLink(task)) {
                int opposite = tasks.ofArc(Arcs.reverse(tasks.arc(task)));
                boolean oppositeWanted = opposite != Tasks.NONE && wanted.test(opposite);
                builder.required(link(task), wanted.test(task) || oppositeWanted);
                if (wanted.test(task) && !oppositeWanted && problem.needsBothDirections(link(task))) {
                    builder.requiredDirection(tasks.arc(task));
                }
            } else {
                builder.junctionRequired(tasks.junction(task), wanted.test(task));
            }
        }
        return builder;
    }
}
