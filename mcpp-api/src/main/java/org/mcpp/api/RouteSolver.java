package org.mcpp.api;

import java.util.Set;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;

/**
 * Plans routes on a street network.
 *
 * <p><b>Contract.</b> The problem has only the features that {@link #features} lists, and all its required links and
 * junctions can be reached. The solver gives its routes and bounds to the request as it finds them, and returns soon
 * after the request says to stop. If the request holds no solution by then, the solver first finishes one.
 */
public interface RouteSolver extends Solver {
    /** Returns the features that this solver honours. A problem with any other is refused on its behalf. */
    Set<Feature> features();

    /**
     * Says how much {@code auto} should want this solver for a problem; at 0 it is used only when asked for by name.
     * {@code auto} takes a first route from the best solver that is not anytime, then hands its threads to the anytime
     * solvers, best first. The solvers that ship with mcpp rank from 1 to 100.
     */
    default int rank(Problem problem) {
        return 0;
    }

    /** Returns how many of the free threads this solver takes under {@code auto}; the rest go to the next in rank. */
    default int threadsWanted(Problem problem, int available) {
        return 1;
    }

    /**
     * Solves a problem.
     *
     * @throws NoRouteException if it finds that no route exists
     * @throws SolverUnavailableException if it cannot run on this machine
     */
    void solve(RouteRequest request);
}
