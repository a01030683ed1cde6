package org.mcpp.postman;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;

class DetoursTest {
    private static final int NODES = 6;
    private static final int LINKS = 12;

    @Test
    void findsJustTheOptionalLinksThatAPathBeatsInEachDirection() {
        int found = 0;
        for (int seed = 0; seed < 500; seed++) {
            PostmanGraph streets = multigraph(new SplittableRandom(seed));
            IntPredicate isBeaten = arc -> distances(streets, streets.tail(arc))[streets.head(arc)] < streets.cost(arc);
            BitSet expected = new BitSet();
            for (int link = 0; link < LINKS; link++) {
                boolean back = !streets.isTwoWay(link) || isBeaten.test(Arcs.backward(link));
                expected.set(link, !streets.isRequired(link) && back && isBeaten.test(Arcs.forward(link)));
            }
            assertEquals(expected, Detours.in(streets), "seed " + seed);
            found += expected.cardinality();
        }
        assertTrue(found > 300);
    }

    private static PostmanGraph multigraph(SplittableRandom random) {
        PostmanGraph.Builder builder = new PostmanGraph.Builder(NODES, LINKS);
        for (int link = 0; link < LINKS; link++) {
            Duty duty = link == 0 ? Duty.ONCE : random.nextInt(3) == 0 ? Duty.REQUIRED : Duty.OPTIONAL;
            long back = link == 0 || random.nextBoolean() ? Network.CLOSED : random.nextInt(6);
            builder.add(random.nextInt(NODES), random.nextInt(NODES), random.nextInt(6), back, duty);
        }
        return builder.build();
    }

    private static long[] distances(PostmanGraph streets, int source) {
        long[] distances = new long[NODES];
        Arrays.fill(distances, Integer.MAX_VALUE);
        distances[source] = 0;
        for (int step = 0; step < NODES * streets.arcCount(); step++) {
            int arc = step % streets.arcCount();
            if (streets.isRepeatable(arc)) {
                long reach = distances[streets.tail(arc)] + streets.cost(arc);
                distances[streets.head(arc)] = Math.min(distances[streets.head(arc)], reach);
            }
        }
        return distances;
    }
}
