package org.mcpp.fleet.deadhead;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Visit;
import org.mcpp.graph.IntList;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;

/** Spells out a route, arc by arc. */
public final class RouteBuilder {
    private final FleetModel model;
    private final IntList arcs = new IntList();
    private final BitSet serving = new BitSet();
    private @Nullable Visit last;

    public RouteBuilder(FleetModel model) {
        this.model = model;
    }

    /** Returns the route that makes some visits, by finding again the paths behind its deadheads. */
    public static Route along(int[] visits, Deadheads deadheads) {
        FleetModel model = deadheads.model;
        RouteBuilder route = new RouteBuilder(model);
        for (int index : visits) {
            Visit visit = model.visits[index];
            if (route.last != null) {
                route.deadhead(deadheads.arcsBackward(route.last, visit, visit.fastest()));
            } else if (!model.cyclic) {
                route.deadhead(model.vehicle.fromStart(visit.fastest()).arcsFrom(visit.entry()));
            }
            route.serve(visit);
        }
        if (model.cyclic && route.last != null) {
            route.deadhead(deadheads.arcsBackward(route.last, model.visits[visits[0]], false));
        }
        return route.finish();
    }

    /** Adds a path that is given from its last arc to its first. */
    public void deadhead(IntList path) {
        while (!path.isEmpty()) {
            arcs.add(path.removeLast());
        }
    }

    public void serve(Visit visit) {
        last = visit;
        if (visit.isLink()) {
            serving.set(arcs.size());
            arcs.add(visit.arc());
        }
    }

    /** Adds the way to the end, unless the route is a cycle or is free to stay where it is, and returns the route. */
    public Route finish() {
        Problem problem = model.problem;
        int at = (last == null ? model.visits[model.vehicle.start] : last).exit();
        if (last == null ? problem.start() != Problem.ANYWHERE && problem.end() != Problem.ANYWHERE : !model.cyclic) {
            Arrays.stream(model.vehicle.toEnd.arcsFrom(at).toArray()).forEach(arcs::add);
        }
        int place = last == null ? Math.max(0, Math.max(problem.start(), problem.end())) : model.graph.junction(at);
        return Route.of(arcs.isEmpty() ? place : problem.network().tail(arcs.get(0)), arcs.toArray(), serving);
    }
}
