package org.mcpp.fleet.construction;

import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mcpp.api.Budget;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.LinkedRoute;
import org.mcpp.fleet.routes.Penalties;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Stop;

/**
 * Meets a few time windows among many other tasks. The routes keep their order, and each task with a window is done on
 * a detour from the nearest place where a route is at the right time.
 *
 * <p><b>Complexity.</b> For each window, one pass along the routes and one search of the streets.
 */
final class WindowDetours {
    private static final int PLACES_TRIED = 6;

    /** A narrow window is seldom hit, so a detour may wait some multiple of the time that it takes to get there. */
    private static final int WAIT_PER_APPROACH = 4;

    private final SearchContext context;
    private final FleetModel model;
    private final double usable;

    /** @param usable the share of each window to aim for; the rest is left for the delay that other detours cause */
    WindowDetours(SearchContext context, double usable) {
        this.context = context;
        this.usable = usable;
        model = context.model;
    }

    /** Returns the routes with such detours, or nothing if time ran out or a task found no place. */
    Optional<Candidate> in(Candidate given, Budget budget) {
        List<int[]> others = given.routes().stream()
                .map(route -> Arrays.stream(route)
                        .filter(visit -> !model.hasWindow(model.taskOf(visit)))
                        .toArray())
                .toList();
        int[] urgentFirst = sorted(model.allTasks().filter(model::hasWindow), this::target);
        SequentialInsertion insertion = new SequentialInsertion(context, others, Penalties.STRICT);
        return insertion.addAt(urgentFirst, task -> placesInTime(insertion.plan, task), budget);
    }

    private long target(int task) {
        return model.earliest[task] + (long) (usable * model.windowWidth(task));
    }

    private List<Stop> placesInTime(LinkedPlan plan, int task) {
        Map<LinkedRoute, Stop> tooEarly = new LinkedHashMap<>();
        Arrays.stream(plan.routes).forEach(route -> tooEarly.put(route, route.start));
        List<Stop> inTime = new ArrayList<>();
        context.nearTasks.visitOutward(task, (other, distance) -> {
            Stop stop = plan.stops[other];
            double approach = distance / model.costPerTime;
            if (!stop.isRouted() || !mayFollow(stop, task) || departure(stop) + approach > target(task)) {
                return true;
            }
            if (departure(stop) + (1 + WAIT_PER_APPROACH) * approach >= model.earliest[task]) {
                inTime.add(stop);
            } else {
                tooEarly.merge(
                        stop.route(), stop, (known, found) -> departure(found) > departure(known) ? found : known);
            }
            return inTime.size() < PLACES_TRIED;
        });
        return inTime.isEmpty() ? List.copyOf(tooEarly.values()) : inTime;
    }

    private static long departure(Stop stop) {
        return stop.route().scheduleUpTo(stop).departure();
    }

    private boolean mayFollow(Stop stop, int task) {
        return model.visits[stop.visit()].priority() <= model.priority(task)
                && model.priority(task) <= model.visits[stop.next().visit()].priority();
    }
}
