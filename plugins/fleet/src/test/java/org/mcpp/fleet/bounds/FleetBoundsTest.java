package org.mcpp.fleet.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.model.Delegation;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.oracle.ExhaustiveFleet;

class FleetBoundsTest {
    private static ProblemBuilder street(int links) {
        NetworkBuilder line = Network.builder();
        IntStream.range(0, links).forEach(at -> line.addTwoWay("j" + at, "j" + (at + 1), BigDecimal.ONE));
        return Problem.builder(line.build());
    }

    /** Returns a run that has all the bounds, with exact ones from the single-route problems, and no plan. */
    private static RouteRequest bounded(Problem problem) {
        RouteRequest run = Runs.request(problem).delegatingTo(Runs::exactIfTiny);
        FleetBounds bounds = new FleetBounds(run, new FleetModel(problem));
        bounds.fromTasks();
        if (problem.goal() == Goal.LEAST_COST && problem.features().contains(Feature.PRIORITIES)) {
            bounds.fromClasses(() -> {});
        }
        bounds.fromDepot();
        bounds.fromSingleRoute(
                Delegation.solve(run, problem.toBuilder().withoutFleetRules().build(), run.budget()));
        return run;
    }

    @Test
    void noBoundExceedsTheOptimumAndManyReachIt() {
        int tight = 0;
        for (int seed = 0; seed < 120; seed++) {
            Problem problem = Runs.tiny(seed, Runs.combination(1 + seed % 15));
            Optional<ExhaustiveFleet.Optimum> optimum = ExhaustiveFleet.optimum(problem);
            if (optimum.isPresent() && Tasks.withEveryJunction(problem).count() > 0) {
                RouteRequest run = bounded(problem);
                long best = problem.goal() == Goal.SHORTEST_LONGEST_ROUTE
                        ? optimum.get().longest()
                        : optimum.get().total();
                assertTrue(run.lowerBound().orElseThrow() <= best, "seed " + seed);
                assertTrue(run.routeCountBound() <= optimum.get().routes(), "seed " + seed);
                tight += run.lowerBound().orElseThrow() == best ? 1 : 0;
            }
        }
        assertTrue(tight > 30, "only " + tight + " were tight");
    }

    /** Limits just above the dearest task force many outings, which is where these bounds say most. */
    @Test
    void noBoundOnOutingsExceedsTheOptimum() {
        int several = 0;
        int tight = 0;
        for (int seed = 0; seed < Integer.getInteger("mcpp.seeds", 200); seed++) {
            Problem problem = Runs.tightOutings(seed);
            Optional<ExhaustiveFleet.Optimum> optimum = ExhaustiveFleet.optimum(problem);
            if (optimum.isPresent() && Tasks.withEveryJunction(problem).count() > 0) {
                RouteRequest run = bounded(problem);
                assertTrue(run.lowerBound().orElseThrow() <= optimum.get().total(), "seed " + seed);
                assertTrue(run.routeCountBound() <= optimum.get().routes(), "seed " + seed);
                several += optimum.get().routes() > 1 ? 1 : 0;
                tight += optimum.get().routes() > 1
                                && run.routeCountBound() == optimum.get().routes()
                        ? 1
                        : 0;
            }
        }
        assertTrue(several > 50 && tight > several / 2, tight + " of " + several + " were tight");
    }

    @Test
    void countsTheOutingsThatCrossEachDistance() {
        NetworkBuilder brooms = Network.builder();
        for (String fork : List.of("east", "west")) {
            brooms.addTwoWay("depot", fork, BigDecimal.TEN);
            IntStream.range(0, 5).forEach(tip -> brooms.addTwoWay(fork, fork + tip, BigDecimal.ONE));
        }
        // An outing has room for two of a fork's five dead ends.
        RouteRequest run = bounded(Problem.builder(brooms.build())
                .closedAt(0)
                .maxLength(BigDecimal.valueOf(24))
                .build());
        assertEquals(6, run.routeCountBound());
        assertEquals(6 * 20 + 10 * 2, run.lowerBound().orElseThrow());
    }

    @Test
    void eachIslandNeedsEvenDegreesAndOutingsOfItsOwn() {
        NetworkBuilder stars = Network.builder();
        for (String centre : List.of("a", "b")) {
            IntStream.range(0, 3).forEach(tip -> stars.addTwoWay(centre, centre + tip, BigDecimal.ONE));
        }
        RouteRequest run = bounded(
                Problem.builder(stars.build()).maxLength(BigDecimal.valueOf(5)).build());
        assertEquals(4, run.routeCountBound());
        assertEquals(12, run.lowerBound().orElseThrow());
    }

    @Test
    void countsWhatPrioritiesCost() {
        ProblemBuilder builder = street(10).between(0, Problem.ANYWHERE);
        IntStream.range(0, 10).forEach(link -> builder.priority(link, 1 + link % 2));
        // Out along nine links for the first class, and back along nine for the second.
        assertEquals(18, bounded(builder.build()).lowerBound().orElseThrow());
    }

    @Test
    void countsTheWaysBetweenClasses() {
        ProblemBuilder builder = street(100).closedAt(Problem.ANYWHERE);
        IntStream.range(0, 100).forEach(link -> builder.required(link, link == 0 || link == 99));
        FleetModel model = new FleetModel(builder.priority(0, 1).priority(99, 2).build());
        RouteRequest run = Runs.request(model.problem).delegatingTo(Runs::exactIfTiny);
        // The first class comes 98 from the second, serves its link there and back, and returns. The second adds 1.
        assertEquals(199, new PriorityBound(run, model).find(run.budget(), () -> {}));
    }

    @Test
    void theStretchesOfAllClassesCostNoMoreThanTheBestRoute() {
        int tight = 0;
        for (int seed = 0; seed < Integer.getInteger("mcpp.seeds", 80); seed++) {
            ProblemBuilder builder = Runs.tiny(seed, EnumSet.of(Feature.PRIORITIES)).toBuilder();
            Problem problem = (seed % 2 == 0 ? builder.closedAt(Problem.ANYWHERE) : builder).build();
            Optional<ExhaustiveFleet.Optimum> optimum = ExhaustiveFleet.optimum(problem);
            if (optimum.isPresent() && problem.features().contains(Feature.PRIORITIES)) {
                RouteRequest run = Runs.request(problem).delegatingTo(Runs::exactIfTiny);
                long bound = new PriorityBound(run, new FleetModel(problem)).find(run.budget(), () -> {});
                assertTrue(bound <= optimum.get().total(), "seed " + seed);
                tight += bound == optimum.get().total() ? 1 : 0;
            }
        }
        assertTrue(tight > 5, "only " + tight + " were tight");
    }

    @Test
    void countsTheWayOutToFarTasks() {
        NetworkBuilder broom = Network.builder();
        broom.addTwoWay("depot", "fork", BigDecimal.TEN);
        IntStream.range(0, 8).forEach(tip -> broom.addTwoWay("fork", "tip" + tip, BigDecimal.ONE));
        // Each of two routes goes 10 out and 10 back, and into four dead ends.
        assertEquals(
                28,
                bounded(Problem.builder(broom.build()).closedAt(0).routes(2).build())
                        .lowerBound()
                        .orElseThrow());
    }
}
