package org.mcpp.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;

/**
 * One run of a {@link RouteSolver}: the problem, the budget, and the best solution and bound so far. Several solvers
 * may work on a run at once and see each other's results. Safe to share between threads.
 *
 * <p>{@link #forSolver}, {@link #delegatingTo} and {@link #withBoundsTo} are for code that runs solvers, such as the
 * engine or a test.
 */
public final class RouteRequest {
    private final Problem problem;
    private final Budget budget;
    private final Incumbent incumbent;
    private final String solver;
    private final @Nullable Consumer<RouteRequest> delegate;
    private final BoundReceivers bounds;

    private record BoundReceivers(LongConsumer objective, IntConsumer routeCount) {}

    private RouteRequest(
            Problem problem,
            Budget budget,
            Incumbent incumbent,
            String solver,
            @Nullable Consumer<RouteRequest> delegate,
            BoundReceivers bounds) {
        this.bounds = bounds;
        this.problem = problem;
        this.budget = budget;
        this.incumbent = incumbent;
        this.solver = solver;
        this.delegate = delegate;
    }

    /** Starts a run that ends with its budget or with a proof. */
    public static RouteRequest of(Problem problem, Budget budget) {
        return of(problem, budget, 0, new SolveListener() {});
    }

    /** Starts a run that also ends once its solution is at most {@code gapPercent} percent above its bound. */
    public static RouteRequest of(Problem problem, Budget budget, double gapPercent, SolveListener listener) {
        Incumbent incumbent = new Incumbent(problem.routeCount().orElse(1), gapPercent, listener);
        return new RouteRequest(
                problem,
                budget.stoppingWhen(incumbent::isGoodEnough),
                incumbent,
                "",
                null,
                new BoundReceivers(incumbent::offerBound, incumbent::offerRouteCountBound));
    }

    /** Returns a view of the same run for one solver, with a budget derived from {@link #budget()}. */
    public RouteRequest forSolver(String id, Budget share) {
        return new RouteRequest(problem, share, incumbent, id, delegate, bounds);
    }

    /** Returns a view of the same run in which {@link #delegate} calls the given code. */
    public RouteRequest delegatingTo(Consumer<RouteRequest> solvers) {
        return new RouteRequest(problem, budget, incumbent, solver, solvers, bounds);
    }

    /** Returns a view of the same run whose offers of bounds go to the given code, and leave the run as it is. */
    public RouteRequest withBoundsTo(LongConsumer objective, IntConsumer routeCount) {
        return new RouteRequest(
                problem, budget, incumbent, solver, delegate, new BoundReceivers(objective, routeCount));
    }

    /** Returns the problem. */
    public Problem problem() {
        return problem;
    }

    /** Returns the budget. It is also spent once the solution is proven good enough. */
    public Budget budget() {
        return budget;
    }

    /**
     * Checks routes, and keeps them if they are the best so far.
     *
     * @return whether they were kept
     * @throws IllegalArgumentException if they are illegal, or disprove the bound
     */
    public boolean offer(List<Route> routes) {
        return incumbent.offer(solver, Solution.of(problem, routes));
    }

    /**
     * Reports a proven bound on the {@link Solution#objective()} of the best possible solution, in units. The engine
     * keeps a third party's bounds apart until the run ends, and then shows them under that solver's name.
     *
     * @throws IllegalArgumentException if the best solution disproves it
     */
    public void offerBound(long bound) {
        bounds.objective().accept(bound);
    }

    /**
     * Reports a proof that no solution has fewer routes than this.
     *
     * @throws IllegalArgumentException if the best solution disproves it
     */
    public void offerRouteCountBound(int bound) {
        bounds.routeCount().accept(bound);
    }

    /** Returns how many routes every solution is so far proven to need. */
    public int routeCountBound() {
        return incumbent.routeCountBound();
    }

    /** Returns the best solution so far, from any solver. */
    public Optional<Solution> best() {
        return incumbent.best();
    }

    /** Returns the id of the solver that found {@link #best()}, or the empty string. */
    public String bestSolver() {
        return incumbent.finder();
    }

    /** Returns the highest bound so far, from any solver. */
    public OptionalLong lowerBound() {
        return incumbent.lowerBound();
    }

    /** Tells the user something. */
    public void warn(String message) {
        incumbent.listener().warned(message);
    }

    /**
     * Has the best installed solvers work on another run, usually of a simpler problem, such as this one without its
     * turn rules. That run has no solution afterwards if no solver applies. With a spent budget it gets just a first
     * route. Deep in a chain of delegations, the engine passes over the solvers that are waiting for the answer.
     *
     * @throws NoRouteException if the other problem has no solution, as when no one route can join its work
     */
    public void delegate(RouteRequest other) {
        if (delegate != null) {
            delegate.accept(other.delegatingTo(delegate));
        }
    }
}
