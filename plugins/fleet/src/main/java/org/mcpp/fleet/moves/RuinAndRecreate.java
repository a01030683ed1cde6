package org.mcpp.fleet.moves;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.mcpp.fleet.deadhead.NearTasks;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.LinkedRoute;
import org.mcpp.fleet.routes.RouteEvaluator;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Stop;
import org.mcpp.model.Goal;

/**
 * Removes a few strings of stops that lie near one another, and inserts their tasks again one by one. Unlike in the
 * source, several strings may come from one route, since a postman's route passes the same place again and again.
 *
 * <p><b>Complexity.</b> A bounded number of {@link BestInsertion}s, whatever the size of the problem.
 *
 * <p><b>Source.</b> Christiaens and Vanden Berghe, "Slack induction by string removals for vehicle routing problems",
 * Transportation Science 54 (2020).
 */
public final class RuinAndRecreate {
    private static final int LONGEST_STRING = 8;
    private static final int MOST_STRINGS = 3;

    private final FleetModel model;
    private final NearTasks nearTasks;
    private final SplittableRandom random;
    private final LinkedPlan plan;
    private final RouteEvaluator evaluator;
    private final BestInsertion insertion;
    private final List<Stop> gaps = new ArrayList<>();
    private final int[] removed = new int[LONGEST_STRING * MOST_STRINGS];
    private final long[] keys = new long[removed.length];
    private int removedCount;
    private LinkedRoute spare;

    public RuinAndRecreate(SearchContext context, LinkedPlan plan, RouteEvaluator evaluator) {
        this.plan = plan;
        this.evaluator = evaluator;
        model = context.model;
        nearTasks = context.nearTasks;
        random = context.random;
        insertion = new BestInsertion(context, plan, evaluator, false);
        spare = plan.routes[0];
    }

    /**
     * Changes the routes around a stop, and tells whether all tasks found a place again within a threshold on the
     * price. It gives up as soon as that is passed, since no insertion lowers it. The caller commits or undoes the
     * move.
     */
    public boolean around(Stop seed, double threshold) {
        gaps.clear();
        removedCount = 0;
        int strings = 1 + random.nextInt(MOST_STRINGS);
        removeString(seed);
        int[] neighbours = nearTasks.of(seed.task);
        for (int i = 0; i < neighbours.length && gaps.size() < strings; i++) {
            Stop stop = plan.stops[neighbours[i]];
            if (stop.isRouted() && (!plan.hasChanged(stop.route()) || random.nextInt(3) == 0)) {
                removeString(stop);
            }
        }
        plan.connect();
        addEmptyRoute();
        sortRemoved();
        double price = evaluator.pending(plan);
        for (int i = 0; i < removedCount && plan.isConnected(); i++) {
            // With a schedule an insertion's price may be a little off, so the whole plan is priced after each.
            double bound =
                    model.goal == Goal.LEAST_TOTAL && !model.hasSchedule ? threshold - price : Double.POSITIVE_INFINITY;
            if (!insertion.insert(removed[i], gaps, bound)) {
                return false;
            }
            price = bound < Double.POSITIVE_INFINITY ? price + insertion.price() : evaluator.pending(plan);
            if (price > threshold) {
                return false;
            }
        }
        return true;
    }

    /** Offers a vehicle that has nothing to do, where taking one more into use can pay. */
    private void addEmptyRoute() {
        if (model.goal == Goal.LEAST_TOTAL || model.fleet.isMixed()) {
            if (spare.size() > 0 || model.fleet.isMixed()) {
                int offset = random.nextInt(plan.routes.length);
                for (int i = 0; i < plan.routes.length && (i == 0 || spare.size() > 0); i++) {
                    spare = plan.routes[(offset + i) % plan.routes.length];
                }
            }
            if (spare.size() == 0) {
                gaps.add(spare.start);
            }
        }
    }

    private void removeString(Stop middle) {
        int length = 1 + random.nextInt(Math.min(LONGEST_STRING, middle.route().size()));
        Stop first = middle;
        Stop last = middle;
        int ahead = random.nextInt(length);
        for (int size = 1; size < length; size++) {
            if (last.next().isTask() && (size <= ahead || !first.previous().isTask())) {
                last = last.next();
            } else {
                first = first.previous();
            }
        }
        for (Stop stop = first; stop != last.next(); stop = stop.next()) {
            removed[removedCount++] = stop.task;
        }
        gaps.add(first.previous());
        plan.cut(first, last);
    }

    /**
     * Puts the tasks in one of several orders: as they were, at random, heavy or dear ones first, or hard ones first.
     */
    private void sortRemoved() {
        int rule = random.nextInt(10);
        for (int i = 0; rule >= 2 && i < removedCount; i++) {
            int task = removed[i];
            long key;
            if (model.hasLoads && rule >= 4 && rule < 7) {
                key = -model.demands[task];
            } else if (rule < 7) {
                key = random.nextInt();
            } else if (rule < 8) {
                key = -model.visits[model.firstVisit[task]].cost();
            } else {
                key = model.hasWindows ? model.windowWidth(task) : -model.costAlone[task];
            }
            int place = i;
            for (; place > 0 && keys[place - 1] > key; place--) {
                keys[place] = keys[place - 1];
                removed[place] = removed[place - 1];
            }
            keys[place] = key;
            removed[place] = task;
        }
    }
}
