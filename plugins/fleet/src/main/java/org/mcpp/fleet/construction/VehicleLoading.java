package org.mcpp.fleet.construction;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcpp.fleet.construction.Stretches.Stretch;
import org.mcpp.fleet.model.Fleet;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Sorting;
import org.mcpp.fleet.model.Vehicle;
import org.mcpp.fleet.moves.VisitChoice;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.SearchContext;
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
    private final Stretches stretches;
    private final List<int[]> routes = new ArrayList<>();

    VehicleLoading(SearchContext context) {
        this.context = context;
        model = context.model;
        fleet = model.fleet;
        choice = new VisitChoice(context);
        stretches = new Stretches(context);
    }

    /** Makes a route of each list, for the free kind whose depots are nearest. There must be vehicles enough. */
    Optional<Candidate> oneRouteEach(List<int[]> pieces) {
        for (int[] piece : pieces) {
            Vehicle vehicle = freeKinds().stream()
                    .min(Comparator.comparingLong(kind -> depotCosts(kind, piece)))
                    .orElseThrow();
            add(vehicle, stretches.withRefills(vehicle, directed(piece)));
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
                        .map(kind -> stretches.longest(kind, visits, from))
                        .min(Comparator.comparingDouble(this::unfitness))
                        .orElseThrow();
                add(best.vehicle(), best.visits());
                first += best.visits().length;
            }
            Arrays.stream(visits, first, visits.length).forEach(rest::add);
        }
        if (!rest.isEmpty()) {
            overfillLastRoute(rest);
        }
        return finish();
    }

    private double unfitness(Stretch stretch) {
        double work = model.goal == Goal.FEWEST_ROUTES ? 1 : stretch.cost() + 1;
        return stretch.cost() >= INFINITE ? Double.MAX_VALUE : work / stretch.visits().length;
    }

    private void overfillLastRoute(IntList rest) {
        int slot = routes.size() - 1;
        int[] visits = Sorting.sorted(
                IntStream.concat(Arrays.stream(routes.get(slot)), Arrays.stream(rest.toArray())),
                visit -> model.visits[visit].priority());
        routes.set(slot, stretches.withRefills(fleet.at(slot), choice.choose(visits)));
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
}
