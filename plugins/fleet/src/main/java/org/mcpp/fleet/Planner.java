package org.mcpp.fleet;

import java.util.BitSet;
import java.util.Optional;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.model.Goal;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Solution;

/** Solves a problem that is too large for exhaustive search: one route, bounds, a first draft, then the search. */
final class Planner {
    /** The time for the single route where much of it will survive into the plan. */
    private static final double SHARE_IF_IT_MATTERS = 0.15;

    private static final double SHARE_FOR_BOUND = 0.04;
    private static final int MOST_RANDOM_DRAFTS = 1000;

    private final RouteRequest request;
    private final Work work;
    private final Crew crew;
    private final Bounds bounds;
    private final Obstacles obstacles;

    Planner(RouteRequest request, Shared shared) {
        this.request = request;
        work = shared.work();
        crew = new Crew(shared, request.budget());
        bounds = new Bounds(request, work);
        obstacles = new Obstacles(work);
    }

    void solve() {
        bounds.fromTasks();
        RouteRequest single = singleRoute();
        // The one route may keep to all the rules as it is.
        single.best()
                .map(Solution::routes)
                .filter(routes -> PlanChecker.check(work.problem, routes).isEmpty())
                .ifPresent(request::offer);
        Draft first = firstDraft(single);
        Search search = new Search(request, crew, first);
        proveBounds(single);
        if (!first.isLegal()) {
            obstacles.checkPairs(crew.own().layOut(first.routes()));
        }
        Draft best = search.run();
        if (request.best().isEmpty()) {
            Fleet attempt = crew.own().layOut(best.routes());
            obstacles.checkPairs(attempt);
            throw obstacles.notFound(attempt);
        }
    }

    private RouteRequest singleRoute() {
        Problem plain = work.problem.toBuilder().withoutFleetRules().build();
        boolean roaming = plain.start() == Problem.ANYWHERE || plain.end() == Problem.ANYWHERE;
        if (work.goal != Goal.LEAST_COST && roaming && !Delegation.isJoinable(plain)) {
            return RouteRequest.of(plain, request.budget());
        }
        boolean matters = work.isLarge() && work.hasFewWindows() && !work.ranked;
        return Delegation.solve(request, plain, share(matters ? SHARE_IF_IT_MATTERS : SHARE_FOR_BOUND));
    }

    private Budget share(double share) {
        return Budgets.forDelegate(request.budget(), share);
    }

    private Draft firstDraft(RouteRequest single) {
        BitSet all = new BitSet();
        all.set(0, work.taskCount);
        int[] tour = single.best()
                .map(solution -> GiantTour.along(work, solution.routes().get(0), all))
                .orElseGet(() -> GiantTour.nearestFirst(work));
        FirstDraft drafts = new FirstDraft(crew.own());
        Optional<Draft> draft = drafts.from(tour, request.budget());
        for (int i = 0;
                draft.isEmpty()
                        && i < MOST_RANDOM_DRAFTS
                        && (i == 0 || !request.budget().isSpent());
                i++) {
            draft = drafts.atRandom();
        }
        return draft.orElseThrow(
                () -> Obstacles.notFound("One-way links or turn rules blocked every order that was tried."));
    }

    private void proveBounds(RouteRequest single) {
        if (!bounds.routesJoinUp()) {
            return;
        }
        if (work.ranked && work.goal == Goal.LEAST_COST) {
            bounds.fromSingleRoute(ClassBound.of(request, work, share(SHARE_IF_IT_MATTERS)));
        }
        RouteRequest joined = single;
        if (work.goal != Goal.LEAST_COST && !work.problem.turns().isEmpty()) {
            if (request.budget().isSpent() || single.best().isEmpty()) {
                return;
            }
            // Where two routes are joined they make a turn that neither made alone.
            ProblemBuilder turnFree = single.problem().toBuilder().withoutTurns();
            joined = Delegation.solve(request, turnFree.build(), share(SHARE_FOR_BOUND));
        }
        joined.lowerBound().ifPresent(bound -> {
            bounds.fromSingleRoute(bound);
            if (!request.budget().isSpent()) {
                bounds.fromFarWork(crew.own().nearness, bound, share(SHARE_FOR_BOUND));
            }
        });
    }
}
