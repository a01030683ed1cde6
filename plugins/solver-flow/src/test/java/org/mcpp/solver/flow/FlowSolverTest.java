package org.mcpp.solver.flow;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.RandomProblems;

class FlowSolverTest {
    private static RouteRequest solve(Problem problem) {
        RouteRequest request = RouteRequest.of(problem, Budget.unlimited());
        new FlowSolver().solve(request);
        return request;
    }

    private static long cost(RouteRequest request) {
        return request.best().orElseThrow().cost();
    }

    private static void assertBrackets(long optimum, Problem problem, int seed) {
        RouteRequest request = solve(problem);
        assertTrue(request.lowerBound().orElseThrow() <= optimum && optimum <= cost(request), "seed " + seed);
    }

    @Test
    void routeAndBoundBracketTheOptimumOfEveryKind() {
        for (int seed = 0; seed < 1500; seed++) {
            Problem problem = RandomProblems.anyKind(seed, 1 + seed % 5, 1 + seed % 7);
            assertBrackets(Exhaustive.optimum(problem).orElseThrow(), problem, seed);
        }
    }

    @Test
    void solvesOpenRoutesThroughOneWayTraps() {
        Set<Feature> features = Feature.singleRoute();
        features.remove(Feature.BOTH_DIRECTIONS);
        int solvable = 0;
        for (int seed = 0; seed < 4000; seed++) {
            Problem drawn = RandomProblems.maybeUnsolvable(seed, 2 + seed % 6, 3 + seed % 7, features);
            Problem problem = drawn.toBuilder()
                    .between(seed % 2 == 0 ? Problem.ANYWHERE : drawn.start(), drawn.end())
                    .build();
            OptionalLong optimum = Exhaustive.optimum(problem);
            if (optimum.isPresent()) {
                solvable++;
                assertBrackets(optimum.getAsLong(), problem, seed);
            }
        }
        assertTrue(solvable > 1000);
    }

    @Test
    void provesTheOptimumOfUndirectedNetworks() {
        for (int seed = 0; seed < 600; seed++) {
            Set<Feature> features = seed % 2 == 0 ? Set.of() : Set.of(Feature.OPEN_ROUTE);
            RouteRequest request = solve(RandomProblems.of(seed, 2 + seed % 90, seed % 200, features));
            assertEquals(cost(request), request.lowerBound().orElseThrow(), "seed " + seed);
        }
    }

    @Test
    void provesTheOptimumOfDirectedNetworks() {
        Set<Feature> features = Set.of(Feature.BOTH_DIRECTIONS, Feature.ONE_WAY_LINKS, Feature.WINDY_COSTS);
        for (int seed = 0; seed < 300; seed++) {
            RouteRequest request = solve(RandomProblems.of(seed, 2 + seed % 90, seed % 200, features));
            assertEquals(cost(request), request.lowerBound().orElseThrow(), "seed " + seed);
        }
    }

    @Test
    void givesARouteEvenWhenTheBudgetIsSpent() {
        Problem problem = RandomProblems.of(1, 200, 500, Feature.singleRoute());
        RouteRequest request = RouteRequest.of(problem, Budget.unlimited().stoppingWhen(() -> true));
        new FlowSolver().solve(request);
        assertTrue(request.best().isPresent());
    }

    @Test
    void refusesWorkThatNoOneRouteCanJoin() {
        int refused = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Problem problem = RandomProblems.maybeUnsolvable(seed, 2 + seed % 7, 3 + seed % 6, Feature.singleRoute());
            if (Exhaustive.optimum(problem).isEmpty()) {
                RouteRequest request = RouteRequest.of(problem, Budget.unlimited());
                assertThrows(NoRouteException.class, () -> new FlowSolver().solve(request), "seed " + seed);
                refused++;
            }
        }
        assertTrue(refused > 100, refused + " had no route");
    }

    @Test
    void givesTheSameLegalRouteEachTimeUnderTurnRules() {
        for (int seed = 0; seed < 30; seed++) {
            Problem problem =
                    RandomProblems.of(seed, 40, 90, Set.of(Feature.OPTIONAL_LINKS, Feature.ONE_WAY_LINKS)).toBuilder()
                            .uTurnCost(BigDecimal.TEN)
                            .build();
            RouteRequest first = RouteRequest.of(problem, Budget.unlimited());
            RouteRequest second = RouteRequest.of(problem, Budget.unlimited());
            new FlowSolver().solve(first);
            new FlowSolver().solve(second);
            assertArrayEquals(
                    first.best().orElseThrow().routes().get(0).arcs(),
                    second.best().orElseThrow().routes().get(0).arcs(),
                    "seed " + seed);
            assertTrue(first.lowerBound().isPresent(), "seed " + seed);
        }
    }
}
