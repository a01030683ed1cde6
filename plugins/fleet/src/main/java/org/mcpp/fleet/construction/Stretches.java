package org.mcpp.fleet.construction;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Vehicle;
import org.mcpp.fleet.model.Visit;
import org.mcpp.fleet.routes.RouteEvaluator;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Segment;
import org.mcpp.graph.IntList;

/** Finds how far a vehicle gets along a list of visits, and where it refills. Time is linear in the visits made. */
final class Stretches {
    private final SearchContext context;
    private final FleetModel model;

    /** The part of a list that one vehicle can do, and what that costs. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries results, and is never compared.
    record Stretch(Vehicle vehicle, int[] visits, long cost) {}

    Stretches(SearchContext context) {
        this.context = context;
        model = context.model;
    }

    /** Cuts some visits wherever a vehicle can do no more. */
    List<int[]> cutToFit(Vehicle vehicle, int[] visits) {
        List<int[]> parts = new ArrayList<>();
        for (int first = 0; first < visits.length; ) {
            int[] part = longest(vehicle, visits, first).visits;
            parts.add(part);
            first += part.length;
        }
        return parts;
    }

    /** Returns some visits, with a refill wherever the next would not fit. */
    int[] withRefills(Vehicle vehicle, int[] visits) {
        int[] route = new int[visits.length];
        long load = 0;
        for (int i = 0; i < route.length; i++) {
            load += model.demands[model.taskOf(visits[i])];
            route[i] = refillingIfFull(vehicle, load, visits, i);
            load = route[i] == visits[i] ? load : 0;
        }
        return route;
    }

    /** Returns one of some visits, with a refill if the next would not fit beside the load so far. */
    private int refillingIfFull(Vehicle vehicle, long load, int[] visits, int i) {
        boolean full = model.hasRefills
                && i + 1 < visits.length
                && load + model.demands[model.taskOf(visits[i + 1])] > vehicle.capacity;
        return full ? refilling(visits[i], visits[i + 1]) : visits[i];
    }

    /** Returns the visit that does the same as a plain one and refills on the way to the next, if there is one. */
    private int refilling(int plain, int next) {
        Visit given = model.visits[plain];
        int best = plain;
        long least = INFINITE;
        for (int index = model.firstVisit[given.task()]; index < model.firstVisit[given.task() + 1]; index++) {
            Visit visit = model.visits[index];
            if (visit.refills()
                    && visit.entry() == given.entry()
                    && visit.priority() == given.priority()
                    && visit.fastest() == given.fastest()
                    && visit.cost() + context.deadheads.cost(index, next) < least) {
                best = index;
                least = visit.cost() + context.deadheads.cost(index, next);
            }
        }
        return best;
    }

    /** Returns as many visits as a vehicle can make, or else the first alone at an infinite cost. */
    Stretch longest(Vehicle vehicle, int[] visits, int first) {
        List<Segment> prefixes = new ArrayList<>();
        IntList made = new IntList();
        Segment prefix = context.segment(vehicle.start);
        int last = vehicle.start;
        for (int i = first; i < visits.length; i++) {
            Segment plain = context.extend(prefix, last, visits[i]);
            if (plain == null || RouteEvaluator.violation(model, vehicle, plain) > 0) {
                break;
            }
            prefixes.add(plain);
            int visit = refillingIfFull(vehicle, plain.lastTrip(), visits, i);
            made.add(visit);
            prefix =
                    visit == visits[i] ? plain : Objects.requireNonNullElse(context.extend(prefix, last, visit), plain);
            last = visit;
        }
        int fits = 0;
        long cost = INFINITE;
        // The way back around a cycle is dear to find, so bisection asks it.
        for (int size = prefixes.size(), most = size; size > fits; size = model.cyclic ? (fits + most + 1) / 2 : most) {
            Segment route = closed(vehicle, prefixes.get(size - 1), visits[first], visits[first + size - 1]);
            if (route != null && RouteEvaluator.violation(model, vehicle, route) == 0) {
                fits = size;
                cost = route.cost();
            } else {
                most = size - 1;
            }
        }
        int[] stretch = Arrays.copyOf(made.toArray(), Math.max(1, fits));
        stretch[stretch.length - 1] = visits[first + stretch.length - 1];
        return new Stretch(vehicle, stretch, cost);
    }

    private @Nullable Segment closed(Vehicle vehicle, Segment prefix, int first, int last) {
        if (!model.cyclic) {
            return context.extend(prefix, last, vehicle.end);
        }
        long cost = context.deadheads.closingCost(last, first);
        long time = model.hasShifts && cost < INFINITE ? context.deadheads.closingTime(last, first) : 0;
        return cost >= INFINITE ? null : new Segment().merge(prefix, cost, time, context.segment(vehicle.end));
    }
}
