package org.mcpp.heuristics.nn;

import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.heuristics.nn.greedy.Greedy;
import org.mcpp.heuristics.nn.greedy.Preference;

/** From the first node, goes to the nearest node of an unvisited cluster until none is left. */
public final class NearestNeighbour implements GtspSolver {
    @Override
    public String id() {
        return "nn";
    }

    @Override
    public String description() {
        return "Nearest neighbour: always go to the nearest cluster not yet visited";
    }

    @Override
    public int[] solve(GtspRequest request) {
        Greedy greedy =
                new Greedy(request.gtsp(), Preference.cheapest(request.gtsp().nodeCount()));
        return greedy.growForward(0);
    }
}
