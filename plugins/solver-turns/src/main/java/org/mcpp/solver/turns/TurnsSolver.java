package org.mcpp.solver.turns;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.graph.moves.Straightener;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.postman.ClosedForm;

/**
 * Plans one route under turn rules, and bounds its cost.
 *
 * <p><b>Contract.</b> It takes every single-route problem. With about a dozen tasks or fewer it proves the optimum.
 * Otherwise the installed turn-free solvers work on a {@link LagrangianRelaxation}, which gives the bound, and each of
 * their routes is made legal by a {@link CycleCover} and {@link Patching}. Without such solvers there is a route but
 * no bound.
 *
 * <p><b>Complexity.</b> A few min-cost flows on the graph of turns for each round, until the budget is spent.
 */
public final class TurnsSolver implements RouteSolver {
    private static final int RANK = 80;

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
        Problem problem = request.problem();
        Tasks tasks = Tasks.of(problem);
        Optional<int[]> optimum = FewTasks.solve(problem, tasks, request.budget());
        if (optimum.isPresent()) {
            Route route = Straightener.toRoute(problem, optimum.get());
            request.offer(List.of(route));
            request.offerBound(route.cost(problem));
        } else {
            new TurnsSearch(new CircuitGraph(problem, tasks), request).search();
        }
    }
}
