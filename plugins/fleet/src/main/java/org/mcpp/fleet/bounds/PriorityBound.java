package org.mcpp.fleet.bounds;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.model.Budgets;
import org.mcpp.fleet.model.Delegation;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.search.Workers;

/**
 * Bounds a single route with priorities. It falls into one {@link ClassStretch} for each class, whose bounds add up.
 */
final class PriorityBound {
    /** So many classes each get a first bound, even if their share of the time is spent. */
    private static final int FEW_CLASSES = 8;

    private PriorityBound() {}

    /** Each thread takes whole classes, since the solvers' bounds gain little from a second thread. */
    static long of(RouteRequest request, FleetModel model, Budget budget) {
        int[] classes = model.classes();
        int threads = Math.min(budget.threads(), classes.length);
        AtomicInteger taken = new AtomicInteger();
        AtomicLong bound = new AtomicLong();
        Workers.run(threads, () -> {
            for (int i = taken.getAndIncrement(); i < classes.length; i = taken.getAndIncrement()) {
                int place = classes.length - 1 - i;
                double share = 1 / Math.ceil((double) (classes.length - i) / threads);
                if (!request.budget().isSpent() && (!budget.isSpent() || classes.length <= FEW_CLASSES)) {
                    bound.addAndGet(ofClass(
                            request,
                            model,
                            classes,
                            place,
                            Budgets.share(budget, share).withThreads(1)));
                }
            }
        });
        return bound.get();
    }

    private static long ofClass(RouteRequest request, FleetModel model, int[] classes, int place, Budget budget) {
        return Delegation.solve(request, ClassStretch.of(model, classes, place), budget)
                .lowerBound()
                .orElse(0);
    }
}
