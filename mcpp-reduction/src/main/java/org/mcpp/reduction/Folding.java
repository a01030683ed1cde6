package org.mcpp.reduction;

import static org.mcpp.reduction.Places.NONE;

import java.util.BitSet;
import org.mcpp.graph.IntList;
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
        Places places = gtsp.places;
        if (places.source() != NONE) {
            add(gtsp.clusterCount() - 1, places.source(), NONE);
        }
        int[] trace = places.trace(route);
        for (int step = 0; step < trace.length; step++) {
            add(gtsp.work.ofJunction(places.junction(trace[step])), trace[step], NONE);
            if (step < route.size() && route.serves(step)) {
                add(gtsp.work.ofArc(route.arc(step)), trace[step + 1], route.arc(step));
            }
        }
        // With nothing required, the one task is at a junction that the route need not have seen.
        add(0, NONE, NONE);
        return tour.toArray();
    }

    /** Adds the node of a task that ends at a place and serves an arc or, if no route can use that, the most alike. */
    private void add(int task, int exit, int served) {
        if (task == NONE || done.get(task)) {
            return;
        }
        int best = NONE;
        int bestLikeness = -1;
        for (int candidate : gtsp.nodesOf(task)) {
            Node node = gtsp.nodes.get(candidate);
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
