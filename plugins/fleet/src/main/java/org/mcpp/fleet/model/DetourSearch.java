package org.mcpp.fleet.model;

import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Dijkstra;

/**
 * Finds the tasks that a route can still do within its length on its way from a visit to the end, or from the start to
 * a visit. It ignores classes and windows. Not for cycles, and for one thread.
 *
 * <p><b>Complexity.</b> One A* search, which reaches only the nodes that such a route can pass.
 */
public final class DetourSearch {
    private final FleetModel model;
    private final boolean forward;
    private final Dijkstra search;
    private final PathTree depot;
    private final Adjacency visitsAt;

    /** Is shown a visit, and what the route would cost with it. */
    @FunctionalInterface
    public interface Finding {
        void accept(int visit, long cost);
    }

    private DetourSearch(FleetModel model, boolean forward) {
        this.model = model;
        this.forward = forward;
        search = (forward ? model.paths(false) : model.pathsBackward(false)).search;
        depot = forward ? model.vehicle.toEnd : model.vehicle.fromStart(false);
        visitsAt = new Adjacency(
                model.graph.nodeCount(), model.visits.length, visit -> model.isDepot(visit) ? -1 : nearEnd(visit));
    }

    public static DetourSearch after(FleetModel model) {
        return new DetourSearch(model, true);
    }

    public static DetourSearch before(FleetModel model) {
        return new DetourSearch(model, false);
    }

    /** Returns the least cost of a visit together with the way to it, or in a search before it the way on from it. */
    public long costUpTo(int visit) {
        PathTree otherDepot = forward ? model.vehicle.fromStart(false) : model.vehicle.toEnd;
        return otherDepot.cost(nearEnd(visit)) + model.visits[visit].cost();
    }

    /**
     * Shows each visit that fits.
     *
     * @param spent what the route costs on the other side of the visit that it sets out from, that visit included
     */
    public void from(int origin, long spent, Finding finding) {
        search.from().guidedBy(depot::cost).addSource(farEnd(origin), spent);
        while (search.radius() <= model.vehicle.maxLength) {
            int node = search.settleNext();
            for (int i = visitsAt.start(node); i < visitsAt.end(node); i++) {
                int visit = visitsAt.item(i);
                long cost = search.distance(node) + model.visits[visit].cost() + depot.cost(farEnd(visit));
                if (cost <= model.vehicle.maxLength) {
                    finding.accept(visit, cost);
                }
            }
        }
    }

    private int nearEnd(int visit) {
        return forward ? model.visits[visit].entry() : model.visits[visit].exit();
    }

    private int farEnd(int visit) {
        return forward ? model.visits[visit].exit() : model.visits[visit].entry();
    }
}
