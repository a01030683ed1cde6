package org.mcpp.heuristics.loneliness;

import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.heuristics.nn.greedy.Greedy;

/** Grows a path at both ends from the best move, on the costs of {@link Loneliness}. */
public final class DoubleEndedLonelyNearestNeighbour implements GtspSolver {
    @Override
    public String id() {
        return "denln";
    }

    @Override
    public String description() {
        return "Double-ended loneliness nearest neighbour: denn on costs that favour remote nodes";
    }

    @Override
    public int[] solve(GtspRequest request) {
        Greedy greedy = new Greedy(request.gtsp(), Loneliness.of(request));
        return greedy.growBothWays(greedy.bestMove());
    }
}
