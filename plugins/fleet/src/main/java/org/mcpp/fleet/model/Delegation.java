package org.mcpp.fleet.model;

import org.mcpp.api.Budget;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.SolveListener;
import org.mcpp.model.Problem;

/** Asks the installed solvers for one route. */
public final class Delegation {
    /** Closing the last gap takes long, and splitting the route loses far more. */
    private static final double GAP_PERCENT = 0.05;

    private Delegation() {}

    /** Returns the finished run, which has no solution if no solver applies or no single route exists. */
    public static RouteRequest solve(RouteRequest request, Problem problem, Budget budget) {
        RouteRequest part = RouteRequest.of(problem, budget, GAP_PERCENT, new SolveListener() {});
        try {
            request.delegate(part);
            return part;
        } catch (NoRouteException e) {
            // Several routes may well do what one cannot.
            return RouteRequest.of(problem, budget);
        }
    }
}
