package org.mcpp.heuristics.nn;

import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;

/** Runs {@link ImprovedNearestNeighbour} from every move that ties for cheapest, and keeps the best tour. */
public final class RepeatedImprovedNearestNeighbour implements GtspSolver {
    @Override
    public String id() {
        return "rinn";
    }

    @Override
    public String description() {
        return "Repeated improved nearest neighbour: the best of inn from every cheapest move";
    }

    @Override
    public int[] solve(GtspRequest request) {
        return new Restarts(request).fromEveryCheapestMove();
    }
}
