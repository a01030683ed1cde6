package org.mcpp.heuristics.nn;

import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.heuristics.nn.greedy.Greedy;
import org.mcpp.heuristics.nn.greedy.Preference;

/** Begins with the cheapest move between two clusters, and goes on as {@link NearestNeighbour}. */
public final class ImprovedNearestNeighbour implements GtspSolver {
    @Override
    public String id() {
        return "inn";
    }

    @Override
    public String description() {
        return "Improved nearest neighbour: nn that begins with the cheapest move";
    }

    @Override
    public int[] solve(GtspRequest request) {
        Greedy greedy =
                new Greedy(request.gtsp(), Preference.cheapest(request.gtsp().nodeCount()));
        return greedy.growForward(greedy.bestMove());
    }
}
