package org.mcpp.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.InputException;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.StrongComponents;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;

class GeneratorTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void everyNetworkIsStronglyConnectedAndOfTheSizeAskedFor(boolean streets) {
        for (int seed = 0; seed < 400; seed++) {
            int junctions = 9 + seed % 90;
            int links = junctions * 4 / 3;
            Network network = Generator.generate(
                            new Recipe(streets, junctions, links, seed % 5 / 4.0, 0.1, 0.05, 0.5, 0.5, seed))
                    .network();
            assertEquals(List.of(junctions, links), List.of(network.junctionCount(), network.linkCount()));
            assertEquals(1, new StrongComponents(Adjacency.leaving(network), network::head).count(), "seed " + seed);
            assertEquals(streets, network.geometry().isPresent());
        }
    }

    @Test
    void meetsTheShares() {
        Problem problem = Generator.generate(new Recipe(false, 5000, 20_000, 0.4, 0.2, 0.1, 0.5, 0.7, 1));
        Network network = problem.network();
        assertEquals(0.4, share(link -> !network.isTwoWay(link)), 0.02);
        assertEquals(0.1, share(link -> network.tail(2 * link) == network.head(2 * link)), 0.001);
        assertEquals(
                0.6 * 0.5,
                share(link -> network.isTwoWay(link) && network.cost(2 * link) != network.cost(2 * link + 1)),
                0.02);
        assertEquals(0.7, share(problem::isRequired), 0.02);
        long pairs = IntStream.range(0, network.arcCount())
                .filter(arc -> network.tail(arc) < network.head(arc))
                .mapToObj(arc -> List.of(network.tail(arc), network.head(arc)))
                .distinct()
                .count();
        assertEquals(1 - 0.2 - 0.1, pairs / 20_000.0, 0.01);
    }

    private static double share(IntPredicate chosen) {
        return IntStream.range(0, 20_000).filter(chosen).count() / 20_000.0;
    }

    @Test
    void theSeedAloneDecides() {
        assertEquals(arcs(1), arcs(1));
        assertNotEquals(arcs(1), arcs(2));
    }

    private static List<String> arcs(long seed) {
        Network network = Generator.generate(new Recipe(true, 50, 70, 0.3, 0, 0, 0, 1, seed))
                .network();
        return IntStream.range(0, network.arcCount())
                .mapToObj(arc -> network.tail(arc) + ":" + network.cost(arc))
                .toList();
    }

    @Test
    void refusesTooFewLinksAndAnOverfullCity() {
        assertThrows(InputException.class, () -> Generator.generate(new Recipe(false, 50, 49, 0, 0, 0, 0, 1, 1)));
        assertThrows(InputException.class, () -> Generator.generate(new Recipe(true, 9, 13, 0, 0, 0, 0, 1, 1)));
    }
}
