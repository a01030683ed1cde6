package org.mcpp.fleet.routes;

import org.mcpp.model.Goal;

/**
 * The figures by which plans are ranked.
 *
 * @param violation how badly the routes break their limits, in units of cost; 0 if they are feasible
 */
public record Objective(Goal goal, double violation, int routeCount, long longest, long total) {
    public boolean isBetterThan(Objective other) {
        if (violation != other.violation) {
            return violation < other.violation;
        }
        if (routeCount != other.routeCount) {
            return routeCount < other.routeCount;
        }
        if (goal == Goal.SHORTEST_LONGEST_ROUTE && longest != other.longest) {
            return longest < other.longest;
        }
        return total < other.total;
    }
}
