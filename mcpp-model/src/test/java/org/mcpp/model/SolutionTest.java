package org.mcpp.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.model.Samples.A;
import static org.mcpp.model.Samples.ROUND;
import static org.mcpp.model.Samples.arc;
import static org.mcpp.model.Samples.number;
import static org.mcpp.model.Samples.route;
import static org.mcpp.model.Samples.town;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SolutionTest {
    private static final List<Route> LOPSIDED = List.of(route(A, ROUND), route(A, ""));
    private static final List<Route> EVEN = List.of(route(A, "1! 2! 3!"), route(A, "1 4! -4 -1"));
    private static final List<Route> EVEN_WITH_DETOUR = List.of(route(A, "1! -1 1 2! 3!"), EVEN.get(1));

    private static void assertBetter(Problem problem, List<Route> better, List<Route> worse) {
        assertTrue(Solution.of(problem, better).isBetterThan(Solution.of(problem, worse)));
        assertFalse(Solution.of(problem, worse).isBetterThan(Solution.of(problem, better)));
        assertFalse(Solution.of(problem, better).isBetterThan(Solution.of(problem, better)));
    }

    @Test
    void withARouteCountTheLongestGoesBeforeTheTotal() {
        Problem problem = town().routes(2).build();
        assertBetter(problem, EVEN, LOPSIDED);
        assertBetter(problem, EVEN, EVEN_WITH_DETOUR);
        assertEquals(10, Solution.of(problem, EVEN).objective());
        assertEquals(16, Solution.of(problem, EVEN).cost());
    }

    @Test
    void withALimitTheCountGoesBeforeTheTotal() {
        Problem problem = town().maxLength(number("99")).build();
        assertBetter(problem, List.of(route(A, ROUND + " 1 2 3")), EVEN);
        assertBetter(problem, LOPSIDED, EVEN);
    }

    @Test
    void aPlanIsOptimalOnlyWithBothProofs() {
        Plan plan = Plan.of(Solution.of(town().maxLength(number("10")).build(), EVEN), "test", Duration.ZERO);
        assertFalse(plan.withLowerBound(16).isOptimal());
        assertFalse(plan.withRouteCountBound(2).withLowerBound(15).isOptimal());
        assertTrue(plan.withRouteCountBound(2)
                .withLowerBound(16)
                .withUncovered(List.of())
                .isOptimal());
        assertThrows(IllegalArgumentException.class, () -> plan.withLowerBound(17));
        assertThrows(IllegalArgumentException.class, () -> plan.withRouteCountBound(3));
    }

    @Test
    void refusesIllegalRoutes() {
        assertThrows(IllegalArgumentException.class, () -> Solution.of(town().build(), List.of(route(A, "1! -1"))));
    }

    @Test
    void aCyclePaysForItsClosingTurn() {
        ProblemBuilder builder = town().turnCost(arc(3), arc(1), number("5"));
        assertEquals(19, route(A, ROUND).cost(builder.build()));
        assertEquals(14, route(A, ROUND).cost(builder.closedAt(A).build()));
    }

    @Test
    void servesFirstPassesInEachDirectionThatIsAskedFor() {
        int[] arcs = route(A, "1 -1 1").arcs();
        Route once = Route.servingFirstPasses(town().build(), A, arcs);
        Route both = Route.servingFirstPasses(town().bothDirections(true).build(), A, arcs);
        assertEquals(
                List.of(true, false, false),
                IntStream.range(0, 3).mapToObj(once::serves).toList());
        assertEquals(
                List.of(true, true, false),
                IntStream.range(0, 3).mapToObj(both::serves).toList());
    }
}
