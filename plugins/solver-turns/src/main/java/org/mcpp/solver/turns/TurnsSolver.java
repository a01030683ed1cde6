package org.mcpp.solver.turns;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.graph.moves.Straightener;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;
import org.mcpp.postman.ClosedForm;
import org.mcpp.postman.turns.FewTasks;
import org.mcpp.postman.turns.RouteRepair;

/**
 * Plans one route under turn rules, and bounds its cost.
 *
 * <p><b>Contract.</b> It takes every single-route problem. With about a dozen tasks or fewer it proves the optimum.
 * Otherwise the installed solvers work on the problem without its turn rules, which gives the bound, and a {@link
 * RouteRepair} makes their route legal. Without such solvers there is a route but no bound. It needs no native code.
 *
 * <p><b>Complexity.</b> A min-cost flow on the graph of turns for each repair, until the budget is spent.
 */
public final class TurnsSolver implements RouteSolver {
    private static final int RANK = 80;
    private static final Duration TURN_FREE_TIME_WITHOUT_LIMIT = Duration.ofSeconds(5);

    /** Makes the solver. */
    public TurnsSolver() {}

    @Override
    public String id() {
        return "turns";
    }

    @Override
    public String description() {
        return "Flows on the graph of turns, with a lower bound; for turn costs and restrictions";
    }

    @Override
    public boolean isAnytime() {
        return true;
    }

    @Override
    public Set<Feature> features() {
        Set<Feature> features = ClosedForm.features();
        features.add(Feature.TURNS);
        return features;
    }

    @Override
    public int rank(Problem problem) {
        return problem.features().contains(Feature.TURNS) ? RANK : 0;
    }

    @Override
    public void solve(RouteRequest request) {
        Tasks tasks = Tasks.of(request.problem());
        if (!FewTasks.solve(request, tasks)) {
            search(request, tasks);
        }
    }

    static void search(RouteRequest request, Tasks tasks) {
        Budget budget = request.budget();
        RouteRepair repair =
                RouteRepair.of(request.problem(), tasks, budget.seed()).orElseThrow(RouteRepair::foundNone);
        descend(repair, solveWithoutTurns(request, Duration.ZERO), request);
        if (!budget.isSpent()) {
            Duration half = budget.timeLeft().map(left -> left.dividedBy(2)).orElse(TURN_FREE_TIME_WITHOUT_LIMIT);
            descend(repair, solveWithoutTurns(request, half), request);
        }
        while (!budget.isSpent()) {
            descend(repair, arcsOfBest(request), request);
        }
    }

    /** Turn rules only forbid routes or add to their cost, so a bound without them holds with them. */
    private static int[] solveWithoutTurns(RouteRequest request, Duration time) {
        RouteRequest turnFree = RouteRequest.of(
                request.problem().toBuilder().withoutTurns().build(),
                request.budget().withTimeLimit(time));
        request.delegate(turnFree);
        turnFree.lowerBound().ifPresent(request::offerBound);
        return arcsOfBest(turnFree);
    }

    private static int[] arcsOfBest(RouteRequest request) {
        return request.best().map(best -> best.routes().get(0).arcs()).orElse(new int[0]);
    }

    private static void descend(RouteRepair repair, int[] walk, RouteRequest request) {
        long best = request.best().map(Solution::objective).orElse(Long.MAX_VALUE);
        if (best == Long.MAX_VALUE || !request.budget().isSpent()) {
            Route route =
                    Straightener.toRoute(request.problem(), repair.descend(walk, best, request.budget()::isSpent));
            if (route.cost(request.problem()) < best) {
                request.offer(List.of(route));
            }
        }
    }
}
