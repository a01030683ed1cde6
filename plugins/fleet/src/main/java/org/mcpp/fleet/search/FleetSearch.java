package org.mcpp.fleet.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.construction.InitialRoutes;
import org.mcpp.fleet.construction.SequentialInsertion;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.Fleet;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.outings.CoverSearch;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.LinkedRoute;
import org.mcpp.fleet.routes.Objective;
import org.mcpp.fleet.routes.Penalties;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.Goal;
import org.mcpp.search.Workers;

/**
 * Improves routes in rounds of annealing on all threads. Each round starts from the best routes so far, and is longer
 * and hotter than the last, so that good routes come early and more time gives better ones.
 *
 * <p><b>Contract.</b> Every feasible improvement goes to the request. The search ends with the budget or, if that has
 * no limit or the longest route is proven, after a few long rounds in vain.
 */
public final class FleetSearch {
    private static final int FIRST_STEPS_PER_TASK = 4;
    private static final int MOST_STEPS_PER_TASK = 1024;
    private static final int STEPS_PER_TASK_OF_A_START = 32;
    private static final double TEMPERATURE_OF_A_START = 0.15;
    private static final int LONG_ONCE_PROVEN = 64;
    private static final int LONG_ROUNDS_IN_VAIN = 3;
    private static final int MOST_EARLY_STEPS_PER_TASK = 64;
    private static final double SHARE_FOR_EARLY_ROUNDS = 0.04;
    private static final double SHARE_FOR_SHARED_ANNEALING = 0.97;
    private static final int MOST_STEPS_PER_TASK_OF_A_FOUNDER = 4096;
    private static final int FEWEST_ROUTES_TO_DEAL = 3;
    private static final double NANOS_PER_TASK_TO_BREED = 100e6;
    /** The share of the time that is kept for the total when the longest route comes first. */
    private static final double SHARE_FOR_TOTAL = 0.06;

    /** The share of the time in which to look for fewer outings, before their total alone is lowered. */
    private static final double SHARE_FOR_OUTINGS = 0.8;
    /** The same from a depot, where all outings are full and the total falls with their number. */
    private static final double SHARE_FOR_REMOVAL = 0.92;

    private final RouteRequest request;
    private final FleetModel model;
    private final List<SearchContext> threads;
    private final SearchContext own;
    private final RouteReoptimiser reoptimiser;
    private final BestCandidate best;
    /** How long it takes to spell out a huge plan, and about as long to set up a round. Neither can be cut short. */
    private final long nanosToHandIn;

    private double stepsPerSecond;

    /** Gives the first routes to the request, if they are feasible. */
    public FleetSearch(RouteRequest request, List<SearchContext> threads, Candidate first) {
        this.request = request;
        this.threads = threads;
        own = threads.get(0);
        model = own.model;
        reoptimiser = new RouteReoptimiser(request, threads);
        long before = System.nanoTime();
        best = new BestCandidate(request, first, own);
        nanosToHandIn = model.isHuge() ? System.nanoTime() - before : 0;
    }

    /** Has the single-route solvers put each route's tasks in order. */
    public void planEachRoute() {
        best.offer(reoptimiser.improveOnce(best.get(), request.budget()), own);
    }

    /** Gives what infeasible routes cannot do to further vehicles, if there are any. */
    public void cutOverlongRoutes() {
        if (model.fleet.isCountFree
                && !best.get().isFeasible()
                && best.get().objective().routeCount() < model.fleet.size()) {
            new InitialRoutes(own).cut(best.get()).ifPresent(routes -> best.offer(routes, own));
        }
    }

    /** Balances other ways to share out the tasks, in a short round each, for as long as a budget lasts. */
    public void tryStarts(List<List<int[]>> starts, Budget budget) {
        Round round = Round.toFrozen(
                Round.Aim.SHORTEN_LONGEST,
                (long) STEPS_PER_TASK_OF_A_START * model.taskCount,
                budget,
                TEMPERATURE_OF_A_START);
        AtomicInteger taken = new AtomicInteger();
        Workers.map(threads, context -> {
            for (int i = taken.getAndIncrement(); i < starts.size() && !budget.isSpent(); i = taken.getAndIncrement()) {
                new InitialRoutes(context)
                        .of(starts.get(i))
                        .map(start -> new FleetAnnealer(context, start.routes(), model.everyTask(), round, 0))
                        .ifPresent(annealer -> best.offer(annealer.run(interim -> {}), context));
            }
            return context;
        });
    }

