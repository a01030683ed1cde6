package org.mcpp.fleet;

import java.util.BitSet;
import org.mcpp.graph.IntList;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;

/** Collects the steps of one route. */
final class RouteBuilder {
    private final Work work;
    private final IntList arcs = new IntList();
    private final BitSet serving = new BitSet();
    private int firstJunction = Problem.ANYWHERE;

    RouteBuilder(Work work) {
        this.work = work;
    }

    /** Adds a path that is given from its last arc to its first. */
    void travelBackwards(IntList path) {
        while (!path.isEmpty()) {
            arcs.add(path.removeLast());
        }
    }

    void serve(Visit visit) {
        if (firstJunction == Problem.ANYWHERE) {
            firstJunction = work.ways.junctions[visit.entry()];
        }
        if (visit.arc() != Ways.NO_ARC) {
            serving.set(arcs.size());
            arcs.add(visit.arc());
        }
    }

    /** Adds the cheapest path from a node to where routes end. */
    void goToEnd(int node) {
        IntList path = work.cheapestToEnd.arcsBackFrom(node);
        for (int i = 0; i < path.size(); i++) {
            arcs.add(path.get(i));
        }
    }

    Route build() {
        Problem problem = work.problem;
        int start = arcs.isEmpty() ? firstJunction : problem.network().tail(arcs.get(0));
        if (start == Problem.ANYWHERE) {
            start = Math.max(0, Math.max(problem.start(), problem.end()));
        }
        return Route.of(start, arcs.toArray(), serving);
    }

    /** Returns a route with nothing to do. */
    static Route idle(Work work) {
        RouteBuilder builder = new RouteBuilder(work);
        if (work.problem.start() != Problem.ANYWHERE && work.problem.end() != Problem.ANYWHERE) {
            builder.goToEnd(work.ways.source());
        }
        return builder.build();
    }
}
