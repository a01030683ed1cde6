package org.mcpp.fleet.construction;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.mcpp.api.Budget;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.moves.BestInsertion;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.Penalties;
import org.mcpp.fleet.routes.RouteEvaluator;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Stop;

/** Adds tasks to routes one by one, in a given order, each by a thorough {@link BestInsertion}. */
public final class SequentialInsertion {
    private static final int TASKS_PER_LOOK_AT_CLOCK = 64;

    final LinkedPlan plan;

    private final FleetModel model;
    private final BestInsertion insertion;

    public SequentialInsertion(SearchContext context, List<int[]> routes, double timeWarpPrice) {
        this(
                context,
                routes,
                new Penalties(INFINITE, context.model.hasWindows ? Penalties.STRICT : 1, timeWarpPrice, 0));
    }

    public SequentialInsertion(SearchContext context, List<int[]> routes, Penalties penalties) {
        model = context.model;
        plan = new LinkedPlan(context, routes);
        insertion = new BestInsertion(context, plan, new RouteEvaluator(context, penalties), true);
    }

    /** Returns the routes with the tasks added, or nothing if time ran out or one found no place. */
    public Optional<Candidate> add(int[] tasks, Budget budget) {
        return addEach(tasks, task -> insertion.insert(task, ends()), budget);
    }

    /** Does the same, but puts each task after one of the stops that the caller names, if any of them can take it. */
    Optional<Candidate> addAt(int[] tasks, IntFunction<List<Stop>> places, Budget budget) {
        return addEach(
                tasks,
                task -> insertion.insertAfterOneOf(places.apply(task), task) || insertion.insert(task, List.of()),
                budget);
    }

    private Optional<Candidate> addEach(int[] tasks, IntPredicate insert, Budget budget) {
        for (int i = 0; i < tasks.length; i++) {
            boolean outOfTime = model.isLarge() && (i + 1) % TASKS_PER_LOOK_AT_CLOCK == 0 && budget.isSpent();
            if (outOfTime || !insert.test(tasks[i]) || !plan.isConnected()) {
                return Optional.empty();
            }
            plan.commit();
        }
        return Optional.of(plan).filter(LinkedPlan::isConnected).map(LinkedPlan::snapshot);
    }

    /** Tasks that come in order of time often belong at the end of a route, or in a new one. */
    private List<Stop> ends() {
        List<Stop> ends = new ArrayList<>();
        for (int i = 0; model.hasWindows && i < plan.routes.length && (i == 0 || plan.routes[i - 1].size() > 0); i++) {
            ends.add(plan.routes[i].end.previous());
        }
        return ends;
    }
}
