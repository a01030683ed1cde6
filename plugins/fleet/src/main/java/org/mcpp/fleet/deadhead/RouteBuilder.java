package org.mcpp.fleet.deadhead;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Vehicle;
import org.mcpp.fleet.model.Visit;
import org.mcpp.graph.IntList;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;

/** Spells out a route, arc by arc. */
public final class RouteBuilder {
    private final FleetModel model;
    private final Vehicle vehicle;
    private final IntList arcs = new IntList();
    private final BitSet serving = new BitSet();
    private final BitSet refilling = new BitSet();
    private final BitSet servingJunction = new BitSet();
    private boolean servesStart;
    private @Nullable Visit last;

    public RouteBuilder(FleetModel model, Vehicle vehicle) {
        this.model = model;
        this.vehicle = vehicle;
    }

    /** Returns the route that makes some visits, by finding again the paths behind its deadheads. */
    public static Route along(int[] visits, Vehicle vehicle, Deadheads deadheads) {
        FleetModel model = deadheads.model;
        return new RouteBuilder(model, vehicle).along(visits, step -> {
            Visit next = model.visits[visits[step % visits.length]];
            boolean fastest = step < visits.length ? next.fastest() : deadheads.closesFast(visits[step - 1]);
            return deadheads.arcsBackward(model.visits[visits[step - 1]], next, fastest);
        });
    }

    /**
     * Returns the route that makes some visits.
     *
     * @param arcsBefore gives the deadhead between a step and the one before, from its last arc to its first. The step
     *     after the last closes a cycle
     */
    public Route along(int[] visits, IntFunction<IntList> arcsBefore) {
        for (int step = 0; step < visits.length; step++) {
            Visit visit = model.visits[visits[step]];
            if (step > 0) {
                deadhead(arcsBefore.apply(step));
            } else if (!model.cyclic) {
                deadhead(vehicle.fromStart(visit.fastest()).arcsFrom(visit.entry()));
            }
            serve(visit);
        }
        if (model.cyclic && last != null) {
            deadhead(arcsBefore.apply(visits.length));
        } else if (last != null) {
            drive(vehicle.home(last.fastest()).arcsFrom(last.exit()));
        } else if (vehicle.startJunction != Problem.ANYWHERE && vehicle.endJunction != Problem.ANYWHERE) {
            drive(vehicle.toEnd.arcsFrom(vehicle.startNodes[0]));
        }
        return build();
    }

    /** Adds a path that is given from its last arc to its first. */
    private void deadhead(IntList path) {
        while (!path.isEmpty()) {
            arcs.add(path.removeLast());
        }
    }

    private void drive(IntList path) {
        Arrays.stream(path.toArray()).forEach(arcs::add);
    }

    public void drive(int arc) {
        arcs.add(arc);
    }

    public void serve(Visit visit) {
        last = visit;
        if (visit.isLink()) {
            serving.set(arcs.size());
            arcs.add(visit.arc());
        } else if (model.demands[visit.task()] > 0 && arcs.isEmpty()) {
            servesStart = true;
        } else if (model.demands[visit.task()] > 0) {
            servingJunction.set(arcs.size() - 1);
        }
        if (visit.refills()) {
            drive(model.refills.arcsTo(visit));
            refill();
        }
    }

    /** Refills where the route now is. Before its first step there is no need. */
    public void refill() {
        if (!arcs.isEmpty()) {
            refilling.set(arcs.size() - 1);
        }
    }

    public Route build() {
        int place = last == null
                ? Math.max(0, Math.max(vehicle.startJunction, vehicle.endJunction))
                : model.graph.junction(last.exit());
        return Route.of(arcs.isEmpty() ? place : model.problem.network().tail(arcs.get(0)), arcs.toArray(), serving)
                .withVehicle(vehicle.kind)
                .withRefills(refilling)
                .withJunctionsServed(servingJunction, servesStart);
    }
}
