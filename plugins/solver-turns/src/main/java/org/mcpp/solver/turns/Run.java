package org.mcpp.solver.turns;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Budget;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.SolveListener;
import org.mcpp.graph.Shuffle;
import org.mcpp.graph.Straightener;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;
import org.mcpp.solver.turns.Relaxation.Priced;

/**
 * The anytime search of the {@link TurnsSolver}. It works in spells, each twice as long as the last. A spell first
 * learns prices from quick turn-free routes, then has the turn-free solvers work hard at the best prices, and ends by
 * repairing the best route again and again.
 */
final class Run {
    private static final Duration FIRST_SPELL = Duration.ofSeconds(10);
    private static final int LEARNING_PERCENT = 30;
    private static final int BOUNDING_PERCENT = 55;

    /** A route is repaired again while so many more gains like the last would make it the best. */
    private static final int HOPE = 8;

    private final Steps steps;
    private final RouteRequest request;
    private final Budget budget;
    private final SplittableRandom random;
    private final Straightener straightener;
    private final Relaxation relaxation;
    private final Optional<Corridor> corridor;
    private @Nullable Priced bestPrices;
    private long bestQuickBound = -1;
    private int[] unlearnt = {};
    private boolean learning = true;

    Run(Steps steps, RouteRequest request) {
        this.steps = steps;
        this.request = request;
        budget = request.budget();
        random = new SplittableRandom(budget.seed());
        straightener = new Straightener(steps.problem);
        boolean[] possible = steps.possibleNodes();
        relaxation = new Relaxation(steps, possible);
        corridor = Corridor.find(steps, possible);
    }

    void search() {
        if (corridor.isEmpty() && request.best().isEmpty()) {
            throw new NoRouteException("found no single route that covers everything and obeys the turn rules");
        }
        tryPrices();
        if (request.best().isEmpty()) {
            descend(new int[0]);
        }
        for (Duration spell = FIRST_SPELL; !budget.isSpent(); spell = spell.multipliedBy(2)) {
            Budget whole = budget.withTimeLimit(spell);
            Budget part = share(whole, LEARNING_PERCENT);
            while (learning && !part.isSpent()) {
                tryPrices();
            }
            if (bestPrices != null && !budget.isSpent()) {
                routeOf(solve(bestPrices, share(whole, BOUNDING_PERCENT))).ifPresent(this::descend);
            }
            while (!whole.isSpent() && (learning || corridor.isPresent())) {
                request.best().map(Run::arcsOf).ifPresent(this::descend);
                if (learning && !whole.isSpent()) {
                    tryPrices();
                }
            }
            if (!learning && corridor.isEmpty()) {
                return;
            }
        }
    }

    private static Budget share(Budget whole, int percent) {
        return whole.withTimeLimit(
                whole.timeLeft().orElse(FIRST_SPELL).dividedBy(100).multipliedBy(percent));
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
        return run.best().map(Run::arcsOf);
    }

    private static int[] arcsOf(Solution solution) {
        return solution.routes().get(0).arcs();
    }

    /** Makes a legal route of any walk, and improves it while that looks worth the time. */
    private void descend(int[] walk) {
        if (corridor.isEmpty() || (budget.isSpent() && request.best().isPresent())) {
            return;
        }
        int[] arcs = straightener.improve(walk, budget::isSpent);
        long previous = Long.MAX_VALUE;
        do {
            arcs = straightener.improve(repair(corridor.get(), arcs), budget::isSpent);
            Route route = steps.routeOf(arcs);
            long cost = route.cost(steps.problem);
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
    private int[] repair(Corridor within, int[] arcs) {
        int[] guide = steps.nodesOf(arcs);
        int[] anchors = within.anchors(Shuffle.inPlace(guide.clone(), random));
        return steps.arcsOf(Patching.join(within, new Cover(within, anchors, guide), anchors, random));
    }
}
