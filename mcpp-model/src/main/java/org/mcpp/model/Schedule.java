package org.mcpp.model;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * When each step of a route happens, in the units of {@link Timing#scale()}. The route leaves at 0, and waits only
 * just before serving a link whose window is not yet open. No other schedule is earlier anywhere. Immutable.
 */
public final class Schedule {
    private final long[] begins;
    private final long[] ends;
    private final SortedMap<Integer, Long> classFinishes = new TreeMap<>();

    private Schedule(Problem problem, Route route) {
        Timing timing = problem.timing();
        begins = new long[route.size()];
        ends = new long[route.size()];
        long now = 0;
        for (int step = 0; step < route.size(); step++) {
            int link = Arcs.link(route.arc(step));
            begins[step] = route.serves(step) ? Math.max(now, timing.earliest(link)) : now;
            now = Math.addExact(begins[step], timing.time(route.arc(step)));
            ends[step] = now;
            if (route.serves(step)) {
                classFinishes.put(problem.priority(link), now);
            }
        }
    }

    /** Works out the schedule of a route. */
    public static Schedule of(Problem problem, Route route) {
        return new Schedule(problem, route);
    }

    /** Returns when a step begins, after any waiting. */
    public long begin(int step) {
        return begins[step];
    }

    /** Returns when a step ends. */
    public long end(int step) {
        return ends[step];
    }

    /** Returns how long the route waits just before a step. */
    public long waiting(int step) {
        return begins[step] - (step == 0 ? 0 : ends[step - 1]);
    }

    /** Returns how long the route waits in all. */
    public long totalWaiting() {
        long total = 0;
        for (int step = 0; step < begins.length; step++) {
            total += waiting(step);
        }
        return total;
    }

    /** Returns when the route ends. */
    public long finish() {
        return ends.length == 0 ? 0 : ends[ends.length - 1];
    }

    /** Returns when the route has served the last of its links of each class, {@link Problem#NO_PRIORITY} last. */
    public SortedMap<Integer, Long> classFinishes() {
        return Collections.unmodifiableSortedMap(classFinishes);
    }
}
