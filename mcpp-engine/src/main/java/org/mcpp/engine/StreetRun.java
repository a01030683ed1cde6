package org.mcpp.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.api.SolveListener;
import org.mcpp.engine.options.ProblemOptions;
import org.mcpp.engine.reach.Reachability;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.graph.moves.PassExpansion;
import org.mcpp.graph.moves.PlanStraightener;
import org.mcpp.model.Goal;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Solution;
import org.mcpp.model.Uncovered;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One run on a street problem: leaves out what cannot be reached, runs the solvers and makes the plan. */
final class StreetRun implements SolveListener {
    private static final Logger LOG = LoggerFactory.getLogger(StreetRun.class);

    private final long startNanos = System.nanoTime();
    private final Input input;
    private final SolveSettings settings;
    private final Consumer<String> warnings;
    private final Dispatcher dispatcher;
    /** Turns what the solvers find, with each pass as a link of its own, into a solution of the user's problem. */
    private volatile UnaryOperator<Solution> restore = UnaryOperator.identity();

    private volatile boolean over;
    private volatile Duration reductionTime = Duration.ZERO;

    StreetRun(Registry registry, Input input, SolveSettings settings, Consumer<String> warnings) {
        this.input = input;
        this.settings = settings;
        this.warnings = warnings;
        dispatcher = new Dispatcher(registry, input, settings.solver, this::warned);
    }

    /**
     * Returns the work that no route can reach.
     *
     * @throws NoRouteException if there is some and the user has not agreed to skip it, or if it is all the work
     */
    static List<Uncovered> skipped(Input input, Problem problem) {
        List<Uncovered> leftOut = Reachability.unreachable(problem);
        if (leftOut.isEmpty()) {
            return leftOut;
        }
        String list = listOf(problem, leftOut);
        if (leftOut.size() == workCount(problem)) {
            throw new NoRouteException(
                    input.about("a route can reach none of the work:" + list + "\nChoose another --start or --end"),
                    leftOut);
        }
        if (!ProblemOptions.skipsUnreachable(problem, input.options)) {
            throw new NoRouteException(
                    input.about("no route covers everything:" + list + "\nTo cover the rest, add --unreachable skip"),
                    leftOut);
        }
        return leftOut;
    }

    private static String listOf(Problem problem, List<Uncovered> items) {
        return "\n  " + String.join("\n  ", Amounts.byReason(problem.network(), items));
    }

    private static long workCount(Problem problem) {
        return IntStream.range(0, problem.network().linkCount())
                        .filter(problem::isRequired)
                        .count()
                + IntStream.range(0, problem.network().junctionCount())
                        .filter(problem::isJunctionRequired)
                        .count();
    }

    Result solve(Problem whole) {
        Optional<Installed<RouteSolver>> named = dispatcher.namedRouteSolver(time -> reductionTime = time);
        Budget budget = forSearch(
                whole,
                settings.start(named.map(solver -> solver.ask(solver.plugin()::isAnytime))
                        .orElse(true)));
        try {
            List<Uncovered> leftOut;
            try {
                leftOut = skipped(input, whole);
            } catch (NoRouteException refusal) {
                return solveInPieces(whole, refusal, named, budget);
            }
            return solveWithout(whole, leftOut, named, budget);
        } finally {
            over = true;
        }
    }

    /** Routes that may begin or end anywhere can share out pieces of work that no one route could join. */
    private Result solveInPieces(
            Problem whole, NoRouteException refusal, Optional<Installed<RouteSolver>> named, Budget budget) {
        boolean roaming = whole.vehicles().stream()
                .anyMatch(kind -> kind.start() == Problem.ANYWHERE || kind.end() == Problem.ANYWHERE);
        if (whole.goal() == Goal.LEAST_COST || !roaming || refusal.unreachable().isEmpty()) {
            throw refusal;
        }
        try {
            return solveWithout(whole, List.of(), named, budget);
        } catch (NoRouteException e) {
            throw new NoRouteException(
                    e.getMessage() + "\nOne route cannot join all the work:" + listOf(whole, refusal.unreachable())
                            + "\nTo cover the rest, add --unreachable skip",
                    refusal.unreachable());
        }
    }

