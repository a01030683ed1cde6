package org.mcpp.solver.exact.capacity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Solution;
import org.mcpp.oracle.ExhaustiveFleet;
import org.mcpp.oracle.RandomProblems;

class CapacityBoundTest {
    private static final List<Feature> OTHERS = List.copyOf(EnumSet.range(Feature.TURNS, Feature.CHOSEN_GOAL));

    /** Returns a run that holds a best plan and has been given bounds. It refuses one that the plan disproves. */
    private static RouteRequest proven(Solution best) {
        RouteRequest request = RouteRequest.of(best.problem(), Budget.unlimited());
        request.offer(best.routes());
        request.offerRouteCountBound(best.routes().size());
        new CapacityBound().prove(request);
        return request;
    }

    @Test
    void neverExceedsTheOptimumAndOftenMeetsIt() {
        int bounded = 0;
        int met = 0;
        for (int seed = 0; seed < Integer.getInteger("mcpp.seeds", 90); seed++) {
            Set<Feature> features = EnumSet.of(Feature.CAPACITY, Feature.FIXED_START, OTHERS.get(seed % OTHERS.size()));
            features.add(
                    List.of(Feature.CAPACITY, Feature.REFILLS, Feature.VEHICLES).get(seed / OTHERS.size() % 3));
            Problem problem = RandomProblems.tiny(seed, features);
            Optional<Solution> best = ExhaustiveFleet.solve(problem);
            if (best.isPresent() && new CapacityBound().appliesTo(problem)) {
                long bound = proven(best.get()).lowerBound().orElseThrow();
                bounded++;
                met += bound == best.get().objective() ? 1 : 0;
            }
        }
        assertTrue(bounded > 40 && 2 * met > bounded, met + " of " + bounded);
    }

    /** Three spurs of one load each lie beyond a bridge of 10. */
    @Test
    void countsTheTripsOverABridgeAndEndsTheRun() {
        NetworkBuilder network = Network.builder();
        network.addTwoWay("depot", "a", BigDecimal.TEN);
        network.addTwoWay("a", "b", BigDecimal.ONE);
        network.addTwoWay("a", "c", BigDecimal.ONE);
        network.addTwoWay("a", "d", new BigDecimal("0.125"));
        ProblemBuilder problem = Problem.builder(network.build()).closedAt(0).capacity(BigDecimal.ONE);
        List.of(1, 2, 3).forEach(link -> problem.linkDemand(link, BigDecimal.ONE));

        RouteRequest request = proven(ExhaustiveFleet.solve(problem.build()).orElseThrow());
        assertEquals(64_250, request.lowerBound().orElseThrow());
        assertTrue(request.budget().isSpent());
        assertEquals(
                24_250,
                proven(ExhaustiveFleet.solve(problem.refill(1).build()).orElseThrow())
                        .lowerBound()
                        .orElseThrow());
    }
}
