package org.mcpp.fleet.routes;

import org.mcpp.model.Goal;

/**
 * The figures by which plans are ranked.
 *
 * @param violation how badly the routes break their limits, in units of cost; 0 if they are feasible
 * @param borders the price of the {@link Borders} between districts, which all routes share; 0 without districts
 */
public record Objective(Goal goal, double violation, int routeCount, long longest, long total, long borders) {
    public boolean isBetterThan(Objective other) {
        if (violation != other.violation) {
            return violation < other.violation;
        }
        if (goal == Goal.LEAST_TOTAL && total != other.total) {
            return total < other.total;
        }
        if (routeCount != other.routeCount) {
            return routeCount < other.routeCount;
        }
        if (goal == Goal.SHORTEST_LONGEST_ROUTE && longestWithBorders() != other.longestWithBorders()) {
            return longestWithBorders() < other.longestWithBorders();
        }
        return total + borders < other.total + other.borders;
    }

    /** Borders count half here, since the search too prices the longest route at about twice its cost. */
    private long longestWithBorders() {
        return longest + borders / (2L * routeCount);
    }
}
