package org.mcpp.solver.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.model.Arcs;
import org.mcpp.postman.Duty;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.solver.exact.lp.Cut;

/** Holds the separator to a look at every set of nodes. */
class CutSetSeparatorTest {
    private static final int NODES = 8;
    private static final int LINKS = 14;
    private static final double VIOLATED = -1e-3;

    /** A ring with chords, some of them parallel. */
    private static PostmanGraph randomGraph(Random random, double requiredShare) {
        PostmanGraph.Builder builder = new PostmanGraph.Builder(NODES, LINKS);
        for (int link = 0; link < LINKS; link++) {
            int to = (link + (link < NODES ? 1 : random.nextInt(1, NODES))) % NODES;
            long cost = random.nextInt(6);
            builder.add(
                    link % NODES, to, cost, cost, random.nextDouble() < requiredShare ? Duty.REQUIRED : Duty.OPTIONAL);
        }
        builder.require(random.nextInt(NODES));
        return builder.build();
    }

    /** Returns the extra passes that leave a set of nodes, less those that any route needs there. */
    private static double slack(PostmanGraph graph, double[] extras, int set) {
        double crossing = 0;
        int required = 0;
        for (int link = 0; link < LINKS; link++) {
            if ((set >> graph.tail(Arcs.forward(link)) & 1) != (set >> graph.head(Arcs.forward(link)) & 1)) {
                crossing += extras[link];
                required += graph.isRequired(link) ? 1 : 0;
            }
        }
        long sidesWithWork = IntStream.range(0, NODES)
                .filter(graph::hasWork)
                .map(node -> set >> node & 1)
                .distinct()
                .count();
        return crossing - (required == 0 && sidesWithWork == 2 ? 2 : required % 2);
    }

    @Test
    void findsAViolatedInequalityWheneverThereIsOne() {
        int violated = 0;
        for (int seed = 0; seed < 2000; seed++) {
            Random random = new Random(seed);
            PostmanGraph graph = randomGraph(random, seed % 2 == 0 ? 0.2 : 0.8);
            Formulation formulation = new Formulation(graph);
            double[] point = random.doubles(formulation.columnCount())
                    .map(draw -> draw < 0.5 ? 0 : Math.rint(draw * draw * 8) / 8)
                    .toArray();
            double[] extras = formulation.extrasByLink(point);
            Set<Double> violations = new HashSet<>();
            IntStream.range(0, 1 << NODES)
                    .mapToDouble(set -> slack(graph, extras, set))
                    .filter(slack -> slack < VIOLATED)
                    .forEach(violations::add);

            List<Double> found = new CutSetSeparator(formulation, () -> false)
                    .find(extras, VIOLATED).stream()
                            .map(cut -> cut.even().at(point))
                            .filter(slack -> slack < VIOLATED)
                            .toList();

            assertEquals(violations.isEmpty(), found.isEmpty(), "seed " + seed);
            assertTrue(violations.containsAll(found), "seed " + seed);
            violated += found.isEmpty() ? 0 : 1;
        }
        assertTrue(violated > 200 && violated < 1800, violated + " points were cut off");
    }

    @Test
    void everyMoatIsAnOddCutThatALightestJoinCrossesOnce() {
        int moats = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            PostmanGraph graph = randomGraph(random, 0.7);
            Formulation formulation = new Formulation(graph);
            long[] weights = random.longs(LINKS, 1000, 1_000_000).toArray();
            double[] point = new double[formulation.columnCount()];
            int join = lightestJoin(graph, weights);
            for (int link = 0; link < LINKS; link++) {
                point[formulation.extrasOn(link).column(0)] = join >> link & 1;
            }
            for (Cut moat : new CutSetSeparator(formulation, () -> false).moats(weights)) {
                assertTrue(moat.odd(), "seed " + seed);
                assertEquals(0, moat.even().at(point), "seed " + seed);
                moats++;
            }
        }
        assertTrue(moats > 100, moats + " moats");
    }

    private static int lightestJoin(PostmanGraph graph, long[] weights) {
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int links = 0; links < 1 << LINKS; links++) {
            int odd = 0;
            long weight = 0;
            for (int link = 0; link < LINKS; link++) {
                boolean chosen = (links >> link & 1) == 1;
                weight += chosen ? weights[link] : 0;
                if (chosen != graph.isRequired(link)) {
                    odd ^= 1 << graph.tail(Arcs.forward(link)) ^ 1 << graph.head(Arcs.forward(link));
                }
            }
            if (odd == 0 && weight < least) {
                least = weight;
                best = links;
            }
        }
        return best;
    }
}
