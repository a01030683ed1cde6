package org.mcpp.fleet.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.model.Problem;
import org.mcpp.model.vehicles.VehicleLimits;

/**
 * The vehicles. Each has a <em>slot</em>, and a list of routes gives each route the vehicle of its position. The kinds
 * take turns in the slots, so a short list has some of each. Safe to share between threads.
 */
public final class Fleet {
    /** Stands in a list of routes for a vehicle that stays at home. It is known by its identity. */
    @SuppressWarnings("MutablePublicArray") // It has no elements to change.
    public static final int[] UNUSED = {};

    public final List<Vehicle> kinds;

    /** The only kind, or a vehicle that can do whatever any kind can. */
    public final Vehicle any;

    /** Whether a vehicle with nothing to do may stay at home. */
    public final boolean isCountFree;

    private final Vehicle[] slots;

    Fleet(FleetModel model, List<Visit> visits) {
        Problem problem = model.problem;
        DepotPaths paths = new DepotPaths(model);
        List<VehicleLimits> limits = problem.vehicles();
        kinds = limits.stream()
                .map(kind -> new Vehicle(model, List.of(kind), visits, paths))
                .toList();
        any = kinds.size() == 1 ? kinds.get(0) : new Vehicle(model, limits, visits, paths);
        isCountFree = problem.routeCount().isEmpty();
        int mostUseful = isCountFree ? Math.max(1, model.taskCount) : Integer.MAX_VALUE;
        int[] counts = limits.stream()
                .mapToInt(kind -> kind.count().orElse(isCountFree ? mostUseful : 1))
                .map(count -> Math.min(count, mostUseful))
                .toArray();
        slots = IntStream.range(0, IntStream.of(counts).max().orElseThrow())
                .boxed()
                .flatMap(turn -> kinds.stream().filter(kind -> turn < counts[kind.kind]))
                .toArray(Vehicle[]::new);
    }

    public boolean isMixed() {
        return kinds.size() > 1;
    }

    /** Returns the number of slots, which is the most routes that a plan may have, or can use. */
    public int size() {
        return slots.length;
    }

    public Vehicle at(int slot) {
        return isMixed() ? slots[slot] : any;
    }

    /** Returns the vehicle that a visit to a depot belongs to. */
    public Vehicle ofDepot(int visit) {
        return visit / 2 < kinds.size() ? kinds.get(visit / 2) : any;
    }

    /** Returns the first slot of a kind that a list of routes leaves unused, or -1. */
    public int freeSlot(List<int[]> routes, Vehicle kind) {
        for (int slot = 0; slot < slots.length; slot++) {
            if (slots[slot] == kind && (slot >= routes.size() || routes.get(slot) == UNUSED)) {
                return slot;
            }
        }
        return -1;
    }

    /** Puts a route into a slot of a list, which grows as far as need be. */
    public static void assign(List<int[]> routes, int slot, int[] route) {
        while (routes.size() <= slot) {
            routes.add(UNUSED);
        }
        routes.set(slot, route);
    }

    /** Returns routes with some empty ones of each kind added, as far as there are vehicles. */
    public List<int[]> withSpares(List<int[]> routes, int spares) {
        List<int[]> more = new ArrayList<>(routes);
        for (Vehicle kind : kinds) {
            for (int i = 0; i < spares && freeSlot(more, kind) >= 0; i++) {
                assign(more, freeSlot(more, kind), new int[0]);
            }
        }
        return more;
    }
}
