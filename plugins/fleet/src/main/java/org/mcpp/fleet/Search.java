package org.mcpp.fleet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.Round.Aim;
import org.mcpp.model.Goal;

/**
 * Improves a draft in rounds of annealing on all threads. Each round starts from the best draft so far, and is longer
 * and hotter than the last, so that good routes come early and more time gives better ones.
 */
final class Search {
    private static final int FIRST_STEPS_PER_TASK = 4;
    private static final int MOST_STEPS_PER_TASK = 1024;
    private static final double GREATEST_HEAT = 0.5;

    /** A hotter start needs more steps to cool from. This many for each task allow a heat of 1. */
    private static final double STEPS_PER_HEAT = 300;

    /** The share of the time that is kept for the total when the longest route comes first. */
    private static final double SHARE_FOR_TOTAL = 0.06;

    /** How many full rounds in vain end a run whose longest route is proven, or which has no time limit. */
    private static final int PATIENCE = 3;

    private final RouteRequest request;
    private final Work work;
    private final Crew crew;
    private final Resolver resolver;
    private final Incumbent incumbent;
    private double stepsPerSecond;

    Search(RouteRequest request, Crew crew, Draft start) {
        this.request = request;
        this.crew = crew;
        work = crew.own().work;
        resolver = new Resolver(request, crew);
        incumbent = new Incumbent(request, start, crew.own());
    }

    /** Searches until the budget is spent or nothing more is to be had, and returns the best draft. */
    Draft run() {
        Budget whole = request.budget();
        boolean balancing = work.goal == Goal.SHORTEST_LONGEST_ROUTE;
        Budget main = balancing ? Budgets.share(whole, 1 - SHARE_FOR_TOTAL) : whole;
        if (work.timed && work.isLarge() && work.goal != Goal.FEWEST_ROUTES && !best().isLegal()) {
            meetWindows(whole);
        }
        long stepsPerTask = FIRST_STEPS_PER_TASK;
        int inVain = 0;
        while (!main.isSpent() && (inVain < PATIENCE || (whole.timeLeft().isPresent() && !isLongestProven()))) {
            Draft before = best();
            long steps = stepsPerTask * work.taskCount;
            Aim aim = balancing && !isLongestProven() ? Aim.SHORTEN_LONGEST : Aim.LOWER_TOTAL;
            anneal(aim, steps, main);
            if (work.goal == Goal.FEWEST_ROUTES) {
                dropRoutes(steps, Budgets.share(main, work.isLarge() ? 0.25 : 0.5));
            }
            incumbent.offer(resolver.improve(best(), main), crew.own());
            boolean full = stepsPerTask == MOST_STEPS_PER_TASK || (isLongestProven() && stepsPerTask >= 64);
            inVain = full && !best().isBetterThan(before, work.goal) ? inVain + 1 : 0;
            stepsPerTask = Math.min(MOST_STEPS_PER_TASK, 4 * stepsPerTask);
        }
        if (balancing && !isLongestProven() && !whole.isSpent()) {
            anneal(Aim.LOWER_TOTAL, (long) MOST_STEPS_PER_TASK * work.taskCount, whole);
        }
        return best();
    }

    private void meetWindows(Budget budget) {
        crew.onEach(bench -> {
            Punctuality punctuality = new Punctuality(bench, incumbent, budget);
            if (bench == crew.own()) {
                punctuality.glance();
            }
            punctuality.persist();
            return bench;
        });
    }

    private Draft best() {
        return incumbent.draft();
    }

    private boolean isLongestProven() {
        return work.goal == Goal.SHORTEST_LONGEST_ROUTE && best().isLegal() && best().longest() <= leastLongest();
    }

    private long leastLongest() {
        return request.lowerBound().orElse(0);
    }

    private void anneal(Aim aim, long wantedSteps, Budget budget) {
        List<int[]> routes = new ArrayList<>(best().routes());
        if (work.goal == Goal.FEWEST_ROUTES && !best().isLegal()) {
            routes.add(new int[0]);
        }
        // A round that would leave too little time for a longer one takes that time too.
        boolean last = wantedSteps < (long) MOST_STEPS_PER_TASK * work.taskCount
                && stepsPerSecond > 0
                && 3.0 * wantedSteps > stepsThatFit(budget);
        Round round = last
                ? round(aim, Long.MAX_VALUE, Budgets.share(budget, work.isLarge() && !work.timed ? 0.85 : 1))
                : round(aim, wantedSteps, budget);
        runOnAll(new Draft(routes, best().longest(), best().total(), best().fault()), round);
    }

    private Round round(Aim aim, long steps, Budget budget) {
        double expected = stepsPerSecond > 0 ? Math.min((double) steps, stepsThatFit(budget)) : steps;
        double heat = Math.min(GREATEST_HEAT, (1 + expected / work.taskCount) / STEPS_PER_HEAT);
        return new Round(aim, steps, budget, Cooling.toFrozen(heat));
    }

    private double stepsThatFit(Budget budget) {
        return Budgets.nanosLeft(budget) * stepsPerSecond / 1e9;
    }

    private void runOnAll(Draft start, Round round) {
        long nanosBefore = Budgets.nanosLeft(request.budget());
        long leastLongest = leastLongest();
        long steps = crew.onEach(bench -> {
                    Annealer annealer = new Annealer(bench, start, round, leastLongest);
                    incumbent.offer(annealer.run(draft -> incumbent.offer(draft, bench)), bench);
                    return annealer.steps();
                })
                .get(0);
        stepsPerSecond = steps * 1e9 / Math.max(1, nanosBefore - Budgets.nanosLeft(request.budget()));
    }

    /** Shares the work of the shortest route out among the others, for as long as they can be made legal again. */
    private void dropRoutes(long steps, Budget budget) {
        int count = Integer.MAX_VALUE;
        while (best().routes().size() < count && best().isLegal() && mayDoWithFewer() && !budget.isSpent()) {
            count = best().routes().size();
            List<int[]> others = new ArrayList<>(best().routes());
            Tour[] tours = crew.own().layOut(others).tours;
            int shortest =
                    Collections.min(Arrays.asList(tours), Comparator.comparingLong(tour -> tour.cost)).head.route;
            List<Integer> tasks = Arrays.stream(others.remove(shortest))
                    .map(work::taskOf)
                    .boxed()
                    .toList();
            Optional<Draft> overfull = new Filler(crew.own(), others, Filler.STRICT).add(tasks, budget);
            overfull.ifPresent(start -> runOnAll(start, round(Aim.BECOME_LEGAL, steps, budget)));
        }
    }

    /** Tells whether one route fewer is worth a try: even if it saved half a route's cost, the rest must fit. */
    private boolean mayDoWithFewer() {
        int count = best().routes().size();
        return count > request.routeCountBound()
                && (!work.isLarge() || best().total() <= (count - 0.5) * work.maxLength);
    }
}
