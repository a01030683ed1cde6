package org.mcpp.fleet.search;

import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.mcpp.api.Budget;
import org.mcpp.fleet.construction.SequentialInsertion;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.SearchContext;

/**
 * Plans routes afresh, narrowest time windows first. Those few tasks decide where a route must be when, and on their
 * own they are easy to reorder. Once the rest is packed around them, no run of small moves can do it. So the tasks come
 * in levels, each twice the size of the last, with a round of annealing after each.
 */
final class MultilevelInsertion {
    private static final int HALVINGS = 4;
    private static final double FIRST_TEMPERATURE = 1.3;
    private static final double LAST_TEMPERATURE = 0.6;
    private static final double PENALTY = 0.7;
    private static final double PENALTY_WHILE_INSERTING = 2;

    /** The steps for each task in an early level, as a share of those in the last. */
    private static final double EARLY_EFFORT = 0.5;

    private MultilevelInsertion() {}

    /** Returns new routes, which may be late, or nothing if time ran out or some task found no place. */
    static Optional<Candidate> plan(SearchContext context, int routeCount, long stepsPerTask, Budget budget) {
        int[] narrowestFirst = sorted(context.model.allTasks(), context.model::windowWidth);
        Optional<Candidate> planned = Optional.empty();
        BitSet placed = new BitSet();
        for (int halvings = HALVINGS; halvings == HALVINGS || (halvings >= 0 && planned.isPresent()); halvings--) {
            int size = Math.max(1, narrowestFirst.length >> halvings);
            int[] added = Arrays.copyOfRange(narrowestFirst, placed.cardinality(), size);
            Arrays.stream(added).forEach(placed::set);
            SearchContext level = halvings == 0 ? context : context.restrictedTo(placed);
            Round round = roundFor(halvings, stepsPerTask * size, budget);
            List<int[]> routes = planned.map(Candidate::routes).orElse(Collections.nCopies(routeCount, new int[0]));
            planned = new SequentialInsertion(level, routes, PENALTY_WHILE_INSERTING)
                    .add(added, budget)
                    .map(start -> new FleetAnnealer(level, start.routes(), placed, round, 0).run(interim -> {}));
        }
        return planned;
    }

    private static Round roundFor(int halvings, long steps, Budget budget) {
        // The fewer the tasks, the longer the deadheads between them.
        double first = Math.sqrt(1 << halvings) * FIRST_TEMPERATURE;
        double last = Math.sqrt(1 << halvings) * LAST_TEMPERATURE;
        if (halvings == 0) {
            return Round.forWindows(Round.Aim.BECOME_FEASIBLE, steps, budget, first, last, PENALTY);
        }
        // A level that is merely feasible would leave no time for the tasks to come.
        Budget share = Budgets.share(budget, EARLY_EFFORT / (1 << halvings));
        return Round.forWindows(Round.Aim.LOWER_TOTAL, (long) (EARLY_EFFORT * steps), share, first, last, PENALTY);
    }
}
