package org.mcpp.heuristics.nn;

import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.heuristics.nn.greedy.Greedy;
import org.mcpp.heuristics.nn.greedy.Preference;

/** From the first node, grows the path at whichever end is cheaper, and forward on a tie. */
public final class DoubleEndedNearestNeighbour implements GtspSolver {
    @Override
    public String id() {
        return "denn";
    }

    @Override
    public String description() {
        return "Double-ended nearest neighbour: grows the path at whichever end is cheaper";
    }

    @Override
    public int[] solve(GtspRequest request) {
        Greedy greedy =
                new Greedy(request.gtsp(), Preference.cheapest(request.gtsp().nodeCount()));
        return greedy.growBothWays(0);
    }
}
