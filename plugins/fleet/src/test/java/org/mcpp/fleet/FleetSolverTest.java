package org.mcpp.fleet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.model.Goal;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Uncovered;
import org.mcpp.model.vehicles.VehicleKind;

class FleetSolverTest {
    /** A street of links that cost 10 each, leading away from the start. */
    private static ProblemBuilder street(int links) {
        NetworkBuilder builder = Network.builder();
        IntStream.range(0, links).forEach(i -> builder.addTwoWay("j" + i, "j" + (i + 1), BigDecimal.TEN));
        return Problem.builder(builder.build()).closedAt(0);
    }

    private static BigDecimal number(long value) {
        return BigDecimal.valueOf(value);
    }

    private static String refusal(ProblemBuilder problem) {
        RouteRequest run = RouteRequest.of(problem.build(), Runs.asked(50));
        return assertThrows(NoRouteException.class, () -> new FleetSolver().solve(run))
                .getMessage();
    }

    private static void assertSays(String message, String... parts) {
        Arrays.stream(parts).forEach(part -> assertTrue(message.contains(part), message));
    }

    @Test
    void ranksOnlyForItsOwnFeatures() {
        assertEquals(0, new FleetSolver().rank(street(2).forbidUTurns().build()));
        assertTrue(new FleetSolver().rank(street(2).priority(1, 1).build()) > 0);
    }

    @Test
    void namesWhatIsOutOfReachWithTheLengthItNeeds() {
        Problem problem = street(4).bothDirections(true).maxLength(number(45)).build();
        NoRouteException refusal = assertThrows(NoRouteException.class, () -> Runs.solve(problem));
        assertEquals(
                List.of(2, 3),
                refusal.unreachable().stream().map(Uncovered::index).toList());
        assertSays(refusal.getMessage(), "at most 45", "link 3 needs a route of 60", "link 4 needs a route of 80");
    }

    @Test
    void provesThatALinkCannotBeReachedInTime() {
        assertSays(
                refusal(street(30).window(9, null, number(89))),
                "proven impossible",
                "link 10 cannot be reached before 90");
    }

    @Test
    void provesThatTwoWindowsClash() {
        ProblemBuilder clash = street(30).window(0, number(300), number(310)).window(29, number(300), number(310));
        assertSays(refusal(clash), "proven impossible", "link 1, due from 300 by 310", "link 30, due from 300 by 310");
    }

    @Test
    void provesThatTooMuchIsDueTooEarly() {
        ProblemBuilder rush = street(30).closedAt(Problem.ANYWHERE).routes(2);
        IntStream.range(0, 30).forEach(link -> rush.window(link, null, number(100)));
        assertSays(refusal(rush), "proven impossible", "too much to serve by 100");
    }

    @Test
    void provesThatTheRoutesAreTooFewForTheirLimit() {
        assertSays(
                refusal(street(30).closedAt(Problem.ANYWHERE).routes(2).maxLength(number(100))),
                "proven impossible",
                "at least 150");
    }

    /** Each link has a demand of 1. */
    private static ProblemBuilder loaded(int links, int capacity) {
        ProblemBuilder problem = street(links).capacity(number(capacity));
        IntStream.range(0, links).forEach(link -> problem.linkDemand(link, BigDecimal.ONE));
        return problem;
    }

    @Test
    void namesADemandOrAShiftThatNoVehicleCanMeet() {
        assertSays(
                refusal(loaded(30, 5).linkDemand(6, new BigDecimal("5.5"))),
                "proven impossible to keep to a capacity of 5: link 7 has a demand of 5.5.");
        assertSays(
                refusal(loaded(3, 5).junctionRequired(2, true).junctionDemand(2, number(6))),
                "junction j2 has a demand of 6");
        assertSays(
                refusal(street(30).maxTime(number(590)).departure(LocalTime.NOON)),
                "a shift of 0:09:50: link 30 needs a route that takes 0:10:00.");
        assertSays(
                refusal(loaded(30, 5)
                        .linkDemand(29, number(9))
                        .vehicle(VehicleKind.of("small"))
                        .vehicle(VehicleKind.of("slow").withCapacity(number(9)).withMaxTime(number(99)))),
                "any one vehicle: link 30 needs at least a route of 600, a time of 600, a capacity of 9.");
    }

    @Test
    void provesThatTheVehiclesAreTooFew() {
        assertSays(refusal(loaded(30, 7).routes(4)), "the demands add up to 30, and the vehicles hold 28 in all");
        assertSays(
                refusal(street(30)
                        .closedAt(15)
                        .routes(1)
                        .maxTime(number(300))
                        .serviceTime(28, number(19))
                        .serviceTime(29, number(19))),
                "the work takes at least 309, and the shifts add up to 300");
    }

    @Test
    void namesTheLoadOfABestAttempt() {
        ProblemBuilder odd = loaded(30, 31).routes(2);
        IntStream.range(0, 30).forEach(link -> odd.linkDemand(link, number(link == 0 ? 4 : 2)));
        assertSays(refusal(odd), "No legal plan was found in time", "more than the capacity of 31");
    }

    /** The farthest five links need a trip of 600, the next five one of 500, and so on. */
    @Test
    void countsTheTripsThatACapacityForcesWithNoOtherSolver() {
        RouteRequest run =
                RouteRequest.of(loaded(30, 5).minimise(Goal.FEWEST_ROUTES).build(), Runs.asked(50));
        new FleetSolver().solve(run);
        assertEquals(2100, run.lowerBound().orElseThrow());
        assertEquals(6, run.routeCountBound());
    }

    /** Any two of the three windows can be met, so only exhaustive search sees that all three cannot. */
    @Test
    void claimsAProofOnlyWhereItHasOne() {
        for (int links : new int[] {9, 30}) {
            ProblemBuilder three = street(links);
            three.window(0, number(100), number(180))
                    .window(8, number(100), number(180))
                    .window(4, number(100), number(125));
            String verdict = links == 9
                    ? "proven impossible for 1 route to serve all of these in time: link 1,"
                    : "No legal plan was found in time";
            assertSays(refusal(three), verdict, "due from 100");
        }
    }

    @Test
    void finishesAFirstPlanWhenNoTimeIsLeft() {
        RouteRequest run = RouteRequest.of(
                street(300).routes(3).build(), Budget.unlimited().withTimeLimit(Duration.ZERO));
        new FleetSolver().solve(run);
        assertEquals(6000, run.best().orElseThrow().longest());
    }

    @Test
    void endsByItselfOnceTheLongestRouteIsProven() {
        RouteRequest run = RouteRequest.of(
                street(40).routes(3).build(),
                Budget.unlimited().withTimeLimit(Duration.ofDays(1)).withThreads(2));
        new FleetSolver().solve(run);
        assertEquals(800, run.lowerBound().orElseThrow());
        assertEquals(800, run.best().orElseThrow().cost());
    }
}
