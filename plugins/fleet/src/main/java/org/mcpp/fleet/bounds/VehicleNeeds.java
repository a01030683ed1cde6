package org.mcpp.fleet.bounds;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.mcpp.api.NoRouteException;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Vehicle;
import org.mcpp.fleet.model.Visit;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;

/** Holds the loads and the time that the work needs against what the vehicles have. */
final class VehicleNeeds {
    /** Far more than the rounding errors of a few operations on doubles. */
    private static final double SAFETY = 1 - 1e-12;

    private final FleetModel model;
    private final Network network;
    private final Phrases phrases;

    VehicleNeeds(FleetModel model) {
        this.model = model;
        network = model.problem.network();
        phrases = new Phrases(model);
    }

    /** Throws if some task is too much for every vehicle, even if it does nothing else. */
    void checkEachTask() {
        Vehicle best = model.vehicle;
        refuse(
                task -> model.demands[task] > best.capacity,
                "keep to a capacity of " + Phrases.load(best.capacity),
                task -> "has a demand of " + Phrases.load(model.demands[task]),
                "Raise the capacity, or split that work or leave it out");
        refuse(
                task -> model.timeAlone[task] > best.maxTime,
                "keep to a shift of " + phrases.duration(best.maxTime),
                task -> "needs a route that takes " + phrases.duration(model.timeAlone[task]),
                "Allow a longer shift, or leave that work out");
        refuse(
                task -> !model.hasPlainVehicles()
                        && model.visitsOf(task).findAny().isEmpty()
                        && model.soonest[task] <= model.latest[task],
                "keep to all the limits of any one vehicle",
                this::allNeeds,
                "Ease the limits, or leave that work out");
    }

    private String allNeeds(int task) {
        return "needs at least a route of " + phrases.cost(model.costAlone[task])
                + (model.hasClock ? ", a time of " + phrases.duration(model.timeAlone[task]) : "")
                + (model.hasLoads ? ", a capacity of " + Phrases.load(model.demands[task]) : "");
    }

    private void refuse(IntPredicate atFault, String aim, IntFunction<String> why, String advice) {
        String list = Phrases.list(
                model.allTasks().filter(atFault).mapToObj(task -> phrases.name(task) + " " + why.apply(task)));
        if (!list.isEmpty()) {
            throw new NoRouteException("It is proven impossible to %s: %s. %s.".formatted(aim, list, advice));
        }
    }

    /**
     * Returns how many routes the loads and the shifts need.
     *
     * @param length a bound on the total cost of the links that any plan travels
     * @throws NoRouteException if all the vehicles together have too little
     */
    int fewestRoutes(long length) {
        long demand = Arrays.stream(model.demands).sum();
        long time = model.hasShifts ? leastTime(length) : 0;
        long[] capacities = runningTotals(vehicle -> vehicle.routeCapacity);
        long[] shifts = runningTotals(vehicle -> vehicle.maxTime);
        int last = capacities.length - 1;
        if (demand > capacities[last]) {
            throw tooFew(
                    "the demands add up to %s, and the vehicles hold %s in all"
                            .formatted(Phrases.load(demand), Phrases.load(capacities[last])),
                    "larger ones, or a place to refill");
        }
        if (time > shifts[last]) {
            throw tooFew(
                    "the work takes at least %s, and the shifts add up to %s"
                            .formatted(phrases.duration(time), phrases.duration(shifts[last])),
                    "longer shifts");
        }
        return IntStream.rangeClosed(0, last)
                        .filter(slot -> demand <= capacities[slot] && time <= shifts[slot])
                        .findFirst()
                        .orElseThrow()
                + 1;
    }

    private static NoRouteException tooFew(String detail, String advice) {
        return new NoRouteException(
                "It is proven impossible for these vehicles to do all the work: %s. Allow more vehicles, or %s."
                        .formatted(detail, advice));
    }

    /** Returns what the best vehicle has of something, then the best two, and so on. */
    private long[] runningTotals(ToLongFunction<Vehicle> limit) {
        long[] totals = IntStream.range(0, model.fleet.size())
                .mapToLong(slot -> -limit.applyAsLong(model.fleet.at(slot)))
                .sorted()
                .map(negative -> -negative)
                .toArray();
        for (int i = 1; i < totals.length; i++) {
            totals[i] = Math.min(INFINITE, totals[i - 1] + totals[i]);
        }
        return totals;
    }

    /** Each task takes its time, and the rest of the length is deadheaded at no more than the best speed. */
    private long leastTime(long length) {
        long serving = model.allTasks()
                .mapToLong(task -> model.least(task, Visit::time))
                .sum();
        long served = model.allTasks()
                .filter(model.tasks::isLink)
                .map(model.tasks::arc)
                .mapToLong(arc -> Math.max(network.cost(arc), network.cost(Arcs.reverse(arc))))
                .sum();
        double pace = IntStream.range(0, network.arcCount())
                .filter(arc -> network.cost(arc) > 0)
                .mapToDouble(arc -> (double) model.problem.timing().time(arc) / network.cost(arc))
                .min()
                .orElse(0);
        return serving + (long) Math.min(INFINITE / 2.0, SAFETY * pace * Math.max(0, length - served));
    }
}
