package org.mcpp.fleet;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.fleet.Round.Aim;

/**
 * Plans routes afresh, narrowest windows first. Those few tasks decide where a route must be when, and on their own
 * they are easy to reorder. Once the rest is packed around them, no run of small changes can do it. So the tasks come
 * in levels, each twice the size of the last, with a round of annealing after each.
 */
final class Regrower {
    private static final int HALVINGS = 4;
    private static final double FIRST_HEAT = 1.3;
    private static final double LAST_HEAT = 0.6;
    private static final double LATENESS_PRICE = 0.7;
    private static final double LATENESS_PRICE_OF_INSERTING = 2;

    /** The steps for each task in an early level, as a share of those in the last. */
    private static final double EARLY_EFFORT = 0.5;

    private final Workbench bench;
    private final List<Integer> narrowestFirst;

    Regrower(Workbench bench) {
        this.bench = bench;
        Work work = bench.work;
        narrowestFirst = IntStream.range(0, work.taskCount)
                .boxed()
                .sorted(Comparator.comparingLong(task -> work.latest[task] - work.earliest[task]))
                .toList();
    }

    /** Returns new routes, which may be late, or nothing if time ran out or some task found no place. */
    Optional<Draft> grow(int routeCount, long stepsPerTask, Budget budget) {
        Optional<Draft> grown = Optional.empty();
        int placed = 0;
        for (int halvings = HALVINGS; halvings >= 0; halvings--) {
            int size = Math.max(1, narrowestFirst.size() >> halvings);
            Workbench level = bench.without(narrowestFirst.subList(size, narrowestFirst.size()));
            Round round = roundFor(halvings, stepsPerTask * size, budget);
            List<int[]> routes = grown.map(Draft::routes).orElse(Collections.nCopies(routeCount, new int[0]));
            grown = new Filler(level, routes, LATENESS_PRICE_OF_INSERTING)
                    .add(narrowestFirst.subList(placed, size), budget)
                    .map(start -> new Annealer(level, start, round, 0).run(interim -> {}));
            if (grown.isEmpty()) {
                break;
            }
            placed = size;
        }
        return grown;
    }

    private Round roundFor(int halvings, long steps, Budget budget) {
        // The fewer the tasks, the longer the legs between them.
        double stretch = Math.sqrt(1 << halvings);
        Cooling cooling = Cooling.forWindows(stretch * FIRST_HEAT, stretch * LAST_HEAT, LATENESS_PRICE);
        if (halvings == 0) {
            return new Round(Aim.BECOME_LEGAL, steps, budget, cooling);
        }
        // A level that is merely legal would leave no time for the tasks to come.
        Budget share = Budgets.share(budget, EARLY_EFFORT / (1 << halvings));
        return new Round(Aim.LOWER_TOTAL, (long) (EARLY_EFFORT * steps), share, cooling);
    }
}
