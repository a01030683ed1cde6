package org.mcpp.solver.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.RandomProblems;
import org.mcpp.postman.ClosedForm;

class ExactSolverTest {
    private static RouteRequest solve(Problem problem, Budget budget) {
        RouteRequest request = RouteRequest.of(problem, budget);
        new ExactSolver().solve(request);
        return request;
    }

    private static long provenCost(Problem problem, int seed) {
        RouteRequest request = solve(problem, Budget.unlimited().withSeed(seed).withThreads(1 + seed % 3));
        long cost = request.best().orElseThrow().cost();
        assertEquals(cost, request.lowerBound().orElseThrow(), "seed " + seed);
        return cost;
    }

    @Test
    void provesTheOptimumOfEveryKind() {
        for (int seed = 0; seed < 700; seed++) {
            Problem problem = RandomProblems.anyKind(seed, 2 + seed % 4, 3 + seed % 5);
            assertEquals(Exhaustive.optimum(problem).orElseThrow(), provenCost(problem, seed), "seed " + seed);
        }
    }

    @Test
    void provesTheOptimumWithLinksRequiredInOneDirection() {
        for (int seed = 0; seed < 200; seed++) {
            Set<Feature> features = ClosedForm.features();
            features.remove(seed % 2 == 0 ? Feature.OPEN_ROUTE : Feature.BOTH_DIRECTIONS);
            Problem problem = RandomProblems.of(seed, 2 + seed % 4, 3 + seed % 4, features);
            assertEquals(Exhaustive.optimum(problem).orElseThrow(), provenCost(problem, seed), "seed " + seed);
        }
    }

    /** Most junctions have no work here, so connection moats are added. */
    @Test
    void provesTheOptimumOfLittleWorkInALargeNetwork() {
        for (int seed = 0; seed < 60; seed++) {
            Set<Feature> features = EnumSet.of(Feature.ONE_WAY_LINKS, Feature.WINDY_COSTS);
            ProblemBuilder builder = RandomProblems.of(seed, 60, 130, features).toBuilder();
            for (int link = 0; link < 130; link++) {
                builder.required(link, link % 26 == 0);
            }
            Problem problem =
                    (seed % 2 == 0 ? builder.closedAt(0) : builder.between(Problem.ANYWHERE, Problem.ANYWHERE)).build();
            assertEquals(Exhaustive.optimum(problem).orElseThrow(), provenCost(problem, seed), "seed " + seed);
        }
    }

    @Test
    void provesTheOptimumOfScatteredWork() {
        Set<Feature> features =
                Set.of(Feature.OPTIONAL_LINKS, Feature.REQUIRED_JUNCTIONS, Feature.WINDY_COSTS, Feature.ONE_WAY_LINKS);
        for (int seed = 0; seed < 150; seed++) {
            ProblemBuilder builder = RandomProblems.of(seed, 16, 34, features).toBuilder();
            for (int i = 0; i < 34; i++) {
                builder.required(i, i < 6).junctionRequired(i % 16, i % 16 < 3);
            }
            Problem problem = builder.build();
            assertEquals(Exhaustive.optimum(problem).orElseThrow(), provenCost(problem, seed), "seed " + seed);
        }
    }

    @Test
    void provesTheOptimumOfOpenRoutesThroughOneWayTraps() {
        Set<Feature> features = Feature.singleRoute();
        features.removeAll(Set.of(Feature.BOTH_DIRECTIONS, Feature.FIXED_START));
        int solvable = 0;
        for (int seed = 0; seed < 1000; seed++) {
            Problem problem = RandomProblems.maybeUnsolvable(seed, 2 + seed % 7, 3 + seed % 8, features);
            OptionalLong optimum = Exhaustive.optimum(problem);
            if (optimum.isPresent()) {
                solvable++;
                assertEquals(optimum.getAsLong(), provenCost(problem, seed), "seed " + seed);
            }
        }
        assertTrue(solvable > 300);
    }

    /** Too large for exhaustive search, but a false cut or bound would make the runs disagree. */
    @Test
    void provesTheSameCostWithAnySeedAndThreads() {
        for (int seed = 0; seed < 60; seed++) {
            Problem problem = RandomProblems.anyKind(seed, 70, 150);
            assertEquals(provenCost(problem, seed), provenCost(problem, seed + 1), "seed " + seed);
        }
    }

    @Test
    void stopsWhenAskedAndLeavesNoThread() {
        Problem problem = RandomProblems.of(1, 3000, 7000, Set.of(Feature.WINDY_COSTS, Feature.OPTIONAL_LINKS));
        BooleanSupplier searching = () -> Thread.getAllStackTraces().keySet().stream()
                .anyMatch(thread -> thread.getName().startsWith("mcpp-exact"));

        RouteRequest request = solve(problem, Budget.unlimited().stoppingWhen(searching));

        assertTrue(request.lowerBound().orElseThrow()
                < request.best().orElseThrow().cost());
        assertFalse(searching.getAsBoolean());
    }
}
