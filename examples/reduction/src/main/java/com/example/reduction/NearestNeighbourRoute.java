package com.example.reduction;

import java.math.BigDecimal;
import java.util.List;
import java.util.ServiceLoader;
import org.mcpp.api.Budget;
import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;
import org.mcpp.reduction.Reduction;

/** Turns streets into a GTSP, runs one heuristic on it and turns the tour back into a route, all without the engine. */
public final class NearestNeighbourRoute {
    private NearestNeighbourRoute() {}

    /** Takes no arguments. */
    public static void main(String[] args) {
        NetworkBuilder streets = Network.builder();
        streets.addOneWay("a", "b", new BigDecimal(3));
        streets.addTwoWay("b", "c", new BigDecimal(4));
        streets.addTwoWay("c", "a", new BigDecimal(5));
        Problem problem = Problem.builder(streets.build()).build();

        GtspSolver heuristic = ServiceLoader.load(GtspSolver.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(solver -> solver.id().equals("rnn"))
                .findFirst()
                .orElseThrow();
        Reduction reduction = Reduction.of(problem);
        Route route = reduction.route(heuristic.solve(GtspRequest.of(reduction.gtsp(), Budget.unlimited())));

        // A solution can be made only of routes that pass the checker.
        long cost = Solution.of(problem, List.of(route)).cost();
        System.out.println("The route costs " + problem.network().scale().toDecimal(cost));
    }
}
