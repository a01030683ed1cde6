package org.mcpp.solver.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.graph.moves.Tasks;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Solution;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.RandomProblems;
import org.mcpp.postman.ClosedForm;
import org.mcpp.postman.turns.FewTasks;
import org.mcpp.postman.turns.RouteRepair;
import org.mcpp.postman.turns.TurnForm;

class TurnRulesTest {
    private static final int SEEDS = Integer.getInteger("mcpp.seeds", 600);

    /** One problem in three has only a cost or a ban on U-turns, so that all its junctions are plain. */
    private static Problem problem(int seed, int junctions, int links) {
        SplittableRandom random = new SplittableRandom(seed);
        Set<Feature> features = EnumSet.of(Feature.TURNS);
        ClosedForm.features().stream().filter(feature -> random.nextInt(5) < 2).forEach(features::add);
        Problem problem = seed % 7 == 0
                ? RandomProblems.maybeUnsolvable(seed, junctions, links, features)
                : RandomProblems.of(seed, junctions, links, features);
        if (seed % 3 > 0) {
            return problem;
        }
        ProblemBuilder plain = problem.toBuilder().withoutTurns();
        return (seed % 4 == 0 ? plain.forbidUTurns() : plain.uTurnCost(BigDecimal.valueOf(1 + random.nextInt(60))))
                .build();
    }

    private static Optional<RouteRepair> repair(Problem problem) {
        Tasks tasks = Tasks.of(problem);
        boolean hasWork = tasks.linkTaskCount() > 0 || tasks.count() > 1;
        return hasWork && !problem.turns().isEmpty() ? RouteRepair.of(problem, tasks, 1) : Optional.empty();
    }

    /** Exhaustive search is too slow beyond a few tasks, so the search over subsets takes its place there. */
    private static long optimum(Problem problem) {
        Tasks tasks = Tasks.of(problem);
        RouteRequest request = RouteRequest.of(problem, Budget.unlimited());
        return tasks.count() > 4 && FewTasks.solve(request, tasks)
                ? request.lowerBound().orElseThrow()
                : Exhaustive.optimum(problem).orElseThrow();
    }

    /** With no heuristic to find the optimum first, a cut or a bound that excluded it would show. */
    @Test
    void branchAndCutFindsTheOptimumOnItsOwn() {
        int tried = 0;
        int proven = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Problem problem = problem(seed, 2 + seed % 5, 3 + seed % 11 / 2);
            TurnForm form = repair(problem).map(TurnForm::new).orElse(null);
            if (form == null) {
                continue;
            }
            PrimalDualBounds bounds = new PrimalDualBounds(1_000_000);
            HelpedSearch.run(form.problem(), bounds, seed % 2 == 0);
            long optimum = optimum(problem);
            assertTrue(bounds.bound() <= optimum, "seed " + seed);
            tried++;
            if (bounds.isSolved()) {
                proven++;
                assertEquals(optimum, bounds.bestCost(), "seed " + seed);
                assertEquals(
                        optimum,
                        Solution.of(problem, List.of(form.route(bounds.best()))).cost(),
                        "seed " + seed);
            }
        }
        assertTrue(tried > SEEDS / 2 && proven > 0.99 * tried, proven + " of " + tried);
    }

    @Test
    void aJoinInPlaceOfTheOddCutsRaisesTheBoundButNeverPastTheOptimum() {
        int raised = 0;
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            Problem problem = problem(seed, 2 + seed % 5, 3 + seed % 11 / 2);
            TurnForm form = repair(problem).map(TurnForm::new).orElse(null);
            if (form == null) {
                continue;
            }
            long optimum = optimum(problem);
            Formulation formulation = new Formulation(form.problem());
            try (LpRelaxation relaxation = new LpRelaxation(formulation)) {
                LongSummaryStatistics byParity = new LongSummaryStatistics();
                relaxation.solve(Integer.MAX_VALUE, Long.MAX_VALUE);
                raised += relaxation.boundByParity() > relaxation.bound(Long.MAX_VALUE) ? 1 : 0;
                Runnable afterSolve = () -> byParity.accept(relaxation.boundByParity());
                new CutLoop(formulation, relaxation, new PrimalDualBounds(optimum + 1), () -> false, afterSolve)
                        .tighten(List.of());
                assertTrue(byParity.getMax() <= optimum, "seed " + seed);
            }
        }
        assertTrue(raised > SEEDS / 100, "only " + raised);
    }

    private static RouteRequest run(Problem problem, RouteRepair repair, int seed) {
        RouteRequest request =
                RouteRequest.of(problem, Budget.unlimited().withSeed(seed).withThreads(1 + seed % 2));
        ExactSolver.solve(request, repair);
        return request;
    }

    @Test
    void wholeRunsNeverPassTheOptimum() {
        for (int seed = 0; seed < SEEDS / 3; seed++) {
            Problem problem = problem(seed, 2 + seed % 5, 3 + seed % 11 / 2);
            RouteRepair repair = repair(problem).orElse(null);
            if (repair != null) {
                RouteRequest request = run(problem, repair, seed);
                long optimum = optimum(problem);
                assertTrue(request.lowerBound().orElseThrow() <= optimum, "seed " + seed);
                assertTrue(request.best().orElseThrow().cost() >= optimum, "seed " + seed);
            }
        }
    }

    /** Too large for exhaustive search, but a false cut or bound would make the runs disagree. */
    @Test
    void provesTheSameCostWithAnySeedAndThreads() {
        for (int seed = 0; seed < SEEDS / 15; seed++) {
            Problem problem = problem(seed, 30, 70);
            RouteRepair repair = repair(problem).orElse(null);
            if (repair != null) {
                RouteRequest first = run(problem, repair, seed);
                RouteRequest second = run(problem, repair, seed + 1);
                assertEquals(
                        first.best().orElseThrow().cost(), second.lowerBound().orElseThrow(), "seed " + seed);
                assertEquals(
                        second.best().orElseThrow().cost(), first.lowerBound().orElseThrow(), "seed " + seed);
            }
        }
    }
}
