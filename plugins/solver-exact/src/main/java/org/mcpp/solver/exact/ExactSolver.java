package org.mcpp.solver.exact;

import java.util.Set;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.postman.ClosedForm;
import org.mcpp.solver.exact.lp.LpEngine;

/**
 * Finds the optimum and proves it, by cutting planes, rounding and branching.
 *
 * <p><b>Contract.</b> It takes every single-route problem without turn rules. It has a route and a bound almost at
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
        return ClosedForm.features();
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
        LpEngine.load();
        new ExactRun(request).run();
    }
}
