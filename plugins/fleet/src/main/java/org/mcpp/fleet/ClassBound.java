package org.mcpp.fleet;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/**
 * Bounds a single route with priorities. It falls into one stretch for each class, and each stretch is an open route
 * that serves that class. So the bounds of those open routes add up.
 */
final class ClassBound {
    private ClassBound() {}

    static long of(RouteRequest request, Work work, Budget budget) {
        Map<Integer, BitSet> byPriority = new TreeMap<>();
        for (int task = 0; task < work.taskCount; task++) {
            if (work.tasks.get(task).isLink()) {
                int priority = work.problem.priority(work.tasks.get(task).link());
                byPriority.computeIfAbsent(priority, key -> new BitSet()).set(task);
            }
        }
        List<BitSet> classes = List.copyOf(byPriority.values());
        long bound = 0;
        for (int i = 0; i < classes.size() && !budget.isSpent(); i++) {
            ProblemBuilder stretch = work.requiringOnly(classes.get(i))
                    .between(
                            i == 0 ? work.problem.start() : Problem.ANYWHERE,
                            i == classes.size() - 1 ? work.problem.end() : Problem.ANYWHERE);
            bound += Delegation.solve(request, stretch.build(), Budgets.share(budget, 1.0 / (classes.size() - i)))
                    .lowerBound()
                    .orElse(0);
        }
        return bound;
    }
}
