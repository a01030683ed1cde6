package org.mcpp.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FrontierTest {
    @Test
    void behavesLikeAMapSearchedForItsLeastValue() {
        Random random = new Random(1);
        Frontier frontier = new Frontier(60);
        for (int search = 0; search < 500; search++) {
            frontier.clear();
            Map<Integer, Long> twin = new HashMap<>();
            BitSet polled = new BitSet();
            long level = 0;
            for (int step = random.nextInt(300); step > 0; step--) {
                int node = random.nextInt(60);
                long key = level + random.nextInt(3);
                if (!twin.isEmpty() && random.nextInt(3) == 0) {
                    level = Collections.min(twin.values());
                    assertEquals(level, frontier.minKey());
                    int nearest = frontier.poll();
                    assertEquals(level, twin.remove(nearest));
                    polled.set(nearest);
                } else if (!polled.get(node) && key <= twin.getOrDefault(node, key)) {
                    frontier.put(node, key);
                    twin.put(node, key);
                }
                assertEquals(twin.isEmpty(), frontier.isEmpty());
            }
        }
    }

    @Test
    void nodesReachedAtNoCostComeOutInTheOrderTheyWentIn() {
        Frontier frontier = new Frontier(10);
        frontier.put(0, 5);
        frontier.poll();
        List<Integer> order = List.of(7, 2, 9, 4, 1, 8);
        order.forEach(node -> frontier.put(node, 5));
        assertEquals(order, Stream.generate(frontier::poll).limit(order.size()).toList());
    }
}
