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
import org.mcpp.model.Goal;

/**
 * Inserts a task at the cheapest of the places that it tries, by the cheapest of its visits.
 *
 * <p><b>Complexity.</b> A fixed number of places beside the task's neighbours. All places are tried only in a tiny
 * problem, in the routes that have room if a small problem has short ones, or if none of those will do.
 *
 * <p><b>Source.</b> The greedy insertion with blinks of Christiaens and Vanden Berghe; see {@link RuinAndRecreate}.
 */
public final class BestInsertion {
    /** Up to this many tasks, trying every place is as quick as trying those beside the neighbours. */
    private static final int FEW_TASKS = 40;

    private static final int NEIGHBOURS_IF_SMALL = 14;
    private static final int NEIGHBOURS_IF_LARGE = 7;

    private static final int MOST_TASKS_TO_SCAN = 250;
    private static final int LONGEST_TO_SCAN = 16;
    private static final int ROUTES_SAMPLED = 6;

    /** Now and then a better place is overlooked, so that the same ruin need not lead to the same routes. */
    private static final int PLACES_PER_BLINK = 30;

    private final FleetModel model;
    private final NearTasks nearTasks;
    private final SplittableRandom random;
    private final LinkedPlan plan;
    private final RouteEvaluator evaluator;
    private final boolean thorough;

    /** Whether a route takes one load, so that most have no room for a task. */
    private final boolean isBoundByLoads;

    /** Whether those that have room are so few and short that all their places can be tried. */
    private final boolean hasShortRoutes;

    /** For each task, the last insertion that was tried after it. */
    private final long[] triedIn;

    private long insertion;
    private double bestPrice;
    private int bestVisit;
    private @Nullable Stop bestPlace;

    // The route that was last tried for the present task, and the price of joining it.
    private @Nullable LinkedRoute joined;
    private double joining;

    /** @param thorough whether never to blink, and to search for far deadheads however long that takes */
    public BestInsertion(SearchContext context, LinkedPlan plan, RouteEvaluator evaluator, boolean thorough) {
        this.plan = plan;
        this.evaluator = evaluator;
        this.thorough = thorough;
        model = context.model;
        nearTasks = context.nearTasks;
        random = context.random;
        isBoundByLoads = model.hasLoads && !model.hasSchedule && !model.cyclic && model.goal == Goal.LEAST_TOTAL;
        hasShortRoutes = isBoundByLoads
                && !thorough
                && model.taskCount <= MOST_TASKS_TO_SCAN
                && model.taskCount <= LONGEST_TO_SCAN * plan.routes.length;
        triedIn = new long[model.taskCount];
    }

    /**
     * Inserts a task, and tells whether any place could take it.
     *
     * @param gaps stops after which to try in any case
     */
    public boolean insert(int task, List<Stop> gaps) {
        return insert(task, gaps, Double.POSITIVE_INFINITY);
    }

    /** Does the same, but only at a price below a bound. */
    boolean insert(int task, List<Stop> gaps, double bound) {
        begin();
        bestPrice = bound;
        if (hasShortRoutes) {
            tryGaps(task, gaps);
            tryRoutesWithRoom(task, plan.routes.length, true);
        } else if (model.taskCount > FEW_TASKS) {
            tryNearby(task, gaps);
        }
        if (bestPlace == null && (model.taskCount <= FEW_TASKS || bound == Double.POSITIVE_INFINITY)) {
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

    /** Returns the price of the last insertion. */
    double price() {
        return bestPrice;
    }

    private void begin() {
        insertion++;
        bestPrice = Double.POSITIVE_INFINITY;
        bestPlace = null;
        joined = null;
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
        for (int i = 0; i < neighbours.length && left > 0 && canImprove(); i++) {
            Stop stop = plan.stops[neighbours[i]];
            if (stop.isRouted()) {
                tryOnceAfter(task, stop);
                tryOnceAfter(task, stop.previous());
                left--;
            }
        }
        tryGaps(task, gaps);
        // A route's first and last deadheads pass many tasks that are no neighbours of its stops.
        if (isBoundByLoads) {
            tryRoutesWithRoom(task, Math.min(ROUTES_SAMPLED, plan.routes.length), false);
            return;
        }
        LinkedRoute any = plan.routes[random.nextInt(plan.routes.length)];
        if (any.size() == 0 || (!model.cyclic && !model.hasWindows && (!model.isLarge() || random.nextInt(8) == 0))) {
            tryAfter(task, random.nextBoolean() ? any.start : any.end.previous(), false);
        }
    }

    private void tryGaps(int task, List<Stop> gaps) {
        for (int i = 0; i < gaps.size(); i++) {
            if (gaps.get(i).isRouted()) {
                tryAfter(task, gaps.get(i), thorough || (bestPlace == null && !isBoundByLoads));
            }
        }
    }

    /** Tries some routes throughout, or at their ends. Most are full, and are passed over at once. */
    private void tryRoutesWithRoom(int task, int count, boolean throughout) {
        LinkedRoute[] routes = plan.routes;
        for (int i = random.nextInt(routes.length), left = count; left > 0 && canImprove(); left--) {
            i = i + 1 == routes.length ? 0 : i + 1;
            LinkedRoute route = routes[i];
            joined = route;
            joining = evaluator.joining(task, route);
            if (joining >= bestPrice || route.size() == 0) {
                continue;
            }
            Stop last = route.end.previous();
            for (Stop stop = route.start; stop != last && joining < bestPrice; stop = throughout ? stop.next() : last) {
                tryAfter(task, stop, false);
            }
            tryAfter(task, last, false);
        }
    }

    /** Only a refill can lower a route's price. */
    private boolean canImprove() {
        return bestPrice > 0 || model.hasRefills;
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
        if (before.route() != joined) {
            joined = before.route();
            joining = evaluator.joining(task, joined);
        }
        if (joining >= bestPrice && !model.hasRefills) {
            return;
        }
        double price = joining + evaluator.placing(task, before, bestPrice - joining, insist);
        if (price < bestPrice && (thorough || bestPlace == null || random.nextInt(PLACES_PER_BLINK) > 0)) {
            bestPrice = price;
            bestVisit = evaluator.insertedVisit();
            bestPlace = before;
        }
    }
}