    /**
     * Work that a solver finds too far away is skipped as well. It then counts for nothing in the choice between
     * branches that exclude each other, so that choice is made again.
     */
    private Result solveWithout(
            Problem whole, List<Uncovered> skipped, Optional<Installed<RouteSolver>> named, Budget budget) {
        List<Uncovered> tooFar = new ArrayList<>();
        List<Uncovered> leftOut = skipped;
        while (true) {
            Problem problem = Reachability.without(whole, leftOut);
            PassExpansion passes = new PassExpansion(problem);
            restore = passes::restore;
            try {
                RouteRequest request = RouteRequest.of(passes.expanded(), budget, settings.gapPercent, this);
                named.ifPresentOrElse(
                        solver -> dispatcher.runNamed(solver, request), () -> dispatcher.runAuto(request));
                return new Result(input, dispatcher.withClaimedBounds(planOf(request, leftOut)), null, reductionTime);
            } catch (NoRouteException e) {
                String message = input.about(String.valueOf(e.getMessage()));
                List<Uncovered> beyond = passes.restore(e.unreachable());
                List<Uncovered> more = beyond.stream()
                        .filter(item -> item.isLink()
                                ? problem.isRequired(item.index())
                                : problem.isJunctionRequired(item.index()))
                        .toList();
                if (more.isEmpty() || !ProblemOptions.skipsUnreachable(problem, input.options)) {
                    throw new NoRouteException(message, beyond);
                }
                tooFar.addAll(more);
                leftOut = new ArrayList<>(
                        skipped.isEmpty() ? List.of() : Reachability.unreachable(Reachability.without(whole, tooFar)));
                leftOut.addAll(tooFar);
                if (workCount(Reachability.without(whole, leftOut)) == 0) {
                    throw new NoRouteException(message, tooFar);
                }
            }
        }
    }

    /** Among routes of equal cost, {@code auto} prefers one that is easy to follow, whichever solver found it. */
    private boolean straightens(Problem problem) {
        return problem.network().geometry().isPresent() && settings.solver.equals(SolveSettings.AUTO);
    }

    /** Keeps back the time for straightening, up to an eighth of all. */
    private Budget forSearch(Problem problem, Budget whole) {
        Duration needed = PlanStraightener.timeFor(problem.network());
        return whole.timeLeft()
                .filter(left -> straightens(problem))
                .map(left -> whole.withTimeLimit(left.minus(Collections.min(List.of(needed, left.dividedBy(8))))))
                .orElse(whole);
    }

    private Plan planOf(RouteRequest request, List<Uncovered> leftOut) {
        // A solver that overran may still be at work. Bounds that are read first hold for any later solution.
        OptionalLong bound = request.lowerBound();
        int routeCountBound = request.routeCountBound();
        Solution found = restore.apply(request.best().orElseThrow());
        Solution best = ServedStarts.movedToSteps(
                straightens(found.problem())
                        ? PlanStraightener.straighten(found, request.budget().threads())
                        : found);
        Plan plan = Plan.of(best, request.bestSolver(), Duration.ofNanos(System.nanoTime() - startNanos))
                .withUncovered(leftOut)
                .withRouteCountBound(routeCountBound);
        return bound.isPresent() ? plan.withLowerBound(Math.min(bound.getAsLong(), best.objective())) : plan;
    }

    @Override
    public void improved(String solver, Solution solution) {
        if (!over) {
            LOG.debug("{} found a solution of {} units", solver, solution.objective());
            settings.listener.improved(solver, restore.apply(solution));
        }
    }

    @Override
    public void bounded(long lowerBound) {
        if (!over) {
            LOG.debug("The bound is {} units", lowerBound);
            settings.listener.bounded(lowerBound);
        }
    }

    @Override
    public void warned(String message) {
        if (!over) {
            warnings.accept(message);
            settings.listener.warned(message);
        }
    }
}
