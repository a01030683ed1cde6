package org.mcpp.api;

import org.mcpp.model.Problem;

/**
 * Proves lower bounds, and plans no routes. Under {@code auto} each prover that applies gets one thread beside the
 * solvers, so it should take only a small share of the time.
 */
public interface BoundProver extends Plugin {
    /** Tells whether this prover's bounds hold for a problem. It must say no to a feature that it does not know. */
    boolean appliesTo(Problem problem);

    /**
     * Gives bounds to a run, and returns soon after its budget is spent. The problem may have no solution.
     *
     * @throws SolverUnavailableException if it cannot run on this machine
     */
    void prove(RouteRequest request);
}
