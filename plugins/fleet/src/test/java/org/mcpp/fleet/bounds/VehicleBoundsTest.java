package org.mcpp.fleet.bounds;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcpp.api.Budget;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.exact.SetPartition;
import org.mcpp.fleet.model.Delegation;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.graph.moves.PassExpansion;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.model.Solution;
import org.mcpp.oracle.ExhaustiveFleet;
import org.mcpp.oracle.RandomProblems;

/** Each rule for vehicles, lanes and sides, alone and with each other rule, on random tiny multigraphs. */
class VehicleBoundsTest {
    private static final int SEEDS = Integer.getInteger("mcpp.seeds", 3);

    static Stream<Set<Feature>> pairs() {
        return EnumSet.range(Feature.CAPACITY, Feature.SIDES).stream()
                .flatMap(own -> EnumSet.range(Feature.TURNS, own).stream().map(other -> EnumSet.of(own, other)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void theProofIsTheOptimumAndNoBoundExceedsIt(Set<Feature> features) {
        long first = -100_000L
                * features.stream().mapToInt(feature -> 1 << feature.ordinal()).sum();
        for (long seed = first; seed < first + SEEDS; seed++) {
            Problem problem = RandomProblems.tiny(seed, features);
            try {
                check(problem);
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("seed " + seed + " " + problem.features() + ": " + e, e);
            }
        }
    }

    private static void check(Problem given) {
        PassExpansion passes = new PassExpansion(given);
        Optional<Solution> optimum = ExhaustiveFleet.solve(given);
        if (optimum.isEmpty()) {
            assertThrows(NoRouteException.class, () -> Runs.solve(passes.expanded()));
            return;
        }
        Solution best = optimum.get();
        FleetModel model = new FleetModel(passes.expanded());
        new Infeasibility(model).checkTasks();
        RouteRequest exact = Runs.request(model.problem);
        if (SetPartition.solveIfTiny(model, exact)) {
            Solution found = passes.restore(exact.best().orElseThrow());
            assertEquals(best.objective(), exact.lowerBound().orElseThrow(), "proof");
            assertEquals(best.cost(), found.cost(), "total");
            assertEquals(best.routes().size(), found.routes().size(), "routes");
        } else {
            assertTrue(model.cyclic && model.hasShifts && model.hasWindows, "no proof");
        }
        if (model.taskCount > 0) {
            RouteRequest run = bounded(model);
            assertTrue(run.lowerBound().orElseThrow() <= best.objective(), "bound");
            assertTrue(run.routeCountBound() <= best.routes().size(), "bound on the routes");
        }
    }

    private static RouteRequest bounded(FleetModel model) {
        RouteRequest run = Runs.request(model.problem).delegatingTo(Runs::exactIfTiny);
        FleetBounds bounds = new FleetBounds(run, model);
        bounds.fromTasks();
        bounds.fromDepot();
        bounds.fromSingleRoute(Delegation.solve(run, model.plainRoute().build(), Budget.unlimited()));
        return run;
    }
}
