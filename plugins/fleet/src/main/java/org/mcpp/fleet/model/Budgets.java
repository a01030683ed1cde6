package org.mcpp.fleet.model;

import java.time.Duration;
import org.mcpp.api.Budget;

/** Divides the time of a run. */
public final class Budgets {
    /** Other solvers may go on until they are stopped, so they get this much of a run that has no limit. */
    private static final Duration WITHOUT_LIMIT = Duration.ofSeconds(10);

    private Budgets() {}

    public static long nanosLeft(Budget budget) {
        return budget.timeLeft().map(Duration::toNanos).orElse(Long.MAX_VALUE);
    }

    /** Returns a share of the time that is left. A share of no limit is no limit. */
    public static Budget share(Budget budget, double share) {
        return budget.timeLeft()
                .map(left -> budget.withTimeLimit(Duration.ofNanos((long) (left.toNanos() * share))))
                .orElse(budget);
    }

    /** Returns a budget that ends so much sooner, or at once. */
    public static Budget less(Budget budget, long nanos) {
        return budget.timeLeft()
                .map(left -> budget.withTimeLimit(Duration.ofNanos(Math.max(0, left.toNanos() - nanos))))
                .orElse(budget);
    }

    /** Returns a share for another solver, which always has a limit. */
    public static Budget forDelegate(Budget budget, double share) {
        return share(budget.timeLeft().isPresent() ? budget : budget.withTimeLimit(WITHOUT_LIMIT), share);
    }
}
