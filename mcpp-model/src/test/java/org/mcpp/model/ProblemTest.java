package org.mcpp.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mcpp.model.Samples.A;
import static org.mcpp.model.Samples.arc;
import static org.mcpp.model.Samples.number;
import static org.mcpp.model.Samples.town;

import java.util.EnumSet;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class ProblemTest {
    private static void assertAdds(ProblemBuilder builder, Feature... features) {
        assertEquals(
                EnumSet.of(Feature.ONE_WAY_LINKS, features), builder.build().features());
    }

    @Test
    void namesWhatItAsksOfASolver() {
        assertAdds(town());
        assertAdds(town().required(0, false), Feature.OPTIONAL_LINKS);
        assertAdds(town().junctionRequired(A, true), Feature.REQUIRED_JUNCTIONS);
        assertAdds(town().bothDirections(true), Feature.BOTH_DIRECTIONS);
        assertAdds(town().requiredDirection(0), Feature.REQUIRED_DIRECTIONS);
        assertAdds(town().requiredDirection(0).required(0, false), Feature.OPTIONAL_LINKS);
        assertAdds(town().between(A, A), Feature.FIXED_START);
        assertAdds(town().between(Problem.ANYWHERE, Problem.ANYWHERE), Feature.OPEN_ROUTE);
        assertAdds(town().forbidUTurns(), Feature.TURNS);
        assertAdds(town().routes(2), Feature.SEVERAL_ROUTES);
        assertAdds(town().maxLength(number("5")), Feature.MAX_LENGTH);
        assertAdds(town().priority(0, 1), Feature.PRIORITIES);
        assertAdds(town().window(0, number("1"), null), Feature.TIME_WINDOWS);
    }

    @Test
    void leavesOutRulesThatBindNothing() {
        assertAdds(town().routes(1).arcTime(0, number("9")).window(0, number("0"), null));
        assertAdds(town().priority(0, 1).priority(1, 1).priority(2, 1).priority(3, 1));
        assertAdds(town().required(0, false).priority(0, 1).window(0, null, number("1")), Feature.OPTIONAL_LINKS);
    }

    @Test
    void derivedProblemsLeaveTheirSourceAlone() {
        Problem full = town().routes(2)
                .maxLength(number("9"))
                .priority(0, 1)
                .window(0, null, number("1"))
                .forbidUTurns()
                .build();
        assertAdds(full.toBuilder().withoutFleetRules().withoutTurns());
        assertEquals(full.features(), full.toBuilder().build().features());
        assertEquals(6, full.features().size());
    }

    @Test
    void takesItsGoalFromCountAndLimit() {
        assertEquals(
                Goal.LEAST_COST, town().routes(1).maxLength(number("9")).build().goal());
        assertEquals(
                Goal.SHORTEST_LONGEST_ROUTE,
                town().routes(2).maxLength(number("9")).build().goal());
        Problem limited = town().maxLength(number("1e40")).build();
        assertEquals(Goal.FEWEST_ROUTES, limited.goal());
        assertEquals(OptionalInt.empty(), limited.routeCount());
        assertEquals(OptionalLong.of(Long.MAX_VALUE), limited.maxLength());
    }

    @Test
    void refusesSenselessRules() {
        assertThrows(IllegalArgumentException.class, () -> town().routes(0));
        assertThrows(IllegalArgumentException.class, () -> town().maxLength(number("-1")));
        assertThrows(IllegalArgumentException.class, () -> town().priority(0, -1));
        assertThrows(IllegalArgumentException.class, () -> town().window(0, number("2"), number("1")));
        assertThrows(
                IllegalArgumentException.class,
                () -> town().window(0, null, number("1e30")).build());
        assertThrows(IllegalArgumentException.class, () -> town().arcTime(0, number("-1")));
        assertThrows(IllegalArgumentException.class, () -> town().uTurnCost(number("-1")));
        assertThrows(IllegalArgumentException.class, () -> town().forbidTurn(arc(1), arc(3)));
    }

    @Test
    void pricesUTurnsExceptAtDeadEnds() {
        Problem problem = town().uTurnCost(number("0.25"))
                .turnCost(arc(2), arc(-2), number("7"))
                .build();
        assertEquals(100, problem.network().cost(arc(1)));
        assertEquals(25, problem.turns().cost(arc(1), arc(-1)));
        assertEquals(700, problem.turns().cost(arc(2), arc(-2)));
        assertEquals(0, problem.turns().cost(arc(4), arc(-4)));
        assertEquals(0, problem.turns().cost(arc(1), arc(2)));
        assertEquals(Turns.FORBIDDEN, town().forbidUTurns().build().turns().cost(arc(1), arc(-1)));
        assertEquals(
                2, problem.toBuilder().withoutTurns().build().network().scale().decimals());
    }
}
