package org.mcpp.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Routes that the {@link PlanChecker} has passed, with their cost. Immutable. */
public final class Solution {
    private static final int FAULTS_NAMED = 3;

    private final Problem problem;
    private final List<Route> routes;
    private final long cost;
    private final long longest;

    private Solution(Problem problem, List<Route> routes) {
        this.problem = problem;
        this.routes = routes;
        long[] costs = routes.stream().mapToLong(route -> route.cost(problem)).toArray();
        cost = Arrays.stream(costs).reduce(0, Math::addExact);
        longest = Arrays.stream(costs).max().orElse(0);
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

    /** Returns the cost in units of the most costly route. */
    public long longest() {
        return longest;
    }

    /** Returns when all routes have finished each class, in units of time, {@link Problem#NO_PRIORITY} last. */
    public SortedMap<Integer, Long> classFinishes() {
        SortedMap<Integer, Long> finishes = new TreeMap<>();
        for (Route route : routes) {
            Schedule.of(problem, route).classFinishes().forEach((rank, time) -> finishes.merge(rank, time, Math::max));
        }
        return Collections.unmodifiableSortedMap(finishes);
    }

    /**
     * Returns the amount in units that lower bounds speak of: the longest route for {@link
     * Goal#SHORTEST_LONGEST_ROUTE}, and otherwise the total cost. For {@link Goal#FEWEST_ROUTES} the number of routes
     * counts before it, and has a bound of its own.
     */
    public long objective() {
        return problem.goal() == Goal.SHORTEST_LONGEST_ROUTE ? longest : cost;
    }

    /** Tells whether this solves the same problem strictly better than another, by the problem's {@link Goal}. */
    public boolean isBetterThan(Solution other) {
        if (problem.goal() == Goal.LEAST_TOTAL && cost != other.cost) {
            return cost < other.cost;
        }
        if (routes.size() != other.routes.size()) {
            return routes.size() < other.routes.size();
        }
        return objective() == other.objective() ? cost < other.cost : objective() < other.objective();
    }
}
