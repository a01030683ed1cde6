package org.mcpp.heuristics.nn;

import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;

/** Runs {@link NearestNeighbour} from every node, on all threads, and keeps the best tour. */
public final class RepeatedNearestNeighbour implements GtspSolver {
    @Override
    public String id() {
        return "rnn";
    }

    @Override
    public String description() {
        return "Repeated nearest neighbour: the best of nn from every node";
    }

    @Override
    public int[] solve(GtspRequest request) {
        return new Restarts(request).fromEveryNode();
    }
}
