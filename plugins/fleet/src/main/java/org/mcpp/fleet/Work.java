package org.mcpp.fleet;

import static org.mcpp.fleet.Ways.NONE;
import static org.mcpp.fleet.Ways.NO_ARC;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Timing;

/**
 * A problem as tasks, each with the {@link Visit}s that can do it. Visits that no route could make, even with nothing
 * else to do, are left out. Safe to share between threads.
 */
final class Work {
    private static final int MOST_TASKS_IF_SMALL = 200;
    private static final int TASKS_PER_WINDOW_IF_FEW = 8;

    final Problem problem;
    final Ways ways;
    final List<Task> tasks;
    final int taskCount;
    final Goal goal;
    final boolean cyclic;
    final boolean timed;
    final boolean ranked;

    /** Whether the times of paths need no reckoning of their own: they equal the costs, or there are no windows. */
    final boolean timeIsCost;

    /** The most that a route may cost, or {@link Ways#NONE}. */
    final long maxLength;

    /** The visits, task by task, and then the two that stand for a route's {@link #start} and {@link #end}. */
    final Visit[] visits;

    final int start;
    final int end;

    /** Where each task's visits begin, and after the last task where they end. */
    final int[] firstVisit;

    final long[] earliest;
    final long[] latest;

    /** The cost of the cheapest route that does a task alone, or {@link Ways#NONE}. */
    final long[] costAlone;

    /** The first time at which a route can be at a task. */
    final long[] soonest;

    final PathSearch cheapestFromStart;
    final PathSearch fastestFromStart;
    final PathSearch cheapestToEnd;

    /** The mean cost of a task, above zero: the yardstick for temperatures and penalties. */
    final double typicalCost;

    /** How much cost a unit of time is worth on average. */
    final double costPerTime;

    Work(Problem problem) {
        this.problem = problem;
        ways = Ways.of(problem);
        tasks = Task.allOf(problem);
        taskCount = tasks.size();
        goal = problem.goal();
        cyclic = problem.isCyclic();
        timed = problem.features().contains(Feature.TIME_WINDOWS);
        ranked = problem.features().contains(Feature.PRIORITIES);
        timeIsCost = !timed || Arrays.equals(ways.times, ways.costs);
        maxLength = Math.min(NONE, problem.maxLength().orElse(NONE));
        Timing timing = problem.timing();
        earliest = tasks.stream()
                .mapToLong(task -> task.isLink() ? timing.earliest(task.link()) : 0)
                .toArray();
        latest = tasks.stream()
                .mapToLong(task -> task.isLink() ? Math.min(NONE, timing.latest(task.link())) : NONE)
                .toArray();
        cheapestFromStart = new PathSearch(ways, false).from(ways.source()).finish();
        fastestFromStart =
                timed ? new PathSearch(ways, true).from(ways.source()).finish() : cheapestFromStart;
        cheapestToEnd = new PathSearch(ways.reversed(), false).from(ways.sink()).finish();
        double allCosts = Math.max(1, Arrays.stream(ways.costs).asDoubleStream().sum());
        costPerTime = allCosts
                / Math.max(1, Arrays.stream(ways.times).asDoubleStream().sum());
        firstVisit = new int[taskCount + 1];
        costAlone = new long[taskCount];
        soonest = new long[taskCount];
        List<Visit> found = findVisits();
        double meanVisit = found.stream()
                .mapToLong(Visit::cost)
                .filter(cost -> cost > 0)
                .average()
                .orElse(0);
        typicalCost = meanVisit > 0
                ? meanVisit
                : allCosts / Math.max(1, problem.network().arcCount());
        start = found.size();
        end = start + 1;
        found.add(new Visit(-1, ways.source(), ways.source(), NO_ARC, 0, 0, 0, false));
        found.add(new Visit(-1, ways.sink(), ways.sink(), NO_ARC, 0, 0, Problem.NO_PRIORITY, false));
        visits = found.toArray(Visit[]::new);
    }

    private List<Visit> findVisits() {
        Adjacency edgesOfArc = new Adjacency(problem.network().arcCount(), ways.arcs.length, edge -> ways.arcs[edge]);
        Adjacency nodesAt =
                new Adjacency(problem.network().junctionCount(), ways.nodeCount(), node -> ways.junctions[node]);
        int[] classes = ranked
                ? tasks.stream()
                        .filter(Task::isLink)
                        .mapToInt(task -> problem.priority(task.link()))
                        .distinct()
                        .sorted()
                        .toArray()
                : new int[] {0};
        boolean[] paces = paces();
        PathSearch wayBack = new PathSearch(ways, false);
        List<Visit> found = new ArrayList<>();
        for (int task = 0; task < taskCount; task++) {
            costAlone[task] = NONE;
            soonest[task] = NONE;
            for (boolean hurried : paces) {
                List<Visit> candidates = tasks.get(task).isLink()
                        ? linkVisits(task, edgesOfArc, hurried)
                        : junctionVisits(task, nodesAt, classes, hurried);
                for (Visit visit : candidates) {
                    if (admit(visit, wayBack)) {
                        found.add(visit);
                    }
                }
            }
            firstVisit[task + 1] = found.size();
        }
        return found;
    }

