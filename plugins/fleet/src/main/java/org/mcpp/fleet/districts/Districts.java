package org.mcpp.fleet.districts;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.TaskGraph;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.TaskPositions;
import org.mcpp.graph.Adjacency;
import org.mcpp.model.Goal;
import org.mcpp.search.Workers;

/**
 * Shares the tasks out among connected, compact districts of about equal work: cluster first, route second.
 *
 * <p><b>Contract.</b> It keeps the best of several {@link Partition}s. Their number depends on the problem's size
 * alone, so the result depends on neither the clock nor the number of threads, unless the budget ends first.
 */
public final class Districts {
    /** Smaller districts are all border. */
    private static final int FEWEST_TASKS_EACH = 8;

    /** The partitions together sort about this many tasks into districts. */
    private static final int TASKS_IN_ALL_TRIES = 26_000;

    private static final int MOST_TRIES = 16;
    private static final int ROUNDS = 30;

    private Districts() {}

    /** Returns the graph on which to form districts, or nothing for a problem that keeps the pure objective. */
    public static Optional<TaskGraph> graphFor(SearchContext context) {
        FleetModel model = context.model;
        boolean wanted = model.goal == Goal.SHORTEST_LONGEST_ROUTE
                && context.hasPositions
                && !model.hasWindows
                && model.taskCount
                        >= FEWEST_TASKS_EACH * model.problem.routeCount().orElseThrow();
        return wanted ? Optional.of(new TaskGraph(model)).filter(TaskGraph::isConnected) : Optional.empty();
    }

    /** Returns the visits of a giant tour district by district, each in the tour's order. */
    public static List<int[]> of(int[] tour, SearchContext context, TaskGraph graph, Budget budget) {
        FleetModel model = context.model;
        int count = model.problem.routeCount().orElseThrow();
        Workload workload = new Workload(context, graph, List.of(tour));
        TaskPositions positions = new TaskPositions(model);
        Partition[] tries = new Partition[Math.max(1, Math.min(MOST_TRIES, TASKS_IN_ALL_TRIES / model.taskCount))];
        AtomicInteger taken = new AtomicInteger();
        Workers.run(Math.min(budget.threads(), tries.length), () -> {
            Bisection bisection = new Bisection(model, graph, positions, workload);
            for (int i = taken.getAndIncrement(); i < tries.length; i = taken.getAndIncrement()) {
                if (i == 0 || !budget.isSpent()) {
                    SplittableRandom random = new SplittableRandom(MOST_TRIES * budget.seed() + i);
                    tries[i] = new Partition(graph, bisection, model.taskCount, count, random);
                    tries[i].improve(ROUNDS, budget);
                }
            }
        });
        Partition best = Arrays.stream(tries)
                .filter(Objects::nonNull)
                .min(Comparator.comparingDouble(Partition::price))
                .orElseThrow();
        Adjacency steps = new Adjacency(count, tour.length, step -> best.districtOf(model.taskOf(tour[step])));
        return IntStream.range(0, count)
                .mapToObj(district -> Arrays.stream(steps.items(district))
                        .map(step -> tour[step])
                        .toArray())
                .toList();
    }
}
