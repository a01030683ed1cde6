package org.mcpp.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mcpp.model.Samples.A;
import static org.mcpp.model.Samples.B;
import static org.mcpp.model.Samples.D;
import static org.mcpp.model.Samples.ROUND;
import static org.mcpp.model.Samples.arc;
import static org.mcpp.model.Samples.number;
import static org.mcpp.model.Samples.route;
import static org.mcpp.model.Samples.town;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlanCheckerTest {
    private static void assertFaults(ProblemBuilder problem, Route route, String... faults) {
        assertEquals(List.of(faults), PlanChecker.check(problem.build(), List.of(route)));
    }

    @Test
    void passesAGoodRoute() {
        assertFaults(town().closedAt(A), route(A, ROUND));
    }

    @Test
    void findsAJump() {
        assertFaults(town(), route(A, "1! 4! 2! 3!"), "Route 1, step 3: it jumps from D to B");
    }

    @Test
    void findsAWrongWay() {
        assertFaults(town(), route(A, "-3! -2! 4! -4 -1!"), "Route 1, step 1: link 3 is closed from A to C");
    }

    @Test
    void findsWrongEnds() {
        assertFaults(town().between(B, Problem.ANYWHERE), route(A, ROUND), "Route 1 starts at A, not at B");
        assertFaults(town().between(A, D), route(A, ROUND), "Route 1 ends at A, not at D");
        assertFaults(town(), route(A, ROUND + " 1"), "Route 1 ends at B, not at A");
        assertFaults(town().between(A, Problem.ANYWHERE), route(A, ROUND + " 1"));
    }

    @Test
    void findsWorkLeftOutOrDoneTwice() {
        assertFaults(town(), route(A, "1! 4 -4 2! 3!"), "Link 4 is never served");
        assertFaults(town(), route(A, "1! 4! -4! 2! 3!"), "Link 4 is served 2 times");
        assertFaults(town().required(3, false), route(A, ROUND), "Link 4 is marked as served, but is not required");
        assertFaults(
                town().required(3, false).junctionRequired(D, true),
                route(A, "1! 2! 3!"),
                "Junction D is required, but never visited");
        assertFaults(
                town().bothDirections(true), route(A, "1! 4! -4! 2! 3! 1 -1!"), "Link 2 is never served from C to B");
    }

    @Test
    void findsALinkServedInTheDirectionThatIsNotRequired() {
        assertFaults(town().requiredDirection(arc(1)), route(A, ROUND));
        assertFaults(
                town().requiredDirection(arc(-1)),
                route(A, ROUND),
                "Link 1 is never served from B to A",
                "Link 1 is marked as served from A to B, but is required only the other way");
    }

    @Test
    void findsThingsThatDoNotExist() {
        Problem problem = town().build();
        assertEquals(
                "Route 1 starts at a junction that does not exist",
                PlanChecker.check(problem, List.of(route(9, ROUND))).get(0));
        assertEquals(
                "Route 1, step 2: the link does not exist",
                PlanChecker.check(problem, List.of(route(A, "1 5"))).get(0));
    }

    @Test
    void findsBannedTurnsAndSequences() {
        assertFaults(
                town().forbidTurn(arc(1), arc(4)),
                route(A, ROUND),
                "Route 1, step 1: the turn from link 1 to link 4 at B is forbidden");
        assertFaults(
                town().forbidTurn(arc(-4), arc(2), arc(3)),
                route(A, ROUND),
                "Route 1, step 3: the sequence of links 4, 2, 3 is forbidden");
        assertFaults(town().forbidTurn(arc(1), arc(2), arc(3)), route(A, ROUND));
    }

    @Test
    void onlyACycleTurnsFromItsLastStepToItsFirst() {
        assertFaults(town().forbidTurn(arc(3), arc(1)).closedAt(A), route(A, ROUND));
        assertFaults(
                town().forbidTurn(arc(3), arc(1)),
                route(A, ROUND),
                "Route 1, step 5: the turn from link 3 to link 1 at A is forbidden");
    }

    @Test
    void countsTheRoutes() {
        List<Route> two = List.of(route(A, ROUND), route(A, ""));
        assertEquals(
                List.of("The plan has 2 routes, but the problem asks for one"), PlanChecker.check(town().build(), two));
        assertEquals(List.of(), PlanChecker.check(town().routes(2).build(), two));
        assertEquals(List.of(), PlanChecker.check(town().maxLength(number("14")).build(), two));
        assertFaults(town().routes(2), route(A, ROUND), "The plan has 1 route, but the problem asks for 2");
    }

    @Test
    void holdsEachRouteToTheStart() {
        List<Route> apart = List.of(route(A, "1! 2! 3!"), route(B, "4! -4"));
        assertEquals(List.of(), PlanChecker.check(town().routes(2).build(), apart));
        assertEquals(
                List.of("Route 2 starts at B, not at A"),
                PlanChecker.check(town().routes(2).closedAt(A).build(), apart));
    }

    @Test
    void findsARouteThatIsTooLongWithItsTurns() {
        assertFaults(town().maxLength(number("14")), route(A, ROUND));
        assertFaults(town().maxLength(number("13.9")), route(A, ROUND), "Route 1 costs 14, more than the 13 allowed");
        assertFaults(
                town().maxLength(number("14")).turnCost(arc(1), arc(4), number("0.5")),
                route(A, ROUND),
                "Route 1 costs 14.5, more than the 14 allowed");
    }

    @Test
    void findsClassesOutOfOrder() {
        assertFaults(town().priority(0, 1).priority(3, 2), route(A, ROUND));
        assertFaults(
                town().priority(0, 2).priority(3, 1),
                route(A, ROUND),
                "Route 1, step 2: link 4 (priority 1) is served after link 1 (priority 2)");
        assertFaults(
                town().priority(3, 7),
                route(A, ROUND),
                "Route 1, step 2: link 4 (priority 7) is served after link 1 (no priority)");
        assertFaults(town().priority(3, 7), route(A, "1 4! -4 2! 3! 1! -1"));
    }

    @Test
    void ordersClassesWithinEachRouteOnly() {
        Problem problem = town().routes(2).priority(3, 1).build();
        assertEquals(List.of(), PlanChecker.check(problem, List.of(route(A, "1! 2! 3!"), route(B, "4! -4"))));
    }

    @Test
    void findsALateServiceAlsoWhenWaitingCausesIt() {
        assertFaults(town().window(1, null, number("9")), route(A, ROUND));
        assertFaults(
                town().window(1, null, number("8.5")),
                route(A, ROUND),
                "Route 1, step 4: link 2 is served at 9, after its latest time 8.5");
        assertFaults(
                town().window(1, null, number("9")).window(3, number("3"), null),
                route(A, ROUND),
                "Route 1, step 4: link 2 is served at 11, after its latest time 9");
    }

    @Test
    void letsARoutePassOutsideAWindow() {
        assertFaults(town().window(3, null, number("1")), route(A, ROUND));
    }
}
