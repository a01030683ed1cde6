package org.mcpp.solver.turns;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.RandomProblems;
import org.mcpp.postman.ClosedForm;
import org.mcpp.postman.turns.RouteRepair;

class TurnsSolverTest {
    private static final int SEEDS = 600;
    private static final List<Case> SOLVABLE = new ArrayList<>();
    private static final List<Problem> UNSOLVABLE = new ArrayList<>();

    private record Case(String name, Problem problem, long optimum) {}

    @BeforeAll
    static void makeCases() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = seed % 3 == 0
                    ? RandomProblems.maybeUnsolvable(seed, 4, 6, features(seed))
                    : RandomProblems.of(seed, 2 + seed % 4, 5, features(seed));
            OptionalLong optimum = Exhaustive.optimum(problem);
            if (optimum.isPresent()) {
                SOLVABLE.add(new Case("seed " + seed, problem, optimum.getAsLong()));
            } else {
                UNSOLVABLE.add(problem);
            }
        }
    }

    private static Set<Feature> features(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Set<Feature> features = EnumSet.of(Feature.TURNS);
        ClosedForm.features().stream().filter(feature -> random.nextInt(5) < 2).forEach(features::add);
        return features;
    }

    private static RouteRequest solved(Problem problem) {
        RouteRequest request = RouteRequest.of(problem, Budget.unlimited());
        new TurnsSolver().solve(request);
        return request;
    }

    private static long cost(RouteRequest request) {
        return request.best().orElseThrow().objective();
    }

    /** The exact search takes such problems first, so only these reach the flows in a real run. */
    private static boolean hasWork(Problem problem) {
        Tasks tasks = Tasks.of(problem);
        return tasks.linkTaskCount() > 0 || tasks.count() > (problem.isCyclic() ? 1 : 0);
    }

    @Test
    void provesTheOptimumOfTinyProblems() {
        for (Case tiny : SOLVABLE) {
            RouteRequest request = solved(tiny.problem());
            assertEquals(tiny.optimum(), cost(request), tiny.name());
            assertEquals(OptionalLong.of(tiny.optimum()), request.lowerBound(), tiny.name());
        }
        assertTrue(SOLVABLE.size() > SEEDS / 2 && UNSOLVABLE.size() > SEEDS / 20);
        UNSOLVABLE.forEach(problem -> assertThrows(NoRouteException.class, () -> solved(problem)));
    }

    @Test
    void flowsGiveLegalRoutesThatAreMostlyOptimal() {
        int optimal = 0;
        int tried = 0;
        for (Case tiny : SOLVABLE) {
            if (hasWork(tiny.problem())) {
                AtomicInteger polls = new AtomicInteger();
                RouteRequest request = RouteRequest.of(
                                tiny.problem(), Budget.unlimited().stoppingWhen(() -> polls.incrementAndGet() > 400))
                        .delegatingTo(other -> {
                            RouteRequest exact = solved(other.problem());
                            other.offer(exact.best().orElseThrow().routes());
                            other.offerBound(cost(exact));
                        });
                TurnsSolver.search(request, Tasks.of(tiny.problem()));
                assertTrue(request.lowerBound().orElseThrow() <= tiny.optimum(), tiny.name());
                optimal += cost(request) == tiny.optimum() ? 1 : 0;
                tried++;
            }
        }
        assertTrue(optimal > 0.85 * tried, optimal + " of " + tried);
    }

    @Test
    void givesAFirstRouteWithNoTimeAndNoOtherSolver() {
        int routes = 0;
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            Problem problem = RandomProblems.of(seed, 60, 200, features(seed));
            if (RouteRepair.of(problem, Tasks.of(problem), seed).isPresent()) {
                RouteRequest request =
                        RouteRequest.of(problem, Budget.unlimited().withTimeLimit(Duration.ZERO));
                new TurnsSolver().solve(request);
                assertTrue(request.best().isPresent(), "seed " + seed);
                routes++;
            }
        }
        assertTrue(routes > SEEDS / 30, "only " + routes);
    }
}
