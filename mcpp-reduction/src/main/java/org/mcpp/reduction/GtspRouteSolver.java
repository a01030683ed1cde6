package org.mcpp.reduction;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Budget;
import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.model.Solution;

/** Runs a GTSP solver on the reduction, and carries tours and routes between the two. */
final class GtspRouteSolver implements RouteSolver {
    private static final int TURN_FREE_TIME_DIVISOR = 5;
    private static final Duration TURN_FREE_TIME_WITHOUT_LIMIT = Duration.ofSeconds(2);

    private final GtspSolver solver;

    GtspRouteSolver(GtspSolver solver) {
        this.solver = solver;
    }

    static Set<Feature> honoured() {
        Set<Feature> features = EnumSet.of(Feature.TURNS, Feature.REQUIRED_DIRECTIONS);
        features.addAll(Feature.singleRoute());
        return features;
    }

    @Override
    public String id() {
        return solver.id();
    }

    @Override
    public String description() {
        return solver.description();
    }

    @Override
    public boolean isAnytime() {
        return solver.isAnytime();
    }

    @Override
    public Set<Feature> features() {
        return honoured();
    }

    @Override
    public int rank(Problem problem) {
        return solver.rank();
    }

    @Override
    public int threadsWanted(Problem problem, int available) {
        return available;
    }

    @Override
    public void solve(RouteRequest request) {
        Reduction reduction = Reduction.of(request.problem());
        KnownTour known = new KnownTour(request, reduction);
        if (solver.isAnytime()
                && !request.problem().turns().isEmpty()
                && request.best().isEmpty()) {
            solveWithoutTurns(request).ifPresent(turnFree -> {
                request.offer(
                        List.of(reduction.route(reduction.tour(turnFree.routes().get(0)))));
            });
        }
        int[] tour = solver.solve(GtspRequest.of(reduction.gtsp(), request.budget())
                .withKnownTour(known::get)
                .withProgress(progress -> request.offer(List.of(reduction.route(progress)))));
        request.offer(List.of(reduction.route(tour)));
    }

    /** Turn rules only forbid routes or add to their cost, so a bound without them holds with them. */
    private static Optional<Solution> solveWithoutTurns(RouteRequest request) {
        Budget budget = request.budget();
        Duration share = budget.timeLeft()
                .map(left -> left.dividedBy(TURN_FREE_TIME_DIVISOR))
                .orElse(TURN_FREE_TIME_WITHOUT_LIMIT);
        RouteRequest turnFree =
                RouteRequest.of(request.problem().toBuilder().withoutTurns().build(), budget.withTimeLimit(share));
        request.delegate(turnFree);
        turnFree.lowerBound().ifPresent(request::offerBound);
        return turnFree.best();
    }

    /** The run's best route as a tour, folded once for each new route. */
    private static final class KnownTour {
        private final RouteRequest request;
        private final Reduction reduction;
        private @Nullable Solution folded;
        private int[] tour = {};

        KnownTour(RouteRequest request, Reduction reduction) {
            this.request = request;
            this.reduction = reduction;
        }

        synchronized Optional<int[]> get() {
            return request.best().map(best -> {
                if (folded == null || best.isBetterThan(folded)) {
                    folded = best;
                    tour = reduction.tour(best.routes().get(0));
                }
                return tour.clone();
            });
        }
    }
}
