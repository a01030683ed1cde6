package org.mcpp.fleet.routes;

import java.util.List;
import org.mcpp.fleet.deadhead.RouteBuilder;
import org.mcpp.model.Route;

/** Routes as lists of visits. They keep to the priorities, but may break time windows or the length limit. */
public record Candidate(List<int[]> routes, Objective objective) {
    public boolean isFeasible() {
        return objective.violation() == 0;
    }

    public boolean isBetterThan(Candidate other) {
        return objective.isBetterThan(other.objective);
    }

    /** Returns the routes arc by arc. */
    public List<Route> spellOut(SearchContext context) {
        return routes.stream()
                .map(visits -> RouteBuilder.along(visits, context.deadheads))
                .toList();
    }
}
