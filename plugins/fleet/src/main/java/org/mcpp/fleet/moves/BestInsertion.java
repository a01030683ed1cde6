package org.mcpp.fleet.moves;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.deadhead.NearTasks;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.LinkedRoute;
import org.mcpp.fleet.routes.RouteEvaluator;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Stop;

/**
 * Inserts a task at the cheapest of the places that it tries, by the cheapest of its visits.
 *
 * <p><b>Complexity.</b> A fixed number of places beside the task's neighbours. All places are tried only in a tiny
 * problem, or if none of those will do.
 *
 * <p><b>Source.</b> The greedy insertion with blinks of Christiaens and Vanden Berghe; see {@link RuinAndRecreate}.
 */
public final class BestInsertion {
    /** Up to this many tasks, trying every place is as quick as trying those beside the neighbours. */
    private static final int FEW_TASKS = 40;

    private static final int NEIGHBOURS_IF_SMALL = 14;
    private static final int NEIGHBOURS_IF_LARGE = 7;

    /** Now and then a better place is overlooked, so that the same ruin need not lead to the same routes. */
    private static final int PLACES_PER_BLINK = 30;

    private final FleetModel model;
    private final NearTasks nearTasks;
    private final SplittableRandom random;
    private final LinkedPlan plan;
    private final RouteEvaluator evaluator;
    private final boolean thorough;

    /** For each task, the last insertion that was tried after it. */
    private final long[] triedIn;

    private long insertion;
    private double bestPrice;
    private int bestVisit;
    private @Nullable Stop bestPlace;

    /** @param thorough whether never to blink, and to search for far deadheads however long that takes */
    public BestInsertion(SearchContext context, LinkedPlan plan, RouteEvaluator evaluator, boolean thorough) {
        this.plan = plan;
        this.evaluator = evaluator;
        this.thorough = thorough;
        model = context.model;
        nearTasks = context.nearTasks;
        random = context.random;
        triedIn = new long[model.taskCount];
    }

    /**
     * Inserts a task, and tells whether any place could take it.
     *
     * @param gaps stops after which to try in any case
     */
    public boolean insert(int task, List<Stop> gaps) {
        begin();
        if (model.taskCount > FEW_TASKS) {
            tryNearby(task, gaps);
        }
        if (bestPlace == null) {
            tryEverywhere(task);
        }
        return finish();
    }

    /** Inserts a task after one of some stops, and tells whether any could take it. */
    public boolean insertAfterOneOf(List<Stop> places, int task) {
        begin();
        places.forEach(place -> tryAfter(task, place, true));
        return finish();
    }

    private void begin() {
        insertion++;
        bestPrice = Double.POSITIVE_INFINITY;
        bestPlace = null;
    }

    private boolean finish() {
        if (bestPlace == null) {
            return false;
        }
        plan.insert(bestVisit, bestPlace);
        plan.connect();
        return true;
    }

    private void tryNearby(int task, List<Stop> gaps) {
        int left = model.isLarge() ? NEIGHBOURS_IF_LARGE : NEIGHBOURS_IF_SMALL;
        int[] neighbours = nearTasks.of(task);
        for (int i = 0; i < neighbours.length && left > 0; i++) {
            Stop stop = plan.stops[neighbours[i]];
            if (stop.isRouted()) {
                tryOnceAfter(task, stop);
                tryOnceAfter(task, stop.previous());
                left--;
            }
        }
        for (int i = 0; i < gaps.size(); i++) {
            if (gaps.get(i).isRouted()) {
                tryAfter(task, gaps.get(i), thorough || bestPlace == null);
            }
        }
        // A route's first and last deadheads pass many tasks that are no neighbours of its stops.
        LinkedRoute any = plan.routes[random.nextInt(plan.routes.length)];
        if (any.size() == 0 || (!model.cyclic && !model.hasWindows && (!model.isLarge() || random.nextInt(8) == 0))) {
            tryAfter(task, random.nextBoolean() ? any.start : any.end.previous(), false);
        }
    }

    /** Neighbours often follow one another, and then share a place. */
    private void tryOnceAfter(int task, Stop before) {
        if (before.isTask()) {
            if (triedIn[before.task] == insertion) {
                return;
            }
            triedIn[before.task] = insertion;
        }
        tryAfter(task, before, thorough);
    }

    private void tryEverywhere(int task) {
        boolean triedEmpty = false;
        for (LinkedRoute route : plan.routes) {
            for (Stop stop = route.start; stop != route.end && (route.size() > 0 || !triedEmpty); stop = stop.next()) {
                tryAfter(task, stop, bestPlace == null);
            }
            triedEmpty |= route.size() == 0;
        }
    }

    private void tryAfter(int task, Stop before, boolean insist) {
        // Only a refill can lower a route's price.
        double price =
                bestPrice > 0 || model.hasRefills ? evaluator.insertion(task, before, bestPrice, insist) : bestPrice;
        if (price < bestPrice && (thorough || bestPlace == null || random.nextInt(PLACES_PER_BLINK) > 0)) {
            bestPrice = price;
            bestVisit = evaluator.insertedVisit();
            bestPlace = before;
        }
    }
}
