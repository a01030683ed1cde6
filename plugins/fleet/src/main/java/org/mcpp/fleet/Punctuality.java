package org.mcpp.fleet;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.mcpp.api.Budget;
import org.mcpp.fleet.Round.Aim;

/**
 * Makes the routes of a large problem meet their windows, on one of the threads that share an {@link Incumbent}. It
 * takes turns at growing new routes and at mending the few places where the best are late.
 */
final class Punctuality {
    private static final int STEPS_PER_TASK_AT_A_GLANCE = 15;
    private static final int STEPS_PER_TASK_TO_GROW = 80;
    private static final double SHARE_TO_GROW = 0.7;
    private static final int ATTEMPTS_WITHOUT_LIMIT = 3;
    private static final int MOST_DOUBLINGS = 4;

    private static final int MENDS_IN_VAIN = 40;
    private static final int SMALLEST_ZONE = 64;
    private static final int STEPS_PER_TASK_TO_MEND = 40;
    private static final double PRICE_WHILE_MENDING = 4;

    private final Workbench bench;
    private final Incumbent incumbent;
    private final Budget budget;

    Punctuality(Workbench bench, Incumbent incumbent, Budget budget) {
        this.bench = bench;
        this.incumbent = incumbent;
        this.budget = budget.stoppingWhen(() -> incumbent.draft().isLegal());
    }

    /** Tries what is quick. That is enough for few windows, and for narrow ones, which nearly fix the order. */
    void glance() {
        if (bench.work.hasFewWindows()) {
            mendWhileItHelps();
            return;
        }
        long steps = (long) STEPS_PER_TASK_AT_A_GLANCE * bench.work.taskCount;
        anneal(bench, incumbent.draft(), steps, Cooling.toFrozen(1));
    }

    /** Goes on until the best draft is legal or the budget is spent, or for a few attempts if that has no limit. */
    void persist() {
        int attempts = budget.timeLeft().isPresent() ? Integer.MAX_VALUE : ATTEMPTS_WITHOUT_LIMIT;
        for (int attempt = 0; attempt < attempts && !budget.isSpent(); attempt++) {
            long steps = (long) STEPS_PER_TASK_TO_GROW << Math.min(attempt, MOST_DOUBLINGS);
            new Regrower(bench)
                    .grow(incumbent.draft().routes().size(), steps, Budgets.share(budget, SHARE_TO_GROW))
                    .ifPresent(draft -> incumbent.offer(draft, bench));
            mendWhileItHelps();
        }
    }

    private void mendWhileItHelps() {
        for (int inVain = 0; inVain < MENDS_IN_VAIN && !budget.isSpent(); ) {
            Draft before = incumbent.draft();
            mend(before);
            inVain = incumbent.draft().fault() < before.fault() ? 0 : inVain + 1;
        }
    }

    /** No one size or heat suits every knot, so each try draws its own. */
    private void mend(Draft draft) {
        BitSet zone = zoneOfLateStop(draft, SMALLEST_ZONE << bench.random.nextInt(3));
        Cooling cooling = Cooling.forWindows(Math.exp(bench.random.nextDouble(0, 1.2)), 0.5, PRICE_WHILE_MENDING);
        anneal(bench.within(zone), draft, (long) STEPS_PER_TASK_TO_MEND * zone.cardinality(), cooling);
    }

    /** Returns the tasks that lead up to a late stop and a few after it, or all if routes are only too long. */
    private BitSet zoneOfLateStop(Draft draft, int size) {
        List<Tour> late = Arrays.stream(bench.layOut(draft.routes()).tours)
                .filter(tour -> tour.keptLateness > 0)
                .toList();
        if (late.isEmpty()) {
            return bench.zone;
        }
        Tour tour = late.get(bench.random.nextInt(late.size()));
        Stop stop = tour.stopAtLateness(bench.random.nextLong(tour.keptLateness))
                .moved(-bench.random.nextInt(size / 2, size - size / 8));
        BitSet zone = new BitSet();
        for (int left = size; left > 0 && stop.isTask(); left--, stop = stop.next) {
            zone.set(stop.task);
        }
        return zone;
    }

    private void anneal(Workbench view, Draft start, long steps, Cooling cooling) {
        Annealer annealer = new Annealer(view, start, new Round(Aim.BECOME_LEGAL, steps, budget, cooling), 0);
        incumbent.offer(annealer.run(interim -> {}), bench);
    }
}
