package org.mcpp.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MinHeapTest {
    @Test
    void behavesLikeAMapSearchedForItsLeastValue() {
        Random random = new Random(1);
        MinHeap heap = new MinHeap(200);
        Map<Integer, Long> twin = new HashMap<>();
        for (int step = 0; step < 50_000; step++) {
            if (step % 5000 == 0) {
                heap.clear();
                twin.clear();
            } else if (twin.isEmpty() || random.nextInt(3) > 0) {
                int item = random.nextInt(200);
                long key = random.nextLong(-50, 50);
                heap.put(item, key);
                twin.put(item, key);
            } else {
                long least = Collections.min(twin.values());
                assertEquals(least, heap.minKey(), "step " + step);
                assertEquals(least, twin.remove(heap.poll()), "step " + step);
            }
            assertEquals(twin.isEmpty(), heap.isEmpty());
        }
    }
}
