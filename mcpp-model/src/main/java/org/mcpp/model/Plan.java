package org.mcpp.model;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** What a run gives to its user: a checked solution, what is proven about it and what it leaves out. Immutable. */
public final class Plan {
    private final Solution solution;
    private final String solver;
    private final Duration time;
    private final OptionalLong lowerBound;
    private final int routeCountBound;
    private final List<Uncovered> uncovered;
    private final Optional<String> boundAuthor;

    private Plan(
            Solution solution,
            String solver,
            Duration time,
            OptionalLong lowerBound,
            int routeCountBound,
            List<Uncovered> uncovered,
            Optional<String> boundAuthor) {
        this.boundAuthor = boundAuthor;
        this.solution = solution;
        this.solver = solver;
        this.time = time;
        this.lowerBound = lowerBound;
        this.routeCountBound = routeCountBound;
        this.uncovered = uncovered;
    }

    /** Returns a plan with no bound that leaves nothing out. */
    public static Plan of(Solution solution, String solver, Duration time) {
        return new Plan(
                solution,
                solver,
                time,
                OptionalLong.empty(),
                solution.problem().routeCount().orElse(1),
                List.of(),
                Optional.empty());
    }

    /**
     * Returns this plan with a proven bound on the objective.
     *
     * @throws IllegalArgumentException if the plan itself disproves the bound
     */
    public Plan withLowerBound(long bound) {
        if (bound > solution.objective()) {
            throw new IllegalArgumentException(
                    "The bound %s lies above a solution of %s".formatted(bound, solution.objective()));
        }
        return new Plan(solution, solver, time, OptionalLong.of(bound), routeCountBound, uncovered, boundAuthor);
    }

    /**
     * Returns this plan with a proof that no solution has fewer routes than this.
     *
     * @throws IllegalArgumentException if the plan itself has fewer
     */
    public Plan withRouteCountBound(int bound) {
        if (bound > solution.routes().size()) {
            throw new IllegalArgumentException("The bound of %s routes lies above a solution with %s"
                    .formatted(bound, solution.routes().size()));
        }
        return new Plan(solution, solver, time, lowerBound, Math.max(bound, routeCountBound), uncovered, boundAuthor);
    }

    /** Returns this plan with a list of what was asked for but is no longer required in the solution's problem. */
    public Plan withUncovered(List<Uncovered> leftOut) {
        return new Plan(solution, solver, time, lowerBound, routeCountBound, List.copyOf(leftOut), boundAuthor);
    }

    /** Returns this plan with a {@link #boundAuthor()}. */
    public Plan withBoundAuthor(String solverId) {
        return new Plan(solution, solver, time, lowerBound, routeCountBound, uncovered, Optional.of(solverId));
    }

    /** Returns the id of a third party's solver, if the bounds, and so {@link #isOptimal}, rest on its word alone. */
    public Optional<String> boundAuthor() {
        return boundAuthor;
    }

    /** Returns the routes, their cost and their problem. */
    public Solution solution() {
        return solution;
    }

    /** Returns the id of the solver that found the routes. */
    public String solver() {
        return solver;
    }

    /** Returns the time spent solving, without reading and writing. */
    public Duration time() {
        return time;
    }

    /** Returns the proven bound on the objective in units, if there is one. */
    public OptionalLong lowerBound() {
        return lowerBound;
    }

    /** Returns how many routes every solution is proven to need. */
    public int routeCountBound() {
        return routeCountBound;
    }

    /** Tells whether the objective, and the number of routes if that counts before it, is proven to be the least. */
    public boolean isOptimal() {
        return lowerBound.isPresent()
                && lowerBound.getAsLong() == solution.objective()
                && (routeCountBound == solution.routes().size()
                        || solution.problem().goal() == Goal.LEAST_TOTAL);
    }

    /** Returns what was asked for but left out. */
    public List<Uncovered> uncovered() {
        return uncovered;
    }
}
