package org.mcpp.fleet.districts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.mcpp.api.Budget;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.TaskGraph;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.TaskPositions;
import org.mcpp.search.Workers;

/**
 * Shares the tasks out among connected, compact districts of about equal work: cluster first, route second.
 *
 * <p><b>Contract.</b> It ranks several {@link Partition}s. Their number depends on the problem's size
 * alone, so the result depends on neither the clock nor the number of threads, unless the budget is short.
 */
public final class Districts {
    /** Smaller districts are all border. */
    private static final int FEWEST_TASKS_EACH = 8;

    private static final int FEWEST_TASKS_EACH_AS_A_START = 100;

    /** The partitions together sort about this many tasks into districts. */
    private static final int TASKS_IN_ALL_TRIES = 26_000;

    private static final int MOST_TRIES = 16;
    private static final int SWEEPS_PER_CUT = 6;
    private static final int SWEEPS_IN_HASTE = 2;
    private static final int ROUNDS = 30;

    /** Better borders delay the first plan, so a huge problem gets them only if it has this much time. */
    private static final long NANOS_PER_TASK = 300_000;

    private Districts() {}

    /**
     * Returns the graph on which to form districts, or nothing for a problem that keeps the pure objective. Where the
     * number of routes is free they are only a start, for long routes that a cut tour would leave in scattered classes.
     */
    public static Optional<TaskGraph> graphFor(FleetModel model) {
        int count = model.likelyRouteCount();
        boolean asStart = model.hasPriorities && !model.isForOutings() && count > 1;
        boolean wanted = new TaskPositions(model).known
                && !model.hasWindows
                && (model.fleet.isCountFree
                        ? asStart && model.taskCount >= FEWEST_TASKS_EACH_AS_A_START * count
                        : model.taskCount >= FEWEST_TASKS_EACH * count);
        return wanted ? Optional.of(new TaskGraph(model)).filter(TaskGraph::isConnected) : Optional.empty();
    }

    /**
     * Returns ways to share out the visits of a giant tour, the most promising first. Only a small problem, whose
     * estimates are the least sure, gets more than one.
     */
    public static List<List<int[]>> of(int[] tour, SearchContext context, TaskGraph graph, Budget budget) {
        FleetModel model = context.model;
        int count = model.likelyRouteCount();
        return partitions(model, graph, Workload.along(tour, context, graph), budget).stream()
                .map(partition -> DistrictTours.of(model, tour, count, partition::districtOf))
                .toList();
    }

    /** Returns the tasks of each district, before there is a giant tour to tell how much work each makes. */
    public static List<int[]> guessed(FleetModel model, TaskGraph graph, Budget budget) {
        return partitions(model, graph, Workload.guessed(model, graph), budget)
                .get(0)
                .districts();
    }

    private static List<Partition> partitions(FleetModel model, TaskGraph graph, Workload workload, Budget budget) {
        int count = model.likelyRouteCount();
        TaskPositions positions = new TaskPositions(model);
        Partition[] tries = new Partition[Math.max(1, Math.min(MOST_TRIES, TASKS_IN_ALL_TRIES / model.taskCount))];
        boolean hasty = model.isHuge() && Budgets.nanosLeft(budget) < NANOS_PER_TASK * model.taskCount;
        int sweeps = hasty ? SWEEPS_IN_HASTE : SWEEPS_PER_CUT;
        AtomicInteger taken = new AtomicInteger();
        Workers.run(Math.min(budget.threads(), tries.length), () -> {
            List<Bisection> bisections = Stream.generate(() -> new Bisection(model, graph, positions, workload))
                    .limit(tries.length == 1 ? Math.min(budget.threads(), sweeps) : 1)
                    .toList();
            for (int i = taken.getAndIncrement(); i < tries.length; i = taken.getAndIncrement()) {
                if (i == 0 || !budget.isSpent()) {
                    SplittableRandom random = new SplittableRandom(MOST_TRIES * budget.seed() + i);
                    tries[i] = new Partition(graph, bisections, model.taskCount, count, sweeps, random);
                    tries[i].improve(hasty ? 0 : ROUNDS, budget);
                }
            }
        });
        return Arrays.stream(tries)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingDouble(Partition::price))
                .limit(tries.length == MOST_TRIES ? MOST_TRIES : 1)
                .toList();
    }
}
