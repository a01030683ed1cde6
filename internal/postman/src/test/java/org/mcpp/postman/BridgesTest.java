package org.mcpp.postman;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.graph.DisjointSets;
import org.mcpp.model.Arcs;

class BridgesTest {
    /** A random tree, and some more links that may be loops or parallel. */
    private static PostmanGraph connected(SplittableRandom random) {
        int nodes = 1 + random.nextInt(10);
        int links = nodes - 1 + random.nextInt(4);
        PostmanGraph.Builder builder = new PostmanGraph.Builder(nodes, links);
        for (int link = 0; link < links; link++) {
            int to = link + 1 < nodes ? link + 1 : random.nextInt(nodes);
            Duty duty = random.nextInt(3) == 0 ? Duty.REQUIRED : Duty.OPTIONAL;
            builder.add(random.nextInt(Math.min(nodes, link + 1)), to, 1, 1, duty);
        }
        builder.require(random.nextInt(nodes));
        return builder.build();
    }

    @Test
    void agreesWithTakingEachLinkOut() {
        for (int seed = 0; seed < 500; seed++) {
            PostmanGraph streets = connected(new SplittableRandom(seed));
            Bridges bridges = new Bridges(streets);
            for (int arc = 0; arc < streets.arcCount(); arc++) {
                int link = Arcs.link(arc);
                DisjointSets sides = without(streets, link);
                int ahead = sides.find(streets.head(arc));
                boolean bridge = ahead != sides.find(streets.tail(arc));
                long sidesWithWork = IntStream.range(0, streets.nodeCount())
                        .filter(streets::hasWork)
                        .map(sides::find)
                        .distinct()
                        .count();
                boolean requiredAhead = IntStream.range(0, streets.linkCount())
                        .anyMatch(other -> other != link
                                && streets.isRequired(other)
                                && sides.find(streets.tail(Arcs.forward(other))) == ahead);
                assertEquals(sidesWithWork == 2, bridges.isCrossedBothWays(link), "seed " + seed);
                assertEquals(bridge && requiredAhead, bridges.leadsToRequiredLink(arc), "seed " + seed);
            }
        }
    }

    private static DisjointSets without(PostmanGraph streets, int link) {
        DisjointSets sides = new DisjointSets(streets.nodeCount());
        for (int arc = 0; arc < streets.arcCount(); arc++) {
            if (Arcs.link(arc) != link) {
                sides.union(streets.tail(arc), streets.head(arc));
            }
        }
        return sides;
    }
}
