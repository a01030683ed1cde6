package org.mcpp.solver.exact;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mcpp.postman.Duty;
import org.mcpp.postman.Postman;
import org.mcpp.postman.PostmanGraph;

class TilingTest {
    private static final int SIDE = 64;

    /** A brick wall with windy costs: nearly every junction is odd, and there are enough for four tiles. */
    private static PostmanGraph bricks() {
        Random random = new Random(1);
        PostmanGraph.Builder builder = new PostmanGraph.Builder(SIDE * SIDE, 2 * SIDE * SIDE);
        for (int node = 0; node < SIDE * SIDE; node++) {
            if (node % SIDE > 0) {
                builder.add(node - 1, node, random.nextInt(10, 100), random.nextInt(10, 100), Duty.REQUIRED);
            }
            if (node >= SIDE && (node + node / SIDE) % 2 == 0) {
                builder.add(node - SIDE, node, random.nextInt(10, 100), random.nextInt(10, 100), Duty.REQUIRED);
            }
        }
        return builder.build();
    }

    @Test
    void oneSweepClosesMuchOfTheGapAndItsBoundStaysBelowARoute() {
        PostmanGraph graph = bricks();
        Postman postman = new Postman(graph, 1);
        postman.construct(() -> false);
        PrimalDualBounds bounds = new PrimalDualBounds(Long.MAX_VALUE);
        bounds.offer(postman);
        long before = bounds.bound();

        new Tiling(graph, postman, bounds, () -> bounds.lpSolution().isPresent()).run(() -> {});

        String figures = "from %d to %d, below %d".formatted(before, postman.bound(), postman.bestCost());
        assertTrue(bounds.bound() - before > (postman.bestCost() - before) / 5, figures);
        assertTrue(postman.bound() <= postman.bestCost(), figures);
    }
}
