package org.mcpp.fleet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.deadhead.DeadheadTable;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Problem;
import org.mcpp.model.Solution;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.ExhaustiveFleet;

class AgainstExhaustiveSearchTest {
    private static final int SEEDS = Integer.getInteger("mcpp.seeds", 20);

    static Stream<Set<Feature>> combinations() {
        return IntStream.range(1, 16).mapToObj(Runs::combination);
    }

    @Test
    void theTwoOraclesAgreeOnSingleRoutes() {
        for (long seed = 0; seed < 100; seed++) {
            Problem problem = Runs.tiny(seed, Set.of());
            assertEquals(
                    Exhaustive.optimum(problem).orElse(-1),
                    ExhaustiveFleet.optimum(problem)
                            .map(ExhaustiveFleet.Optimum::total)
                            .orElse(-1L),
                    "seed " + seed);
        }
    }

    @ParameterizedTest
    @MethodSource("combinations")
    void bothMethodsFindTheOptimum(Set<Feature> features) {
        int solvable = 0;
        for (int i = 0; i < SEEDS; i++) {
            long seed = 100_000L
                            * features.stream()
                                    .mapToInt(feature -> 1 << feature.ordinal())
                                    .sum()
                    + i;
            Problem problem = Runs.tiny(seed, features);
            Optional<ExhaustiveFleet.Optimum> optimum = ExhaustiveFleet.optimum(problem);
            String label = "seed " + seed + " " + problem.features();
            try {
                if (optimum.isPresent()) {
                    solvable++;
                    checkExact(problem, optimum.get());
                    checkSearch(problem, optimum.get(), Runs.storage(i));
                } else {
                    checkImpossible(problem);
                }
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(label + ": " + e, e);
            }
        }
        assertTrue(solvable >= SEEDS / 5, "only " + solvable + " problems had a solution");
    }

    private static void checkExact(Problem problem, ExhaustiveFleet.Optimum optimum) {
        RouteRequest run = Runs.solve(problem);
        assertOptimal(optimum, run.best().orElseThrow());
        assertEquals(run.best().orElseThrow().objective(), run.lowerBound().orElseThrow());
        assertEquals(optimum.routes(), run.routeCountBound());
    }

    /** The request itself refuses a bound that the optimum disproves. */
    private static void checkSearch(Problem problem, ExhaustiveFleet.Optimum optimum, DeadheadTable.Storage storage) {
        if (Tasks.withEveryJunction(problem).count() > 0) {
            RouteRequest run = Runs.request(problem).delegatingTo(Runs::exactIfTiny);
            Runs.search(run, storage);
            assertOptimal(optimum, run.best().orElseThrow());
            run.offerRouteCountBound(optimum.routes());
        }
    }

    private static void checkImpossible(Problem problem) {
        NoRouteException proof = assertThrows(NoRouteException.class, () -> Runs.solve(problem));
        assertFalse(proof.getMessage().contains("may exist"), proof.getMessage());
        assertThrows(
                NoRouteException.class,
                () -> Runs.search(RouteRequest.of(problem, Runs.asked(20)), DeadheadTable.Storage.MATRIX));
    }

    private static void assertOptimal(ExhaustiveFleet.Optimum optimum, Solution solution) {
        assertEquals(optimum.routes(), solution.routes().size(), "routes");
        if (solution.problem().goal() == Goal.SHORTEST_LONGEST_ROUTE) {
            assertEquals(optimum.longest(), solution.longest(), "longest");
        }
        assertEquals(optimum.total(), solution.cost(), "total");
    }
}
