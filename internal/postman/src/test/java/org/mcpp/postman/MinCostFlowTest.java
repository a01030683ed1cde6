package org.mcpp.postman;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MinCostFlowTest {
    private record Arc(int from, int to, int capacity, long cost) {}

    /** Flows that meet the supplies, with potentials that leave no arc a gain, are optimal by duality. */
    @Test
    void everyFlowComesWithAProofOfOptimality() {
        for (int seed = 0; seed < 500; seed++) {
            Random random = new Random(seed);
            int nodes = 2 + random.nextInt(30);
            MinCostFlow flow = new MinCostFlow(nodes, 4 * nodes);
            int[] balance = new int[nodes];
            List<Arc> arcs = new ArrayList<>();
            while (arcs.size() < 4 * nodes) {
                boolean capped = random.nextBoolean();
                Arc arc = new Arc(
                        random.nextInt(nodes),
                        random.nextInt(nodes),
                        capped ? 3 : MinCostFlow.UNLIMITED,
                        random.nextInt(9) - (capped ? 3 : 0));
                arcs.add(arc);
                flow.addArc(arc.from(), arc.to(), arc.capacity(), arc.cost());
                int feasible = random.nextInt(4);
                balance[arc.from()] += feasible;
                balance[arc.to()] -= feasible;
            }
            IntStream.range(0, nodes).forEach(node -> flow.addSupply(node, balance[node]));
            assertTrue(flow.solve(), "seed " + seed);
            for (int i = 0; i < arcs.size(); i++) {
                Arc arc = arcs.get(i);
                int units = flow.flow(i);
                long reduced = arc.cost() + flow.potentials()[arc.from()] - flow.potentials()[arc.to()];
                assertTrue(units >= 0 && units <= arc.capacity(), "seed " + seed);
                assertTrue((reduced >= 0 || units == arc.capacity()) && (reduced <= 0 || units == 0), "seed " + seed);
                balance[arc.from()] -= units;
                balance[arc.to()] += units;
            }
            assertArrayEquals(new int[nodes], balance, "seed " + seed);
        }
    }

    @Test
    void saysWhenTheCapacitiesAreTooSmall() {
        MinCostFlow flow = new MinCostFlow(2, 1);
        flow.addArc(0, 1, 1, 5);
        flow.addSupply(0, 2);
        flow.addSupply(1, -2);
        assertFalse(flow.solve());
    }
}
