package org.mcpp.solver.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.RandomProblems;
import org.mcpp.postman.Blocks;
import org.mcpp.postman.ClosedForm;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.gradient.GradientAscent;

/**
 * One block that is too large for the simplex method to come first, and yet has a known optimum. It is a ring of small
 * random towns, with roads between them that are too dear to travel twice.
 */
class LargeNetworkTest {
    private static final int KINDS_OF_TOWN = 40;
    private static final int TOWNS = 2000;
    private static final BigDecimal ROAD = BigDecimal.valueOf(1000);

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void provesTheOptimum(int threads) {
        List<Problem> kinds = IntStream.range(0, KINDS_OF_TOWN)
                .mapToObj(seed -> RandomProblems.of(seed, 4, 8, Set.of(Feature.ONE_WAY_LINKS, Feature.WINDY_COSTS)))
                .toList();
        NetworkBuilder ring = Network.builder();
        IntStream.range(0, TOWNS)
                .forEach(town ->
                        addTown(ring, town, kinds.get(town % KINDS_OF_TOWN).network()));
        Problem problem = Problem.builder(ring.build()).build();
        BigDecimal optimum = kinds.stream()
                .map(kind -> kind.network()
                        .scale()
                        .toDecimal(Exhaustive.optimum(kind).orElseThrow()))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .multiply(BigDecimal.valueOf(TOWNS / KINDS_OF_TOWN))
                .add(ROAD.multiply(BigDecimal.valueOf(4 * TOWNS)));
        List<PostmanGraph> blocks = new Blocks(new ClosedForm(problem).streets()).problems();
        assertTrue(blocks.stream().anyMatch(GradientAscent::suits));
        RouteRequest request = RouteRequest.of(problem, Budget.unlimited().withThreads(threads));

        new ExactSolver().solve(request);

        long cost = request.best().orElseThrow().cost();
        assertEquals(0, optimum.compareTo(problem.network().scale().toDecimal(cost)), optimum + " against " + cost);
        assertEquals(cost, request.lowerBound().orElseThrow());
    }

    /** Two of its junctions get a one-way road to the next town, and one back. */
    private static void addTown(NetworkBuilder ring, int town, Network streets) {
        for (int link = 0; link < streets.linkCount(); link++) {
            int arc = Arcs.forward(link);
            ring.addLink(
                    ring.junction(town + "-" + streets.tail(arc)),
                    ring.junction(town + "-" + streets.head(arc)),
                    cost(streets, arc),
                    cost(streets, Arcs.reverse(arc)));
        }
        for (int junction = 0; junction < 2; junction++) {
            int here = ring.junction(town + "-" + junction);
            int next = ring.junction((town + 1) % TOWNS + "-" + junction);
            ring.addLink(here, next, ROAD, null);
            ring.addLink(next, here, ROAD, null);
        }
    }

    private static BigDecimal cost(Network streets, int arc) {
        return streets.isOpen(arc) ? streets.scale().toDecimal(streets.cost(arc)) : null;
    }
}
