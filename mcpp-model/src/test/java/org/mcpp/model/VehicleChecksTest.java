package org.mcpp.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.mcpp.model.Samples.A;
import static org.mcpp.model.Samples.B;
import static org.mcpp.model.Samples.C;
import static org.mcpp.model.Samples.D;
import static org.mcpp.model.Samples.ROUND;
import static org.mcpp.model.Samples.arc;
import static org.mcpp.model.Samples.number;
import static org.mcpp.model.Samples.route;
import static org.mcpp.model.Samples.town;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.model.vehicles.VehicleKind;

/** The checker's rules for loads, refills, shifts, kinds of vehicle, passes and sides, each at its very limit. */
class VehicleChecksTest {
    private static final Route WHOLE = route(A, ROUND);

    /** Link n has the demand n. */
    private static ProblemBuilder loaded(String capacity) {
        ProblemBuilder problem = town().closedAt(A).capacity(number(capacity));
        IntStream.range(0, 4).forEach(link -> problem.linkDemand(link, number(Integer.toString(link + 1))));
        return problem;
    }

    private static BitSet steps(int... positions) {
        BitSet steps = new BitSet();
        IntStream.of(positions).forEach(steps::set);
        return steps;
    }

    private static void assertFaults(ProblemBuilder problem, List<Route> routes, String... faults) {
        assertEquals(List.of(faults), PlanChecker.check(problem.build(), routes));
    }

    private static void assertFaults(ProblemBuilder problem, Route route, String... faults) {
        assertFaults(problem, List.of(route), faults);
    }

    @Test
    void onlyServingCountsTowardTheCapacity() {
        assertFaults(loaded("10"), WHOLE);
        assertFaults(
                loaded("9.999"), WHOLE, "Route 1, step 5: the load has reached 10, more than the capacity of 9.999");
        assertFaults(loaded("5"), List.of(route(A, "1! 4! -4 -1"), route(A, "1 2! 3!")));
    }

    @Test
    void aRefillEmptiesTheLoadButOnlyWhereOneIsAllowed() {
        assertFaults(loaded("5").refill(D), WHOLE.withRefills(steps(1)));
        assertFaults(
                loaded("5").refill(D), WHOLE, "Route 1, step 5: the load has reached 10, more than the capacity of 5");
        assertFaults(
                loaded("5").refill(D),
                WHOLE.withRefills(steps(2)),
                "Route 1, step 3: junction B is no place to refill");
        assertFaults(
                loaded("5").refill(C),
                WHOLE.withRefills(steps(3)),
                "Route 1, step 4: the load has reached 7, more than the capacity of 5");
    }

    @Test
    void aJunctionWithADemandIsServedOnceAndBeforeARefillThere() {
        ProblemBuilder problem = loaded("7").refill(B).junctionRequired(B, true).junctionDemand(B, number("2"));
        Route refilling = WHOLE.withRefills(steps(2));
        assertFaults(problem, refilling.withJunctionsServed(steps(2), false));
        assertFaults(problem, refilling, "Junction B has a demand, but is never served");
        assertFaults(
                problem.capacity(number("20")),
                refilling.withJunctionsServed(steps(0, 2), false),
                "Junction B is served 2 times");
        assertFaults(
                problem,
                refilling.withJunctionsServed(steps(2), true),
                "Junction A is marked as served, but is not required");
        assertFaults(
                problem.capacity(number("6")),
                refilling.withJunctionsServed(steps(2), false),
                "Route 1, step 3: the load has reached 7, more than the capacity of 6");
    }

    @Test
    void aRouteWithNoStepsMayServeItsStart() {
        List<Route> routes = List.of(WHOLE, route(A, "").withJunctionsServed(steps(), true));
        assertFaults(loaded("10").junctionRequired(A, true).junctionDemand(A, number("10")), routes);
        assertFaults(
                loaded("10").junctionRequired(A, true).junctionDemand(A, number("11")),
                routes,
                "Route 2: the load has reached 11, more than the capacity of 10");
    }

