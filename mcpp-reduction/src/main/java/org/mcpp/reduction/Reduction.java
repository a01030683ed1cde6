package org.mcpp.reduction;

import java.util.Set;
import java.util.stream.Collectors;
import org.mcpp.api.GtspSolver;
import org.mcpp.api.InputException;
import org.mcpp.api.RouteSolver;
import org.mcpp.model.Feature;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Tour;

/**
 * A single-route problem as an asymmetric generalised travelling salesman problem. Safe to share between threads.
 *
 * <p><b>Contract.</b> Each required link is a cluster with a node for each open direction. A required junction is a
 * cluster too, and so are the two ends of a route that is not cyclic. A move costs the shortest path to the next node,
 * turns included, plus that node's own link. The cheapest tour unfolds into the cheapest route.
 *
 * <p><b>Complexity.</b> Linear time and space in the network or, under turn rules, in its turns. There is no matrix:
 * a cost is found by a search on the streets, and a cache of bounded size keeps the distances asked for most.
 *
 * <p><b>Source.</b> Gordenko, "Some approaches to solving the NP-hard Mixed Chinese Postman Problem", CEUR Workshop
 * Proceedings 1989, pp. 272-290. The cost rule is a reconstruction.
 */
public final class Reduction {
    private final StreetGtsp gtsp;

    private Reduction(Problem problem) {
        gtsp = new StreetGtsp(problem);
    }

    /** Returns a route solver with a GTSP solver's id and rank, for every single-route problem and turn rules. */
    public static RouteSolver asRouteSolver(GtspSolver solver) {
        return new GtspRouteSolver(solver);
    }

    /**
     * Reduces a problem. Equal problems give the same numbering of nodes.
     *
     * @throws InputException if the problem has several routes, a length limit, priorities or time windows
     * @throws org.mcpp.api.NoRouteException if something required is out of reach
     */
    public static Reduction of(Problem problem) {
        Set<Feature> known = GtspRouteSolver.honoured();
        if (!known.containsAll(problem.features())) {
            throw new InputException(problem.features().stream()
                    .filter(feature -> !known.contains(feature))
                    .map(Feature::description)
                    .collect(Collectors.joining(" or ", "A GTSP cannot express ", "; leave that out")));
        }
        return new Reduction(problem);
    }

    /** Returns the GTSP. */
    public Gtsp gtsp() {
        return gtsp;
    }

    /**
     * Returns by how many units a tour costs more than its route, if each of its moves has a path. That is 0 unless
     * the work lies in a chain of strong components, where penalties keep solvers from leaving one too early.
     */
    public long offset() {
        return gtsp.penalties.total();
    }

    /**
     * Returns the route of a tour. Where a move has no path, it does the work in another order or direction.
     *
     * @throws IllegalArgumentException if the tour does not visit each cluster exactly once
     * @throws org.mcpp.api.NoRouteException if no order is found in which every move has a path
     */
    public Route route(int[] tour) {
        return Unfolding.routeOf(gtsp, Tour.of(gtsp, tour).nodes());
    }

    /** Returns a tour that does the work in the order of a legal route, and unfolds into one that costs no more. */
    public int[] tour(Route route) {
        return Folding.tourOf(gtsp, route);
    }
}
