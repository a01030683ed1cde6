package org.mcpp.fleet;

import java.util.BitSet;
import java.util.SplittableRandom;

/**
 * Chooses where the next change is tried. A large search lingers in one place, whose sums and legs are at hand, and
 * favours what leads up to a late stop.
 */
final class Focus {
    private static final int STEPS_IN_ONE_PLACE = 24;

    private final Fleet fleet;
    private final SplittableRandom random;
    private final boolean lingers;
    private final BitSet zone;
    private final int[] tasks;
    private Stop stop;

    Focus(Workbench bench, Fleet fleet) {
        this.fleet = fleet;
        random = bench.random;
        lingers = bench.work.isLarge();
        zone = bench.zone;
        tasks = zone.stream().toArray();
        stop = fleet.stops[tasks[0]];
    }

    /** Moves on, and returns the new place. */
    Stop next() {
        if (lingers && random.nextInt(STEPS_IN_ONE_PLACE) > 0) {
            stop = another();
            return stop;
        }
        stop = any();
        Tour tour = fleet.tours[stop.route];
        if (tour.keptLateness > 0 && random.nextBoolean()) {
            Stop late = tour.stopAtLateness(random.nextLong(tour.keptLateness));
            if (zone.get(late.task)) {
                stop = late.moved(-random.nextInt(1 << random.nextInt(3, 9)));
            }
        }
        return stop;
    }

    /** Returns a further stop to try in the same step. */
    Stop another() {
        return lingers ? stop.moved(random.nextInt(-7, 8)) : any();
    }

    private Stop any() {
        return fleet.stops[tasks[random.nextInt(tasks.length)]];
    }
}
