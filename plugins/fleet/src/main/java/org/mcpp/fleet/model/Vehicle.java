package org.mcpp.fleet.model;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.model.Problem;
import org.mcpp.model.vehicles.VehicleLimits;

/**
 * Where a route starts and ends, and the limits that it must keep to. One that stands for several kinds has all their
 * depots and the widest of their limits, so what it cannot do, none of them can. Safe to share between threads.
 */
public final class Vehicle {
    /** Its index among the problem's kinds, or one past them if it stands for all. */
    public final int kind;

    /** The visit that stands for the depot where the route starts. */
    public final int start;

    /** The visit that stands for the depot where it ends. */
    public final int end;

    // The depots' junctions. Either is ANYWHERE if the route is free, or if the kinds differ.
    public final int startJunction;
    public final int endJunction;

    /** Whether each route ends where it began. */
    public final boolean isClosed;

    // The limits, each of which may be infinite.
    public final long maxLength;
    public final long maxTime;
    public final long capacity;

    /** The most demand that a whole route may serve, which refills make infinite. */
    public final long routeCapacity;

    /** The cost of a route with nothing to do, which may still have to get from the start to the end. */
    public final long emptyCost;

    public final PathTree toEnd;

    // The nodes at which a route may begin and end.
    public final int[] startNodes;
    public final int[] endNodes;

    private final boolean cyclic;
    private final PathTree cheapestFromStart;
    private final PathTree fastestFromStart;
    private final PathTree fastestToEnd;

    /** Adds the two depot visits to the list of all visits, which holds only such pairs so far. */
    Vehicle(FleetModel model, List<VehicleLimits> kinds, List<Visit> visits, DepotPaths paths) {
        cyclic = model.cyclic;
        kind = visits.size() / 2;
        startJunction = shared(kinds, VehicleLimits::start);
        endJunction = shared(kinds, VehicleLimits::end);
        isClosed = cyclic || kinds.stream().allMatch(each -> each.start() >= 0 && each.start() == each.end());
        maxLength = widest(kinds, VehicleLimits::maxLength);
        maxTime = widest(kinds, VehicleLimits::maxTime);
        capacity = widest(kinds, VehicleLimits::capacity);
        routeCapacity = model.hasRefills ? INFINITE : capacity;
        startNodes = kinds.stream()
                .mapToInt(each -> paths.startNode(each.start()))
                .distinct()
                .toArray();
        endNodes = kinds.stream()
                .mapToInt(VehicleLimits::end)
                .distinct()
                .flatMap(paths::endNodes)
                .toArray();
        start = visits.size();
        visits.add(new Visit(-1, startNodes[0], startNodes[0], MoveGraph.NONE, 0, 0, 0, false));
        end = visits.size();
        visits.add(new Visit(-1, endNodes[0], endNodes[0], MoveGraph.NONE, 0, 0, Problem.NO_PRIORITY, false));
        cheapestFromStart = paths.from(startNodes, false);
        fastestFromStart = paths.from(startNodes, !model.timeIsCost);
        toEnd = paths.to(endNodes, false);
        fastestToEnd = paths.to(endNodes, !model.timeIsCost && maxTime < INFINITE);
        emptyCost = IntStream.of(startNodes).mapToLong(toEnd::cost).min().orElseThrow();
    }

    private static int shared(List<VehicleLimits> kinds, ToIntFunction<VehicleLimits> depot) {
        return kinds.stream()
                .mapToInt(depot)
                .reduce((a, b) -> a == b ? a : Problem.ANYWHERE)
                .orElseThrow();
    }

    private static long widest(List<VehicleLimits> kinds, Function<VehicleLimits, OptionalLong> limit) {
        return kinds.stream()
                .mapToLong(each -> Math.min(INFINITE, limit.apply(each).orElse(INFINITE)))
                .max()
                .orElseThrow();
    }

    public PathTree fromStart(boolean fastest) {
        return fastest ? fastestFromStart : cheapestFromStart;
    }

    /** Returns the ways to the end. Without a shift there is no hurry, and all are the cheapest. */
    public PathTree home(boolean fastest) {
        return fastest ? fastestToEnd : toEnd;
    }

    /** Returns the cost of the deadhead to a first visit. A cycle has none: it begins where that visit does. */
    public long costFromStart(Visit visit) {
        return cyclic ? 0 : fromStart(visit.fastest()).cost(visit.entry());
    }

    public long timeFromStart(Visit visit) {
        return cyclic ? 0 : fromStart(visit.fastest()).time(visit.entry());
    }

    /** Returns the least cost of the way from a visit to the end. */
    public long leastCostToEnd(Visit visit) {
        return cyclic ? 0 : toEnd.cost(visit.exit());
    }

    /** Returns the cost of the deadhead from a last visit. */
    public long costToEnd(Visit visit) {
        return cyclic ? 0 : home(visit.fastest()).cost(visit.exit());
    }

    /** Returns the time of that deadhead, or 0 where no shift makes it matter. */
    public long timeToEnd(Visit visit) {
        return cyclic || maxTime == INFINITE ? 0 : home(visit.fastest()).time(visit.exit());
    }

    /** Returns a time before which no route that makes a visit can end, given the first time at which it may begin. */
    public long soonestEnd(Visit visit, long earliest) {
        if (cyclic) {
            return earliest + visit.time();
        }
        return Math.max(earliest, fastestFromStart.time(visit.entry()))
                + visit.time()
                + fastestToEnd.time(visit.exit());
    }
}
