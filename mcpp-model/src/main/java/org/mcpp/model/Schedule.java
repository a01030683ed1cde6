package org.mcpp.model;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mcpp.model.vehicles.Loads;

/**
 * When each step of a route happens, in the units of {@link Timing#scale()}. The route leaves at 0, and waits only
 * just before serving a link whose window is not yet open. No other schedule is earlier anywhere. It also tells the
 * load along the way, in the units of {@link Loads}. Immutable.
 */
public final class Schedule {
    private final long[] begins;
    private final long[] ends;
    private final long[] waits;
    private final long[] loads;
    private final long finish;
    private final long totalLoad;
    private final SortedMap<Integer, Long> classFinishes = new TreeMap<>();

    private Schedule(Problem problem, Route route) {
        Timing timing = problem.timing();
        begins = new long[route.size()];
        ends = new long[route.size()];
        waits = new long[route.size()];
        loads = new long[route.size()];
        Loads demands = problem.loads();
        long now = 0;
        long load = route.servesStart() ? demands.junctionDemand(route.start()) : 0;
        long earlierLoads = 0;
        for (int step = 0; step < route.size(); step++) {
            int arc = route.arc(step);
            int link = Arcs.link(arc);
            begins[step] = route.serves(step) ? Math.max(now, timing.earliest(link)) : now;
            waits[step] = begins[step] - now;
            now = Math.addExact(begins[step], route.serves(step) ? timing.serviceTime(arc) : timing.time(arc));
            ends[step] = now;
            if (route.serves(step)) {
                classFinishes.put(problem.priority(link), now);
                load = plus(load, demands.linkDemand(link));
            }
            if (route.servesJunction(step)) {
                load = plus(load, demands.junctionDemand(problem.network().head(arc)));
            }
            loads[step] = load;
            if (route.refills(step)) {
                now = Math.addExact(now, timing.refillTime());
                earlierLoads = plus(earlierLoads, load);
                load = 0;
            }
        }
        finish = now;
        totalLoad = plus(earlierLoads, load);
    }

    /** Only a route that serves something too often can reach the cap, and the checker must still describe it. */
    private static long plus(long load, long demand) {
        return Math.min(Long.MAX_VALUE / 2, load + demand);
    }

    /** Works out the schedule of a route. */
    public static Schedule of(Problem problem, Route route) {
        return new Schedule(problem, route);
    }

    /** Returns when a step begins, after any waiting. */
    public long begin(int step) {
        return begins[step];
    }

    /** Returns when a step ends, before any refill there. */
    public long end(int step) {
        return ends[step];
    }

    /** Returns how long the route waits just before a step. */
    public long waiting(int step) {
        return waits[step];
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
        return finish;
    }

    /** Returns the demand served since the start or the last refill, at the end of a step and before a refill there. */
    public long load(int step) {
        return loads[step];
    }

    /** Returns all the demand that the route serves. */
    public long totalLoad() {
        return totalLoad;
    }

    /** Returns when the route has served the last of its links of each class, {@link Problem#NO_PRIORITY} last. */
    public SortedMap<Integer, Long> classFinishes() {
        return Collections.unmodifiableSortedMap(classFinishes);
    }
}