    /** Has them plan one large route with priorities afresh, if that is what the problem asks for. */
    public void planEachClass() {
        if (ClassSequence.suits(model)) {
            ClassSequence.plan(request, own).ifPresent(route -> best.offer(route, own));
        }
    }

    /** Tries other orders for the classes of such a route, one class at a time. */
    public void tryClasses(List<int[]> tours) {
        for (int i = 0;
                i < tours.size()
                        && ClassSequence.suits(model)
                        && !request.budget().isSpent();
                i++) {
            ClassSequence.with(tours.get(i), best.get(), own).ifPresent(best::keep);
        }
        best.publish(own);
    }

    /** Searches, and returns the best routes, which may be infeasible. */
    public Candidate run() {
        Budget whole = Budgets.less(request.budget(), nanosToHandIn);
        if (Budgets.nanosLeft(whole) < nanosToHandIn) {
            return best.get();
        }
        Budget main = model.goal == Goal.SHORTEST_LONGEST_ROUTE ? Budgets.share(whole, 1 - SHARE_FOR_TOTAL) : whole;
        repairWindows(whole);
        regroupOutings(whole);
        if (model.goal == Goal.LEAST_TOTAL && whole.timeLeft().isPresent()) {
            lowerTotal(whole);
        }
        long stepsPerTask = FIRST_STEPS_PER_TASK;
        int inVain = 0;
        while (!main.isSpent()
                && Budgets.nanosLeft(main) >= nanosToHandIn
                && (inVain < LONG_ROUNDS_IN_VAIN || (whole.timeLeft().isPresent() && !isLongestProven()))) {
            Candidate before = best.get();
            anneal(isBalancing() ? Round.Aim.SHORTEN_LONGEST : Round.Aim.LOWER_TOTAL, stepsPerTask, main);
            removeRoutes(stepsPerTask, main);
            best.offer(reoptimiser.improve(best.get(), main), own);
            boolean isLong = stepsPerTask >= (isLongestProven() ? LONG_ONCE_PROVEN : MOST_STEPS_PER_TASK);
            inVain = isLong && !best.get().isBetterThan(before) ? inVain + 1 : 0;
            stepsPerTask = Math.min(MOST_STEPS_PER_TASK, 4 * stepsPerTask);
        }
        if (isBalancing() && !whole.isSpent() && !model.isHuge()) {
            anneal(Round.Aim.LOWER_TOTAL, MOST_STEPS_PER_TASK, whole);
        }
        return best.get();
    }

    /** Where routes are free in number: a few short rounds for an early plan, then the method that suits the size. */
    private void lowerTotal(Budget whole) {
        Budget early = Budgets.share(whole, SHARE_FOR_EARLY_ROUNDS);
        for (long steps = FIRST_STEPS_PER_TASK; steps <= MOST_EARLY_STEPS_PER_TASK && !early.isSpent(); steps *= 4) {
            List<int[]> routes = Round.withSpares(model, best.get());
            annealOnAllThreads(routes, Round.Aim.FREE_TOTAL, steps * model.taskCount, early);
        }
        Candidate start = best.get();
        double nanosPerTask = (double) Budgets.nanosLeft(whole) * threads.size() / model.taskCount;
        if (whole.isSpent() || !start.isFeasible() || start.objective().routeCount() < FEWEST_ROUTES_TO_DEAL) {
            return;
        }
        if (nanosPerTask >= NANOS_PER_TASK_TO_BREED && !model.fleet.isMixed()) {
            new MemeticSearch(threads, best, whole).run(MOST_STEPS_PER_TASK_OF_A_FOUNDER);
        } else {
            double stepsPerTask = stepsThatFit(whole) * threads.size() / model.taskCount;
            Budget share = Budgets.share(whole, SHARE_FOR_SHARED_ANNEALING);
            new SharedAnnealing(threads, best)
                    .run(Round.suiting(model, Round.Aim.FREE_TOTAL, Long.MAX_VALUE, share, stepsPerTask));
        }
    }

    private boolean isBalancing() {
        return model.goal == Goal.SHORTEST_LONGEST_ROUTE && !isLongestProven();
    }

    private boolean isLongestProven() {
        return model.goal == Goal.SHORTEST_LONGEST_ROUTE
                && best.get().isFeasible()
                && best.get().objective().longest() <= request.lowerBound().orElse(0);
    }

