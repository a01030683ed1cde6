package org.mcpp.fleet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Problem;
import org.mcpp.model.Solution;
import org.mcpp.oracle.ExhaustiveFleet;
import org.mcpp.oracle.RandomProblems;

/** Each rule for vehicles, alone and with each other rule of the solver, on random tiny multigraphs. */
class VehiclesAgainstExhaustiveSearchTest {
    private static final int SEEDS = Integer.getInteger("mcpp.seeds", 6);

    static Stream<Set<Feature>> pairs() {
        return EnumSet.range(Feature.CAPACITY, Feature.CHOSEN_GOAL).stream()
                .flatMap(own ->
                        EnumSet.range(Feature.SEVERAL_ROUTES, own).stream().map(other -> EnumSet.of(own, other)));
    }

    @ParameterizedTest
    @MethodSource("pairs")
    void bothMethodsFindTheOptimum(Set<Feature> features) {
        long first = 100_000L
                * features.stream().mapToInt(feature -> 1 << feature.ordinal()).sum();
        int solvable = 0;
        for (long seed = first; solvable < SEEDS && seed < first + 20L * SEEDS; seed++) {
            Problem problem = RandomProblems.tiny(seed, features);
            try {
                solvable += check(problem, (int) (seed - first)) ? 1 : 0;
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError("seed " + seed + " " + problem.features() + ": " + e, e);
            }
        }
        assertEquals(SEEDS, solvable);
    }

    /** Tells whether the problem has a plan. A request itself refuses a bound that its plan disproves. */
    static boolean check(Problem problem, int turn) {
        Optional<ExhaustiveFleet.Optimum> optimum = ExhaustiveFleet.optimum(problem);
        if (optimum.isEmpty()) {
            assertThrows(NoRouteException.class, () -> Runs.solve(problem));
            return false;
        }
        RouteRequest whole = Runs.solve(problem);
        assertOptimal(optimum.get(), whole);
        assertEquals(optimum.get().routes(), whole.best().orElseThrow().routes().size(), "routes");
        if (Tasks.withEveryJunction(problem).count() > 0) {
            RouteRequest run = Runs.request(problem).delegatingTo(Runs::exactIfTiny);
            Runs.search(run, Runs.storage(turn));
            assertOptimal(optimum.get(), run);
        }
        return true;
    }

    private static void assertOptimal(ExhaustiveFleet.Optimum optimum, RouteRequest run) {
        Solution solution = run.best().orElseThrow();
        assertEquals(optimum.total(), solution.cost(), "total");
        if (solution.problem().goal() != Goal.LEAST_TOTAL) {
            assertEquals(optimum.routes(), solution.routes().size(), "routes");
        }
        if (solution.problem().goal() == Goal.SHORTEST_LONGEST_ROUTE) {
            assertEquals(optimum.longest(), solution.longest(), "longest");
        }
        assertTrue(run.lowerBound().isPresent(), "bound");
    }
}
