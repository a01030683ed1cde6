package org.mcpp.model;

import java.util.List;

/** Routes that the {@link PlanChecker} has passed, with their cost. Immutable. */
public final class Solution {
    private static final int FAULTS_NAMED = 3;

    private final Problem problem;
    private final List<Route> routes;
    private final long cost;

    private Solution(Problem problem, List<Route> routes) {
        this.problem = problem;
        this.routes = routes;
        cost = routes.stream().mapToLong(route -> route.cost(problem)).reduce(0, Math::addExact);
    }

    /**
     * Checks routes and prices them.
     *
     * @throws IllegalArgumentException if they do not solve the problem; the message gives the first faults
     */
    public static Solution of(Problem problem, List<Route> routes) {
        List<Route> frozen = List.copyOf(routes);
        List<String> faults = PlanChecker.check(problem, frozen);
        if (!faults.isEmpty()) {
            throw new IllegalArgumentException("The route is illegal: "
                    + String.join("; ", faults.subList(0, Math.min(FAULTS_NAMED, faults.size()))));
        }
        return new Solution(problem, frozen);
    }

    /** Returns the problem that was solved. */
    public Problem problem() {
        return problem;
    }

    /** Returns the routes. */
    public List<Route> routes() {
        return routes;
    }

    /** Returns the sum of the routes' costs in units, turns included. */
    public long cost() {
        return cost;
    }

    /** Returns the amount that is minimised and that lower bounds speak of. For one route it is the cost. */
    public long objective() {
        return cost;
    }

    /** Tells whether this solves the same problem strictly better than another. */
    public boolean isBetterThan(Solution other) {
        return objective() < other.objective();
    }
}
