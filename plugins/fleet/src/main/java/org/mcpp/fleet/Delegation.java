package org.mcpp.fleet;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.SolveListener;
import org.mcpp.graph.Chain;
import org.mcpp.graph.WorkGraph;
import org.mcpp.model.Problem;

/** Asks the installed solvers for one route. */
final class Delegation {
    /** Closing the last gap takes long, and splitting the route loses far more. */
    private static final double GAP_PERCENT = 0.05;

    private Delegation() {}

    /** Tells whether one route could do all the work. A solver must not be asked for one that cannot. */
    static boolean isJoinable(Problem problem) {
        WorkGraph graph = new WorkGraph(problem);
        List<Integer> pieces =
                IntStream.range(0, graph.pieces().count()).boxed().toList();
        int all = tasksIn(graph, pieces);
        return problem.isCyclic()
                ? pieces.stream().anyMatch(piece -> tasksIn(graph, List.of(piece)) == all)
                : tasksIn(graph, Chain.best(graph)) == all;
    }

    private static int tasksIn(WorkGraph graph, List<Integer> pieces) {
        Set<Integer> tasks = new HashSet<>();
        pieces.forEach(piece -> graph.forEachTask(piece, tasks::add));
        return tasks.size();
    }

    /** Returns the finished run, which has no solution if no solver applies or no single route exists. */
    static RouteRequest solve(RouteRequest request, Problem problem, Budget budget) {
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
