package org.mcpp.fleet.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.mcpp.api.Budget;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.LinkedRoute;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Stop;

/**
 * Makes the routes of a large problem meet their time windows, on one of the threads that share a {@link
 * BestCandidate}. It takes turns at {@link MultilevelInsertion} and at annealing the few places where the best are
 * late.
 */
final class WindowRepair {
    private static final int STEPS_PER_TASK_IF_QUICK = 15;
    private static final int STEPS_PER_TASK_TO_REPLAN = 80;
    private static final double SHARE_TO_REPLAN = 0.7;
    private static final int ATTEMPTS_WITHOUT_LIMIT = 3;
    private static final int MOST_DOUBLINGS = 4;

    private static final int REPAIRS_IN_VAIN = 40;
    private static final int SMALLEST_ZONE = 64;
    private static final int STEPS_PER_TASK_TO_REPAIR = 40;
    private static final double PENALTY_WHILE_REPAIRING = 4;

    private final SearchContext context;
    private final SplittableRandom random;
    private final BestCandidate best;
    private final Budget budget;

    WindowRepair(SearchContext context, BestCandidate best, Budget budget) {
        this.context = context;
        this.best = best;
        this.budget = budget.stoppingWhen(() -> best.get().isFeasible());
        random = context.random;
    }

    /** Tries what is quick. That is enough for few windows, and for narrow ones, which nearly fix the order. */
    void tryQuickly() {
        if (context.model.hasFewWindows()) {
            repairWhileItHelps();
            return;
        }
        long steps = (long) STEPS_PER_TASK_IF_QUICK * context.model.taskCount;
        anneal(best.get(), context.model.everyTask(), Round.toFrozen(Round.Aim.BECOME_FEASIBLE, steps, budget, 1));
    }

    /**
     * Goes on until the best routes are feasible or the budget is spent, or for a few attempts if that has no limit.
     */
    void persist() {
        int attempts = budget.timeLeft().isPresent() ? Integer.MAX_VALUE : ATTEMPTS_WITHOUT_LIMIT;
        for (int attempt = 0; attempt < attempts && !budget.isSpent(); attempt++) {
            long steps = (long) STEPS_PER_TASK_TO_REPLAN << Math.min(attempt, MOST_DOUBLINGS);
            MultilevelInsertion.plan(context, best.get().routes().size(), steps, Budgets.share(budget, SHARE_TO_REPLAN))
                    .ifPresent(routes -> best.offer(routes, context));
            repairWhileItHelps();
        }
    }

    private void repairWhileItHelps() {
        for (int inVain = 0; inVain < REPAIRS_IN_VAIN && !budget.isSpent(); ) {
            Candidate before = best.get();
            // Late places differ in the zone and the temperature that they need, so each try draws its own.
            BitSet zone = zoneOfLateStop(before, SMALLEST_ZONE << random.nextInt(3));
            long steps = (long) STEPS_PER_TASK_TO_REPAIR * zone.cardinality();
            double temperature = Math.exp(random.nextDouble(0, 1.2));
            anneal(
                    before,
                    zone,
                    Round.forWindows(
                            Round.Aim.BECOME_FEASIBLE, steps, budget, temperature, 0.5, PENALTY_WHILE_REPAIRING));
            inVain = best.get().objective().violation() < before.objective().violation() ? 0 : inVain + 1;
        }
    }

    /** Returns the tasks that lead up to a late stop and a few after it, or all if routes are only too long. */
    private BitSet zoneOfLateStop(Candidate candidate, int size) {
        List<LinkedRoute> late = Arrays.stream(new LinkedPlan(context, candidate.routes()).routes)
                .filter(route -> route.committed().timeWarp() > 0)
                .toList();
        if (late.isEmpty()) {
            return context.model.everyTask();
        }
        LinkedRoute route = late.get(random.nextInt(late.size()));
        Stop stop = route.stopAtTimeWarp(random.nextLong(route.committed().timeWarp()))
                .moved(-random.nextInt(size / 2, size - size / 8));
        BitSet zone = new BitSet();
        for (int left = size; left > 0 && stop.isTask(); left--, stop = stop.next()) {
            zone.set(stop.task);
        }
        return zone;
    }

    private void anneal(Candidate start, BitSet zone, Round round) {
        best.offer(new FleetAnnealer(context, start.routes(), zone, round, 0).run(interim -> {}), context);
    }
}