    @Test
    void aShiftCountsServingWaitingAndRefilling() {
        // Travel takes 14, serving link 4 takes 2 more, the refill 3, and link 2 opens 1 after the route gets there.
        ProblemBuilder problem = loaded("5")
                .refill(D)
                .refillTime(number("3"))
                .serviceTime(arc(4), number("6"))
                .serviceTime(arc(-4), number("6"))
                .window(1, number("15"), null);
        Route route = WHOLE.withRefills(steps(1));
        assertFaults(problem.maxTime(number("20")), route);
        assertFaults(problem.maxTime(number("19.9")), route, "Route 1 ends at 20, after the end of its shift at 19");
    }

    @Test
    void eachKindHasItsOwnDepotsLimitsAndCount() {
        ProblemBuilder problem = loaded("5")
                .vehicle(VehicleKind.of("van").withMaxLength(number("6")))
                .vehicle(VehicleKind.of("lorry").withStart(D).withEnd(B).withCapacity(number("4")));
        Route van = route(A, "1 2! 3!");
        Route lorry = route(D, "-4!").withVehicle(1);
        assertFaults(
                problem,
                List.of(route(A, "1! 2! 3!"), lorry),
                "Route 1, step 3: the load has reached 6, more than the capacity of 5");
        assertFaults(
                problem,
                List.of(van, route(D, "-4! -1! 1").withVehicle(1)),
                "Route 2, step 3: the load has reached 5, more than the capacity of 4");
        problem.required(0, false);
        assertFaults(problem, List.of(van, lorry));
        assertFaults(problem, List.of(van, route(B, "4! -4").withVehicle(1)), "Route 2 starts at B, not at D");
        assertFaults(problem, List.of(van, route(D, "-4! 4").withVehicle(1)), "Route 2 ends at D, not at B");
        assertFaults(
                problem,
                List.of(van, route(A, "1 4! -4 -1")),
                "Vehicle van drives 2 routes, but its count is 1",
                "Route 2 costs 10, more than the 6 allowed");
        assertFaults(
                problem,
                List.of(van, lorry.withVehicle(2)),
                "Route 2 has a vehicle that does not exist",
                "Link 4 is never served");
    }

    @Test
    void aNumberOfRoutesIsOnlyTheMostWhereTheTotalCounts() {
        assertFaults(town().closedAt(A).routes(2), WHOLE, "The plan has 1 route, but the problem asks for 2");
        ProblemBuilder total = town().closedAt(A).routes(2).minimise(Goal.LEAST_TOTAL);
        assertFaults(total, WHOLE);
        assertFaults(
                total,
                List.of(WHOLE, route(A, ""), route(A, "")),
                "The plan has 3 routes, but the problem asks for at most 2");
        assertThrows(
                IllegalArgumentException.class,
                () -> total.vehicle(VehicleKind.of("van")).build());
    }

    @Test
    void passesAndSidesAreCountedExactly() {
        Route twice = route(A, "1! 4! -4! 2! 3!");
        assertFaults(town().passes(3, 2), twice);
        assertFaults(town().passes(3, 2), WHOLE, "Link 4 is served once, but needs 2 passes");
        assertFaults(town().bothDirections(3, true), twice);
        assertFaults(town().bothDirections(3, true), WHOLE, "Link 4 is never served from D to B");
        Problem both = town().bothDirections(3, true).passes(3, 2).build();
        assertFaults(
                both.toBuilder(),
                route(A, "1! 4! -4! 4! -4 2! 3!"),
                "Link 4 is served once from D to B, but needs 2 passes");
        assertFaults(
                both.toBuilder(),
                Route.servingFirstPasses(
                        both, A, route(A, "1 4 -4 4 -4 4 -4 2 3").arcs()));
        assertFaults(
                loaded("13").passes(3, 2),
                twice,
                "Route 1, step 5: the load has reached 14, more than the capacity of 13");
    }
}
