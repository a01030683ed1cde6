package org.mcpp.testkit;

import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.testkit.PluginChecks.budgetFor;
import static org.mcpp.testkit.PluginChecks.forSeeds;

import java.util.EnumSet;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.RandomProblems;

/** The contract of {@link RouteSolver}, on single routes. The request itself checks each route that it is offered. */
final class RouteSolverChecks {
    private final RouteSolver solver;
    private final Consumer<RouteRequest> delegate;

    RouteSolverChecks(RouteSolver solver, Consumer<RouteRequest> delegate) {
        this.solver = solver;
        this.delegate = delegate;
    }

    Stream<DynamicTest> tests() {
        return Stream.of(
                forSeeds("gives a legal route and no false bound", 60, 1, seed -> solve(seed, () -> budgetFor(solver))),
                forSeeds(
                        "finishes a route when its budget is spent",
                        20,
                        1,
                        seed -> solve(seed, PluginChecks::spentBudget)),
                forSeeds("can be shared between threads", 24, 4, seed -> solve(seed, () -> budgetFor(solver))));
    }

    private void solve(int seed, Supplier<Budget> budget) {
        Random random = new Random(31L * seed);
        Problem problem;
        OptionalLong optimum;
        do {
            // Banned turns can leave a problem without a route, and a solver is never given such a problem.
            problem = RandomProblems.of(random.nextLong(), 2 + seed % 3, 4 + seed % 2, someFeatures(random));
            optimum = Exhaustive.optimum(problem);
        } while (optimum.isEmpty());
        solve(problem, optimum, budget.get());
    }

    private void solve(Problem problem, OptionalLong optimum, Budget budget) {
        assertTimeoutPreemptively(
                PluginChecks.PROMPTLY,
                () -> {
                    solver.rank(problem);
                    solver.threadsWanted(problem, budget.threads());
                },
                "rank and threadsWanted must answer at once");
        RouteRequest request = RouteRequest.of(problem, budget).delegatingTo(other -> {
            assertNotSame(problem, other.problem(), "Only a simpler problem may be delegated");
            delegate.accept(other);
        });
        solver.solve(request);
        assertTrue(request.best().isPresent(), "No route was offered for a problem with " + problem.features());
        assertTrue(
                request.lowerBound().orElse(0) <= optimum.getAsLong(),
                "The bound " + request.lowerBound().orElse(0) + " lies above the optimum " + optimum.getAsLong());
    }

    private Set<Feature> someFeatures(Random random) {
        Set<Feature> features = EnumSet.of(Feature.TURNS);
        features.addAll(Feature.singleRoute());
        features.retainAll(solver.features());
        features.removeIf(feature -> random.nextBoolean());
        return features;
    }
}
