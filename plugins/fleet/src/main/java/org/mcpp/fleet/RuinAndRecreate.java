package org.mcpp.fleet;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Removes a few strings of stops that lie near one another, and inserts their tasks again one by one. Unlike in the
 * source, several strings may come from one route, since a postman's route passes the same place again and again.
 *
 * <p><b>Source.</b> Christiaens and Vanden Berghe, "Slack induction by string removals for vehicle routing problems",
 * Transportation Science 54 (2020).
 */
final class RuinAndRecreate {
    private static final int LONGEST_STRING = 8;
    private static final int MOST_STRINGS = 3;

    private final Workbench bench;
    private final Work work;
    private final Fleet fleet;
    private final SplittableRandom random;
    private final Inserter inserter;
    private final List<Stop> gaps = new ArrayList<>();
    private final int[] removed = new int[LONGEST_STRING * MOST_STRINGS];
    private final long[] keys = new long[removed.length];
    private int removedCount;

    RuinAndRecreate(Workbench bench, Fleet fleet, Scoring scoring) {
        this.bench = bench;
        this.fleet = fleet;
        work = bench.work;
        random = bench.random;
        inserter = new Inserter(bench, fleet, scoring, false);
    }

    /**
     * Changes the routes around a stop, and tells whether all tasks found a place again.
     *
     * @param tooDear tells when to give up, since a further task never makes a route shorter or earlier
     */
    boolean around(Stop seed, BooleanSupplier tooDear) {
        gaps.clear();
        removedCount = 0;
        int strings = 1 + random.nextInt(MOST_STRINGS);
        removeString(seed);
        for (int neighbour : bench.neighbours(seed.task)) {
            if (gaps.size() == strings) {
                break;
            }
            if (fleet.stops[neighbour].route != Fleet.NOWHERE
                    && (isUntouched(fleet.stops[neighbour]) || random.nextInt(3) == 0)) {
                removeString(fleet.stops[neighbour]);
            }
        }
        fleet.mend();
        sortRemoved();
        for (int i = 0; i < removedCount; i++) {
            if (!inserter.insert(removed[i], gaps) || tooDear.getAsBoolean()) {
                return false;
            }
        }
        return true;
    }

    private boolean isUntouched(Stop stop) {
        return !fleet.changedTours.contains(fleet.tours[stop.route]);
    }

    private void removeString(Stop middle) {
        int length = 1 + random.nextInt(Math.min(LONGEST_STRING, fleet.tours[middle.route].size));
        Stop first = middle;
        Stop last = middle;
        int ahead = random.nextInt(length);
        for (int size = 1; size < length; size++) {
            if (last.next.isTask() && (size <= ahead || !first.previous.isTask())) {
                last = last.next;
            } else {
                first = first.previous;
            }
        }
        for (Stop stop = first; stop != last.next; stop = stop.next) {
            removed[removedCount++] = stop.task;
        }
        gaps.add(first.previous);
        fleet.cut(first, last);
    }

    /** Puts the tasks in one of several orders: as they were, at random, dear ones first, or far ones first. */
    private void sortRemoved() {
        int rule = random.nextInt(10);
        if (rule < 2) {
            return;
        }
        for (int i = 0; i < removedCount; i++) {
            int task = removed[i];
            long key;
            if (rule < 7) {
                key = random.nextInt();
            } else if (rule < 8) {
                key = -work.visits[work.firstVisit[task]].cost();
            } else {
                key = work.timed ? work.latest[task] - work.earliest[task] : -work.costAlone[task];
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
