package org.mcpp.reduction;

import static org.mcpp.graph.moves.MoveGraph.NONE;

import java.util.BitSet;
import org.mcpp.graph.IntList;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.model.Route;

/** Turns a route into the tour that does the tasks in the same order, and so costs no more. */
final class Folding {
    private final StreetGtsp gtsp;
    private final IntList tour = new IntList();
    private final BitSet done = new BitSet();

    private Folding(StreetGtsp gtsp) {
        this.gtsp = gtsp;
    }

    /** Returns the tour of a route that does all the work. The route may break turn rules. */
    static int[] tourOf(StreetGtsp gtsp, Route route) {
        return new Folding(gtsp).fold(route);
    }

    private int[] fold(Route route) {
        MoveGraph graph = gtsp.graph;
        if (!gtsp.problem.isCyclic()) {
            add(gtsp.clusterCount() - 1, graph.source(), NONE);
        }
        int[] after = graph.nodesAfter(route.arcs());
        int at = gtsp.problem.isCyclic() && after.length > 0 ? after[after.length - 1] : graph.nodeOf(route.start());
        add(gtsp.tasks.ofJunction(graph.junction(at)), at, NONE);
        for (int step = 0; step < after.length; step++) {
            if (route.serves(step)) {
                add(gtsp.tasks.ofArc(route.arc(step)), after[step], route.arc(step));
            }
            add(gtsp.tasks.ofJunction(graph.junction(after[step])), after[step], NONE);
        }
        // With nothing required, the one task is at a junction that the route need not have seen.
        add(0, NONE, NONE);
        return tour.toArray();
    }

    /** Adds the node of a task that has this exit and serves this arc or, if no route can use that, the most alike. */
    private void add(int task, int exit, int served) {
        if (task == NONE || done.get(task)) {
            return;
        }
        int best = NONE;
        int bestLikeness = -1;
        for (int candidate : gtsp.nodesOf(task)) {
            GtspNode node = gtsp.nodes.get(candidate);
            int likeness = (node.served() == served ? 2 : 0) + (node.exit() == exit ? 1 : 0);
            if (likeness > bestLikeness) {
                best = candidate;
                bestLikeness = likeness;
            }
        }
        done.set(task);
        tour.add(best);
    }
}
