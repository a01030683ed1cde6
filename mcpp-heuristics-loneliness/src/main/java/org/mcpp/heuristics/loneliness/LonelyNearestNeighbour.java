package org.mcpp.heuristics.loneliness;

import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.heuristics.nn.greedy.Greedy;

/** Grows a path forward from the best move, on the costs of {@link Loneliness}. */
public final class LonelyNearestNeighbour implements GtspSolver {
    @Override
    public String id() {
        return "lnn";
    }

    @Override
    public String description() {
        return "Loneliness nearest neighbour: inn on costs that favour remote nodes";
    }

    @Override
    public int[] solve(GtspRequest request) {
        Greedy greedy = new Greedy(request.gtsp(), Loneliness.of(request));
        return greedy.growForward(greedy.bestMove());
    }
}
