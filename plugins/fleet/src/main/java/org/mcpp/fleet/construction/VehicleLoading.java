package org.mcpp.fleet.construction;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.model.Fleet;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Sorting;
import org.mcpp.fleet.model.Vehicle;
import org.mcpp.fleet.model.Visit;
import org.mcpp.fleet.moves.VisitChoice;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.RouteEvaluator;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.fleet.routes.Segment;
import org.mcpp.graph.IntList;
import org.mcpp.model.Goal;

/**
 * Gives vehicles to lists of visits, and adds their refills. The lists keep their order, which must keep to the
 * priorities. Where the vehicles do not suffice, the routes break their limits.
 *
 * <p><b>Complexity.</b> Linear in the visits for each kind of vehicle.
 */
final class VehicleLoading {
    private final SearchContext context;
    private final FleetModel model;
    private final Fleet fleet;
    private final VisitChoice choice;
    private final List<int[]> routes = new ArrayList<>();

    /** The part of a list that one vehicle can do, and what that costs. */
    @SuppressWarnings("ArrayRecordComponent") // It only carries results, and is never compared.
    private record Stretch(Vehicle vehicle, int[] visits, long cost) {}

    VehicleLoading(SearchContext context) {
        this.context = context;
        model = context.model;
        fleet = model.fleet;
        choice = new VisitChoice(context);
    }

    /** Makes a route of each list, for the free kind whose depots are nearest. There must be vehicles enough. */
    Optional<Candidate> oneRouteEach(List<int[]> pieces) {
        for (int[] piece : pieces) {
            Vehicle vehicle = freeKinds().stream()
                    .min(Comparator.comparingLong(kind -> depotCosts(kind, piece)))
                    .orElseThrow();
            add(vehicle, withRefills(vehicle, directed(piece)));
        }
        return finish();
    }

    /** Cuts the lists wherever a vehicle can do no more. The last vehicle takes all that is left. */
    Optional<Candidate> filledInTurn(List<int[]> pieces) {
        IntList rest = new IntList();
        for (int[] piece : pieces) {
            int[] visits = directed(piece);
            int first = 0;
            while (first < visits.length && !freeKinds().isEmpty()) {
                int from = first;
                Stretch best = freeKinds().stream()
                        .map(kind -> longestStretch(kind, visits, from))
                        .min(Comparator.comparingDouble(this::unfitness))
                        .orElseThrow();
                add(best.vehicle, best.visits);
                first += best.visits.length;
            }
            Arrays.stream(visits, first, visits.length).forEach(rest::add);
        }
        if (!rest.isEmpty()) {
            overfillLastRoute(rest);
        }
        return finish();
    }

    private double unfitness(Stretch stretch) {
        double work = model.goal == Goal.FEWEST_ROUTES ? 1 : stretch.cost + 1;
        return stretch.cost >= INFINITE ? Double.MAX_VALUE : work / stretch.visits.length;
    }

    private void overfillLastRoute(IntList rest) {
        int slot = routes.size() - 1;
        int[] visits = Sorting.sorted(
                IntStream.concat(Arrays.stream(routes.get(slot)), Arrays.stream(rest.toArray())),
                visit -> model.visits[visit].priority());
        routes.set(slot, withRefills(fleet.at(slot), choice.choose(visits)));
    }

    private List<Vehicle> freeKinds() {
        return fleet.kinds.stream()
                .filter(kind -> fleet.freeSlot(routes, kind) >= 0)
                .toList();
    }

    private void add(Vehicle vehicle, int[] visits) {
        Fleet.assign(routes, fleet.freeSlot(routes, vehicle), visits);
    }

    private Optional<Candidate> finish() {
        Optional<Candidate> found = context.evaluate(routes);
        return model.isHuge() ? found : found.map(choice::improve);
    }

    private long depotCosts(Vehicle vehicle, int[] piece) {
        return piece.length == 0
                ? vehicle.emptyCost
                : vehicle.costFromStart(model.visits[piece[0]])
                        + vehicle.costToEnd(model.visits[piece[piece.length - 1]]);
    }

    /** A huge tour comes with good directions, and choosing them anew would delay the first plan. */
    private int[] directed(int[] visits) {
        return model.isHuge() && !model.hasPriorities ? visits : choice.choose(visits);
    }

    /** Returns some visits, with a refill wherever the next would not fit. */
    private int[] withRefills(Vehicle vehicle, int[] visits) {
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
    private Stretch longestStretch(Vehicle vehicle, int[] visits, int first) {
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
        // The way back around a cycle is dear to find, so ever longer steps back are taken.
        for (int size = prefixes.size(), step = 1; size > 0; size -= model.cyclic ? step++ : 1) {
            Segment route = closed(vehicle, prefixes.get(size - 1), visits[first], visits[first + size - 1]);
            if (route != null && RouteEvaluator.violation(model, vehicle, route) == 0) {
                int[] stretch = Arrays.copyOf(made.toArray(), size);
                stretch[size - 1] = visits[first + size - 1];
                return new Stretch(vehicle, stretch, route.cost());
            }
        }
        return new Stretch(vehicle, new int[] {visits[first]}, INFINITE);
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