    /** Under windows a visit may be worth a dearer but faster approach, unless time is just cost in another unit. */
    private boolean[] paces() {
        if (!timed) {
            return new boolean[] {false};
        }
        if (timeIsCost) {
            return new boolean[] {true};
        }
        boolean proportional = IntStream.range(0, ways.costs.length)
                .allMatch(edge -> Math.abs(ways.times[edge] * costPerTime - ways.costs[edge])
                        <= 1e-3 * ways.costs[edge] + costPerTime);
        return proportional && isLarge() ? new boolean[] {true} : new boolean[] {false, true};
    }

    private List<Visit> linkVisits(int index, Adjacency edgesOfArc, boolean hurried) {
        Task task = tasks.get(index);
        int priority = ranked ? problem.priority(task.link()) : 0;
        List<Visit> found = new ArrayList<>();
        for (int arc : task.directed() ? new int[] {task.arc()} : new int[] {task.arc(), Arcs.reverse(task.arc())}) {
            for (int i = edgesOfArc.start(arc); i < edgesOfArc.end(arc); i++) {
                int edge = edgesOfArc.item(i);
                found.add(new Visit(
                        index,
                        ways.tails[edge],
                        ways.heads[edge],
                        arc,
                        ways.costs[edge],
                        ways.times[edge],
                        priority,
                        hurried));
            }
        }
        return found;
    }

    private List<Visit> junctionVisits(int index, Adjacency nodesAt, int[] classes, boolean hurried) {
        int junction = tasks.get(index).junction();
        List<Visit> found = new ArrayList<>();
        for (int i = nodesAt.start(junction); i < nodesAt.end(junction); i++) {
            int node = nodesAt.item(i);
            for (int priority : ways.mayStopAt(node) ? classes : new int[0]) {
                found.add(new Visit(index, node, node, NO_ARC, 0, 0, priority, hurried));
            }
        }
        return found;
    }

    /** Notes what a visit needs, and tells whether a route can make it. */
    private boolean admit(Visit visit, PathSearch wayBack) {
        long around = cyclic
                ? wayBack.from(visit.exit()).until(visit.entry()).cost(visit.entry())
                : cheapestFromStart.cost(visit.entry()) + cheapestToEnd.cost(visit.exit());
        if (around >= NONE) {
            return false;
        }
        int task = visit.task();
        costAlone[task] = Math.min(costAlone[task], around + visit.cost());
        long arrival = timeFromStart(visit);
        soonest[task] = Math.min(soonest[task], arrival);
        return around + visit.cost() <= maxLength && Math.max(arrival, earliest[task]) <= latest[task];
    }

    PathSearch approach(Visit visit) {
        return visit.hurried() ? fastestFromStart : cheapestFromStart;
    }

    long costFromStart(Visit visit) {
        return cyclic ? 0 : approach(visit).cost(visit.entry());
    }

    long timeFromStart(Visit visit) {
        return cyclic ? 0 : approach(visit).time(visit.entry());
    }

    long costToEnd(Visit visit) {
        return cyclic ? 0 : cheapestToEnd.cost(visit.exit());
    }

    /** Returns the cost of a route with nothing to do, which may still have to get from the start to the end. */
    long idleCost() {
        return cheapestFromStart.cost(ways.sink());
    }

    /** Tells whether there are too many tasks for the search to come close to the optimum from any start. */
    boolean isLarge() {
        return taskCount > MOST_TASKS_IF_SMALL;
    }

    int taskOf(int visit) {
        return visits[visit].task();
    }

    /** Returns the moment by which to put tasks in order, or {@link Ways#NONE} for a task with no window. */
    long dueTime(int task) {
        if (latest[task] == NONE) {
            return earliest[task] > 0 ? earliest[task] : NONE;
        }
        return (earliest[task] + latest[task]) / 2;
    }

    boolean hasWindow(int task) {
        return earliest[task] > 0 || latest[task] < NONE;
    }

    /** Tells whether so few tasks have a window that a good route without windows is worth starting from. */
    boolean hasFewWindows() {
        return IntStream.range(0, taskCount).filter(this::hasWindow).count() <= taskCount / TASKS_PER_WINDOW_IF_FEW;
    }

    /** Returns the problem of one plain route that does only some of the tasks. */
    ProblemBuilder requiringOnly(BitSet wanted) {
        ProblemBuilder builder = problem.toBuilder().withoutFleetRules();
        for (int index = 0; index < taskCount; index++) {
            Task task = tasks.get(index);
            if (task.isLink()) {
                builder.required(task.link(), wanted.get(index));
            } else {
                builder.junctionRequired(task.junction(), wanted.get(index));
            }
        }
        return builder;
    }

    String name(int task) {
        return tasks.get(task).name(problem.network());
    }

    /** Returns a cost as the user wrote costs. */
    String amount(long cost) {
        return problem.network().scale().toDecimal(cost).toPlainString()
                + (problem.network().isInMetres() ? " m" : "");
    }
}