    private void repairWindows(Budget budget) {
        if (model.hasWindows
                && model.isLarge()
                && !model.fleet.isCountFree
                && !best.get().isFeasible()) {
            Workers.map(threads, context -> {
                WindowRepair repair = new WindowRepair(context, best, budget);
                if (context == own) {
                    repair.tryQuickly();
                }
                repair.persist();
                return context;
            });
        }
    }

    private void regroupOutings(Budget whole) {
        if (!model.isForOutings() || !model.isLarge() || !best.get().isFeasible() || whole.isSpent()) {
            return;
        }
        if (CoverSearch.suits(model)) {
            new OutingRemoval(threads, best, Budgets.share(whole, SHARE_FOR_REMOVAL)).run(request.routeCountBound());
        } else {
            Budget budget = Budgets.share(whole, SHARE_FOR_OUTINGS);
            Workers.map(threads, context -> {
                OutingSearch.run(context, best, request.routeCountBound(), budget);
                return context;
            });
        }
    }

    private void anneal(Round.Aim aim, long stepsPerTask, Budget budget) {
        List<int[]> routes = Round.withSpares(model, best.get());
        long steps = stepsPerTask * model.taskCount;
        // A round that would leave too little time for a longer one takes that time too.
        if (stepsPerTask < MOST_STEPS_PER_TASK && stepsPerSecond > 0 && 3.0 * steps > stepsThatFit(budget)) {
            annealOnAllThreads(
                    routes,
                    aim,
                    Long.MAX_VALUE,
                    Budgets.share(budget, model.isLarge() && !model.hasWindows ? 0.85 : 1));
        } else {
            annealOnAllThreads(routes, aim, steps, budget);
        }
    }

    private double stepsThatFit(Budget budget) {
        return Budgets.nanosLeft(budget) * stepsPerSecond / 1e9;
    }

    private void annealOnAllThreads(List<int[]> start, Round.Aim aim, long steps, Budget budget) {
        double expected = stepsPerSecond > 0 ? Math.min((double) steps, stepsThatFit(budget)) : steps;
        Round round = Round.suiting(model, aim, steps, budget, expected / model.taskCount);
        long nanosBefore = Budgets.nanosLeft(request.budget());
        long leastLongest = request.lowerBound().orElse(0);
        List<Long> taken = Workers.map(threads, context -> {
            FleetAnnealer annealer = new FleetAnnealer(context, start, model.everyTask(), round, leastLongest);
            best.offer(annealer.run(interim -> best.offer(interim, context)), context);
            return annealer.steps();
        });
        stepsPerSecond = taken.get(0) * 1e9 / Math.max(1, nanosBefore - Budgets.nanosLeft(request.budget()));
    }

    /** Shares the tasks of the shortest route out among the others, for as long as they can be made feasible again. */
    private void removeRoutes(long stepsPerTask, Budget main) {
        Budget budget = Budgets.share(main, model.isLarge() ? 0.25 : 0.5);
        int count = Integer.MAX_VALUE;
        while (best.get().objective().routeCount() < count && mayDoWithFewer() && !budget.isSpent()) {
            List<int[]> others = new ArrayList<>(best.get().routes());
            count = best.get().objective().routeCount();
            LinkedRoute shortest = Arrays.stream(new LinkedPlan(own, others).routes)
                    .min(Comparator.comparingLong(route -> route.committed().cost()))
                    .orElseThrow();
            int[] tasks = Arrays.stream(others.set(shortest.slot, Fleet.UNUSED))
                    .map(model::taskOf)
                    .toArray();
            new SequentialInsertion(own, others, Penalties.STRICT)
                    .add(tasks, budget)
                    .ifPresent(overlong -> annealOnAllThreads(
                            overlong.routes(), Round.Aim.BECOME_FEASIBLE, stepsPerTask * model.taskCount, budget));
        }
    }

    /** Tells whether one route fewer is worth a try: even if it saved half a route's cost, the rest must fit. */
    private boolean mayDoWithFewer() {
        Objective now = best.get().objective();
        return model.goal == Goal.FEWEST_ROUTES
                && best.get().isFeasible()
                && now.routeCount() > request.routeCountBound()
                && (!model.isLarge() || now.total() <= (now.routeCount() - 0.5) * model.vehicle.maxLength);
    }
}
