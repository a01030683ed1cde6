package org.mcpp.fleet.search;

import org.mcpp.api.Budget;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.outings.Outings;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.SearchContext;

/**
 * Looks for fewer outings in a large problem, on one thread. Short rounds of annealing win a little length in each
 * outing, and regrouping gathers it until one is left with nothing to do.
 */
final class OutingSearch {
    private static final int REGROUPINGS_PER_ROUND = 12;
    private static final int STEPS_PER_TASK = 2;
    private static final double TEMPERATURE = 0.05;
    private static final int MOST_ROUNDS_IN_VAIN = 20;

    private OutingSearch() {}

    /** Goes on from feasible outings until the budget is spent, their number is proven, or it has long stayed. */
    static void run(SearchContext context, BestCandidate best, int fewestRoutes, Budget budget) {
        FleetModel model = context.model;
        Outings outings = new Outings(context);
        Round round =
                Round.toFrozen(Round.Aim.LOWER_TOTAL, (long) STEPS_PER_TASK * model.taskCount, budget, TEMPERATURE);
        Candidate current = best.get();
        int inVain = 0;
        while (inVain < MOST_ROUNDS_IN_VAIN && count(best.get()) > fewestRoutes && !budget.isSpent()) {
            int before = count(best.get());
            current = count(current) > before ? best.get() : current;
            for (int i = 0; i < REGROUPINGS_PER_ROUND && !budget.isSpent(); i++) {
                int most = count(current);
                current = outings.regroup(current, budget)
                        .filter(other -> other.isFeasible() && count(other) <= most)
                        .orElse(current);
            }
            current = new FleetAnnealer(context, current.routes(), model.everyTask(), round, 0).run(interim -> {});
            best.offer(current, context);
            inVain = count(best.get()) < before ? 0 : inVain + 1;
        }
    }

    private static int count(Candidate outings) {
        return outings.routes().size();
    }
}
