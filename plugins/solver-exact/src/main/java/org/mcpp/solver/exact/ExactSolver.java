package org.mcpp.solver.exact;

import java.util.Set;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.postman.ClosedForm;
import org.mcpp.postman.turns.FewTasks;
import org.mcpp.postman.turns.RouteRepair;
import org.mcpp.solver.exact.lp.LpEngine;

/**
 * Finds the optimum and proves it, by cutting planes, rounding and branching.
 *
 * <p><b>Contract.</b> It takes every single-route problem. It has a route and a bound almost at
 * once, and improves both until they meet or the budget is spent. Bounds are safe against floating-point error.
 *
 * <p><b>Complexity.</b> Exponential at worst, as the problem is NP-hard.
 */
public final class ExactSolver implements RouteSolver {
    /** Makes the solver. Its native code loads at the first solve. */
    public ExactSolver() {}

    @Override
    public String id() {
        return "exact";
    }

    @Override
    public String description() {
        return "Cutting planes and branching: the optimum with a proof, or a tight proven gap";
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
        return 90;
    }

    @Override
    public int threadsWanted(Problem problem, int available) {
        return available;
    }

    @Override
    public void solve(RouteRequest request) {
        Problem problem = request.problem();
        if (problem.turns().isEmpty()) {
            LpEngine.load();
            new ExactRun(request, null).run();
            return;
        }
        Tasks tasks = Tasks.of(problem);
        if (!FewTasks.solve(request, tasks)) {
            solve(
                    request,
                    RouteRepair.of(problem, tasks, request.budget().seed()).orElseThrow(RouteRepair::foundNone));
        }
    }

    static void solve(RouteRequest request, RouteRepair repair) {
        if (request.best().isEmpty()) {
            repair.offerFirstRoute(request);
        }
        if (!request.budget().isSpent()) {
            LpEngine.load();
            new ExactRun(request, repair).run();
        }
    }
}
