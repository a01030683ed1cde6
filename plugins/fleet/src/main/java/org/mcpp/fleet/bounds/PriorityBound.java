package org.mcpp.fleet.bounds;

import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.Delegation;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.model.Problem;

/**
 * Bounds a single route with priorities. It falls into one stretch for each class, and each stretch is an open route
 * that serves that class. So the bounds of those open routes add up.
 */
final class PriorityBound {
    private PriorityBound() {}

    static long of(RouteRequest request, FleetModel model, Budget budget) {
        int[] classes = model.classes();
        long bound = 0;
        for (int i = 0; i < classes.length && !budget.isSpent(); i++) {
            int priority = classes[i];
            Problem stretch = model.requiringOnly(task -> model.tasks.isLink(task) && model.priority(task) == priority)
                    .between(
                            i == 0 ? model.problem.start() : Problem.ANYWHERE,
                            i == classes.length - 1 ? model.problem.end() : Problem.ANYWHERE)
                    .build();
            bound += Delegation.solve(request, stretch, Budgets.share(budget, 1.0 / (classes.length - i)))
                    .lowerBound()
                    .orElse(0);
        }
        return bound;
    }
}
