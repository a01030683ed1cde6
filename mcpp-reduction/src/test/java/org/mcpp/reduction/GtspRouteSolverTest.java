package org.mcpp.reduction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.PlainOptimum;
import org.mcpp.oracle.RandomProblems;

class GtspRouteSolverTest {
    private static final Problem PLAIN = RandomProblems.of(3, 4, 7, Set.of(Feature.ONE_WAY_LINKS));

    private record Stub(boolean isAnytime, Function<GtspRequest, int[]> rule) implements GtspSolver {
        @Override
        public String id() {
            return "stub";
        }

        @Override
        public String description() {
            return "A solver made for one test";
        }

        @Override
        public int[] solve(GtspRequest request) {
            return rule.apply(request);
        }
    }

    private static RouteSolver solver(boolean anytime, Function<GtspRequest, int[]> rule) {
        return Reduction.asRouteSolver(new Stub(anytime, rule));
    }

    @Test
    void anOfferedTourBecomesTheBestRouteAndThenTheKnownTour() {
        RouteRequest run = RouteRequest.of(PLAIN, Budget.unlimited());
        solver(true, request -> {
                    assertFalse(request.knownTour().isPresent());
                    request.offer(PlainOptimum.tour(request.gtsp()));
                    assertEquals(
                            Exhaustive.optimum(PLAIN).getAsLong(),
                            run.best().orElseThrow().cost());
                    return request.knownTour().orElseThrow();
                })
                .solve(run);
    }

    @Test
    void anAnytimeSolverStartsFromTheTurnFreeSolutionAndKeepsItsBound() {
        Problem problem = PLAIN.toBuilder().uTurnCost(BigDecimal.TEN).build();
        RouteRequest run = RouteRequest.of(problem, Budget.unlimited()).delegatingTo(turnFree -> {
            assertTrue(turnFree.problem().turns().isEmpty());
            solver(false, request -> PlainOptimum.tour(request.gtsp())).solve(turnFree);
            turnFree.offerBound(turnFree.best().orElseThrow().cost());
        });
        solver(true, request -> request.knownTour().orElseThrow()).solve(run);
        assertEquals(Exhaustive.optimum(PLAIN), run.lowerBound());
        assertTrue(run.best().isPresent());
    }
}
