package org.mcpp.fleet.search;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.mcpp.fleet.routes.LinkedPlan;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Stop;

/**
 * Chooses the stops around which moves are tried. A large search stays in one place for a while, since its segments and
 * deadheads are at hand there, and favours the borders of districts and what leads up to a late stop.
 */
final class SeedStops {
    private static final int STEPS_IN_ONE_PLACE = 24;
    private static final int DRAWS_FOR_A_BORDER = 12;

    private final LinkedPlan plan;
    private final SplittableRandom random;
    private final boolean stays;
    private final BitSet zone;
    private final int[] tasks;
    private Stop stop;

    SeedStops(SearchContext context, LinkedPlan plan, BitSet zone) {
        this.plan = plan;
        this.zone = zone;
        random = context.random;
        stays = context.model.isLarge();
        tasks = zone.stream().toArray();
        stop = plan.stops[tasks[0]];
    }

    /** Moves on, and returns the new place. */
    Stop next() {
        if (stays && random.nextInt(STEPS_IN_ONE_PLACE) > 0) {
            stop = another();
            return stop;
        }
        stop = any();
        for (int i = 0; i < DRAWS_FOR_A_BORDER && plan.isInsideDistrict(stop); i++) {
            stop = any();
        }
        long timeWarp = stop.route().committed().timeWarp();
        if (timeWarp > 0 && random.nextBoolean()) {
            Stop late = stop.route().stopAtTimeWarp(random.nextLong(timeWarp));
            if (zone.get(late.task)) {
                stop = late.moved(-random.nextInt(1 << random.nextInt(3, 9)));
            }
        }
        return stop;
    }

    /** Returns a further stop to try in the same step. */
    Stop another() {
        return stays ? stop.moved(random.nextInt(-7, 8)) : any();
    }

    private Stop any() {
        return plan.stops[tasks[random.nextInt(tasks.length)]];
    }
}
