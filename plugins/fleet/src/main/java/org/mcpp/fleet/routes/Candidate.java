package org.mcpp.fleet.routes;

import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.fleet.deadhead.RouteBuilder;
import org.mcpp.fleet.model.Fleet;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.model.Route;

/** Routes as lists of visits, by {@link Fleet} slot. They keep to the priorities, but may break any limit. */
public record Candidate(List<int[]> routes, Objective objective) {
    public boolean isFeasible() {
        return objective.violation() == 0;
    }

    public boolean isBetterThan(Candidate other) {
        return objective.isBetterThan(other.objective);
    }

    /** Returns the position of each task's route. */
    public int[] slotOfEachTask(FleetModel model) {
        int[] slots = new int[model.taskCount];
        for (int slot = 0; slot < routes.size(); slot++) {
            for (int visit : routes.get(slot)) {
                slots[model.taskOf(visit)] = slot;
            }
        }
        return slots;
    }

    /** Returns the routes arc by arc. */
    public List<Route> spellOut(SearchContext context) {
        return IntStream.range(0, routes.size())
                .filter(slot -> routes.get(slot) != Fleet.UNUSED)
                .mapToObj(slot -> RouteBuilder.along(routes.get(slot), context.model.fleet.at(slot), context.deadheads))
                .toList();
    }
}
