package org.mcpp.solver.flow;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.postman.ClosedForm;
import org.mcpp.postman.Postman;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.turns.FewTasks;
import org.mcpp.postman.turns.RouteRepair;

/**
 * One quick pass of matching and flow, in pure Java, with a proven lower bound.
 *
 * <p><b>Contract.</b> It takes every single-route problem. Under turn rules the route is repaired, and the bound leaves
 * them out. Without them the route is optimal when the required links are connected and the network is undirected or
 * directed. Without a time limit, equal requests give equal routes.
 *
 * <p><b>Complexity.</b> A few min-cost flows and T-joins, each close to linear on street networks.
 *
 * <p><b>Source.</b> Edmonds and Johnson, "Matching, Euler tours and the Chinese postman", Mathematical Programming 5
 * (1973).
 */
public final class FlowSolver implements RouteSolver {
    /** Polishing and rejoining get about this many links' worth of flows, so a large network gets only a few. */
    private static final int POLISH_WORK = 400_000;

    private static final int MOST_REJOINS = 12;

    /** Makes the solver. */
    public FlowSolver() {}

    @Override
    public String id() {
        return "flow";
    }

    @Override
    public String description() {
        return "Matching and flow: fast, with a lower bound; exact on undirected and on directed networks";
    }

    @Override
    public Set<Feature> features() {
        Set<Feature> features = ClosedForm.features();
        features.add(Feature.TURNS);
        return features;
    }

    @Override
    public int rank(Problem problem) {
        return 50;
    }

    @Override
    public void solve(RouteRequest request) {
        if (request.problem().turns().isEmpty()) {
            solveWithoutTurns(request);
            return;
        }
        Tasks tasks = Tasks.of(request.problem());
        if (!FewTasks.solve(request, tasks)) {
            RouteRepair.of(request.problem(), tasks, request.budget().seed())
                    .orElseThrow(RouteRepair::foundNone)
                    .offerFirstRoute(request);
        }
    }

    private static void solveWithoutTurns(RouteRequest request) {
        ClosedForm form = new ClosedForm(request.problem());
        PostmanGraph streets = form.streets();
        AtomicInteger polishesLeft = new AtomicInteger(POLISH_WORK / (1 + streets.linkCount()));
        BooleanSupplier hurry =
                () -> polishesLeft.getAndDecrement() <= 0 || request.budget().isSpent();
        Postman postman = new Postman(streets, request.budget().seed());
        postman.construct(hurry);
        if (streets.isScattered()) {
            long[] weights = postman.relaxedPrices().weights();
            for (int round = 0; round < MOST_REJOINS && !hurry.getAsBoolean(); round++) {
                postman.rejoin(weights, hurry);
            }
        }
        request.offer(List.of(form.route(postman.best())));
        request.offerBound(form.fixedCost() + postman.bound());
    }
}
