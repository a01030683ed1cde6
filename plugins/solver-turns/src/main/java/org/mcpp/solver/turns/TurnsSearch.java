package org.mcpp.solver.turns;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Budget;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.SolveListener;
import org.mcpp.graph.Shuffle;
import org.mcpp.graph.moves.Straightener;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;
import org.mcpp.solver.turns.LagrangianRelaxation.Priced;

/**
 * The anytime search of the {@link TurnsSolver}. It works in phases, each twice as long as the last. A phase first
 * learns prices from quick turn-free routes, then has the turn-free solvers work hard at the best prices, and ends by
 * repairing the best route again and again.
 */
final class TurnsSearch {
    private static final Duration FIRST_PHASE = Duration.ofSeconds(10);
    private static final int LEARNING_PERCENT = 30;
    private static final int BOUNDING_PERCENT = 55;

    /** A route is repaired again while so many more gains like the last would make it the best. */
    private static final int HOPE = 8;

    private final CircuitGraph graph;
    private final RouteRequest request;
    private final Budget budget;
    private final SplittableRandom random;
    private final Straightener straightener;
    private final LagrangianRelaxation relaxation;
    private final Optional<FeasibleSubgraph> subgraph;
    private @Nullable Priced bestPrices;
    private long bestQuickBound = -1;
    private int[] unlearnt = {};
    private boolean learning = true;

    TurnsSearch(CircuitGraph graph, RouteRequest request) {
        this.graph = graph;
        this.request = request;
        budget = request.budget();
        random = new SplittableRandom(budget.seed());
        straightener = new Straightener(graph.problem);
        relaxation = new LagrangianRelaxation(graph);
        subgraph = FeasibleSubgraph.find(graph);
    }

    void search() {
        if (subgraph.isEmpty() && request.best().isEmpty()) {
            throw new NoRouteException("found no single route that covers everything and obeys the turn rules");
        }
        tryPrices();
        if (request.best().isEmpty()) {
            descend(new int[0]);
        }
        for (Duration phase = FIRST_PHASE; !budget.isSpent(); phase = phase.multipliedBy(2)) {
            Budget whole = budget.withTimeLimit(phase);
            Budget part = share(whole, LEARNING_PERCENT);
            while (learning && !part.isSpent()) {
                tryPrices();
            }
            if (bestPrices != null && !budget.isSpent()) {
                routeOf(solve(bestPrices, share(whole, BOUNDING_PERCENT))).ifPresent(this::descend);
            }
            while (!whole.isSpent() && (learning || subgraph.isPresent())) {
                request.best().map(TurnsSearch::arcsOf).ifPresent(this::descend);
                if (learning && !whole.isSpent()) {
                    tryPrices();
                }
            }
            if (!learning && subgraph.isEmpty()) {
                return;
            }
        }
    }

    private static Budget share(Budget whole, int percent) {
        return whole.withTimeLimit(
                whole.timeLeft().orElse(FIRST_PHASE).dividedBy(100).multipliedBy(percent));
    }

    /** Learns from the last turn-free route, and gets the next one. */
    private void tryPrices() {
        if (unlearnt.length > 0) {
            relaxation.learn(unlearnt);
        }
        unlearnt = new int[0];
        relaxation.priced().ifPresent(priced -> {
            RouteRequest run = solve(priced, budget.withTimeLimit(Duration.ZERO));
            long bound = priced.bound(run.lowerBound().orElse(0));
            if (bound > bestQuickBound) {
                bestQuickBound = bound;
                bestPrices = priced;
            }
            routeOf(run).ifPresent(arcs -> {
                unlearnt = arcs;
                descend(arcs);
            });
        });
        learning = unlearnt.length > 0 && relaxation.canLearn();
    }

    private RouteRequest solve(Priced priced, Budget share) {
        RouteRequest run = RouteRequest.of(priced.problem(), share, 0, new SolveListener() {
            @Override
            public void bounded(long lowerBound) {
                request.offerBound(priced.bound(lowerBound));
            }
        });
        request.delegate(run);
        return run;
    }

    private static Optional<int[]> routeOf(RouteRequest run) {
        return run.best().map(TurnsSearch::arcsOf);
    }

    private static int[] arcsOf(Solution solution) {
        return solution.routes().get(0).arcs();
    }

    /** Makes a legal route of any walk, and improves it while that looks worth the time. */
    private void descend(int[] walk) {
        if (subgraph.isEmpty() || (budget.isSpent() && request.best().isPresent())) {
            return;
        }
        int[] arcs = straightener.improve(walk, budget::isSpent);
        long previous = Long.MAX_VALUE;
        do {
            arcs = straightener.improve(repair(subgraph.get(), arcs), budget::isSpent);
            Route route = Straightener.toRoute(graph.problem, arcs);
            long cost = route.cost(graph.problem);
            long best = request.best().map(Solution::objective).orElse(Long.MAX_VALUE);
            if (cost < best) {
                request.offer(List.of(route));
            }
            if (cost >= previous || previous - cost < (cost - best) / HOPE) {
                return;
            }
            previous = cost;
        } while (!budget.isSpent());
    }

    /** Serves each link in the direction of one of the walk's passes, chosen at random, and finds all else anew. */
    private int[] repair(FeasibleSubgraph within, int[] arcs) {
        int[] guide = graph.moves.nodesAfter(arcs);
        int[] anchors = within.anchors(Shuffle.inPlace(guide.clone(), random));
        int[] nodes = Patching.join(within, new CycleCover(within, anchors, guide), anchors, random);
        return Arrays.stream(nodes)
                .map(graph::arc)
                .filter(arc -> arc != CircuitGraph.NONE)
                .toArray();
    }
}
