package org.mcpp.solver.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.RandomProblems;

class WideCostsTest {
    /** Costs that span more digits than a double has may go unproven, but the bound must stay true. */
    @Test
    void boundsHoldWhenCostsStrainTheLp() {
        for (int seed = 0; seed < 300; seed++) {
            Problem problem = withWideCosts(RandomProblems.anyKind(seed, 2 + seed % 4, 2 + seed % 6), new Random(seed));
            long optimum = Exhaustive.optimum(problem).orElseThrow();
            RouteRequest request = RouteRequest.of(problem, Budget.unlimited().withThreads(1));

            new ExactSolver().solve(request);

            assertTrue(request.lowerBound().orElseThrow() <= optimum, "seed " + seed);
            assertEquals(optimum, request.best().orElseThrow().cost(), 1e-7 * optimum, "seed " + seed);
        }
    }

    private static Problem withWideCosts(Problem problem, Random random) {
        Network network = problem.network();
        NetworkBuilder wide = Network.builder();
        IntStream.range(0, network.junctionCount()).forEach(junction -> wide.junction(network.junctionId(junction)));
        for (int link = 0; link < network.linkCount(); link++) {
            int arc = Arcs.forward(link);
            wide.addLink(
                    network.tail(arc),
                    network.head(arc),
                    network.isOpen(arc) ? wideCost(random) : null,
                    network.isOpen(Arcs.reverse(arc)) ? wideCost(random) : null);
        }
        ProblemBuilder builder = Problem.builder(wide.build());
        IntStream.range(0, network.linkCount()).forEach(link -> builder.required(link, problem.isRequired(link)));
        return (problem.isClosed()
                        ? builder.closedAt(problem.start())
                        : builder.between(problem.start(), problem.end()))
                .build();
    }

    private static BigDecimal wideCost(Random random) {
        return BigDecimal.valueOf(random.nextDouble()).movePointRight(random.nextInt(7));
    }
}
