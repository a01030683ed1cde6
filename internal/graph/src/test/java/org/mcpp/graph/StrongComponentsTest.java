package org.mcpp.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StrongComponentsTest {
    @Test
    void agreesWithTheTransitiveClosure() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed * 7919L);
            int nodes = 1 + random.nextInt(12);
            int[] tails = random.ints(random.nextInt(2 * nodes), 0, nodes).toArray();
            int[] heads = random.ints(tails.length, 0, nodes).toArray();
            boolean[][] reaches = closure(nodes, tails, heads);
            StrongComponents components =
                    new StrongComponents(new Adjacency(nodes, tails.length, arc -> tails[arc]), arc -> heads[arc]);
            for (int a = 0; a < nodes; a++) {
                for (int b = 0; b < nodes; b++) {
                    assertEquals(reaches[a][b] && reaches[b][a], components.of(a) == components.of(b), "seed " + seed);
                    assertTrue(!reaches[a][b] || components.of(a) <= components.of(b), "seed " + seed);
                }
            }
            assertEquals(
                    IntStream.range(0, nodes).map(components::of).distinct().count(), components.count());
        }
    }

    private static boolean[][] closure(int nodes, int[] tails, int[] heads) {
        boolean[][] reaches = new boolean[nodes][nodes];
        for (int from = 0; from < nodes; from++) {
            reaches[from][from] = true;
            for (int pass = 0; pass < nodes; pass++) {
                for (int arc = 0; arc < tails.length; arc++) {
                    reaches[from][heads[arc]] |= reaches[from][tails[arc]];
                }
            }
        }
        return reaches;
    }

    @Test
    void aLongRingNeedsNoStack() {
        int nodes = 500_000;
        assertEquals(
                1, new StrongComponents(new Adjacency(nodes, nodes, arc -> arc), arc -> (arc + 1) % nodes).count());
    }
}
