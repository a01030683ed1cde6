package org.mcpp.fleet.model;

import java.util.List;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.model.Problem;

/** Where a route starts and ends, and the limits that it must keep to. Safe to share between threads. */
public final class Vehicle {
    /** The visit that stands for the depot where the route starts. */
    public final int start;

    /** The visit that stands for the depot where it ends. */
    public final int end;

    /** The most that the route may cost, which may be infinite. */
    public final long maxLength;

    /** The cost of a route with nothing to do, which may still have to get from the start to the end. */
    public final long emptyCost;

    public final PathTree toEnd;

    private final boolean cyclic;
    private final PathTree cheapestFromStart;
    private final PathTree fastestFromStart;

    /** Adds the two depot visits to the list of all visits. */
    Vehicle(FleetModel model, List<Visit> visits, int source, int sink, long maxLength) {
        this.maxLength = maxLength;
        cyclic = model.cyclic;
        start = visits.size();
        visits.add(new Visit(-1, source, source, MoveGraph.NONE, 0, 0, 0, false));
        end = visits.size();
        visits.add(new Visit(-1, sink, sink, MoveGraph.NONE, 0, 0, Problem.NO_PRIORITY, false));
        cheapestFromStart = model.paths(false).growFrom(source);
        fastestFromStart =
                model.timeIsCost ? cheapestFromStart : model.paths(true).growFrom(source);
        toEnd = model.pathsBackward(false).growFrom(sink);
        emptyCost = cheapestFromStart.cost(sink);
    }

    public PathTree fromStart(boolean fastest) {
        return fastest ? fastestFromStart : cheapestFromStart;
    }

    /** Returns the cost of the deadhead to a first visit. A cycle has none: it begins where that visit does. */
    public long costFromStart(Visit visit) {
        return cyclic ? 0 : fromStart(visit.fastest()).cost(visit.entry());
    }

    public long timeFromStart(Visit visit) {
        return cyclic ? 0 : fromStart(visit.fastest()).time(visit.entry());
    }

    public long costToEnd(Visit visit) {
        return cyclic ? 0 : toEnd.cost(visit.exit());
    }
}
