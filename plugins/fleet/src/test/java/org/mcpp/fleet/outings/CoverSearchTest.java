package org.mcpp.fleet.outings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.oracle.ExhaustiveFleet;
import org.mcpp.oracle.RandomProblems;

class CoverSearchTest {
    private static final int PATIENCE = 100;

    @Test
    void itFindsTheFewestOutingsOfNearlyAllTinyProblems() {
        int tried = 0;
        int fewest = 0;
        for (int seed = 0; seed < 300; seed++) {
            SearchContext context = Runs.context(Runs.tightOutings(seed).toBuilder(), seed);
            if (applies(context.model)) {
                int optimum = ExhaustiveFleet.optimum(context.model.problem)
                        .orElseThrow()
                        .routes();
                fewest += legalCount(context, seed) == optimum ? 1 : 0;
                tried++;
            }
        }
        assertTrue(tried > 50 && fewest >= 0.95 * tried, fewest + " of " + tried);
    }

    @Test
    void itKeepsOutingsLegalUnderEveryRuleOfASingleRoute() {
        int tasks = 0;
        int outings = 0;
        for (int seed = 0; seed < 90; seed++) {
            ProblemBuilder builder = RandomProblems.of(seed, 25, 60, Runs.withOthers(seed, Set.of())).toBuilder();
            if (seed % 3 > 0) {
                builder.closedAt(0);
            }
            FleetModel free = new FleetModel(builder.build());
            long dearest = Arrays.stream(free.costAlone)
                    .filter(cost -> cost < FleetModel.INFINITE)
                    .max()
                    .orElse(0);
            builder.maxLength(free.problem.network().scale().toDecimal(dearest + dearest * (seed % 4) / 4));
            SearchContext context = Runs.context(builder, seed);
            if (applies(context.model)) {
                tasks += context.model.taskCount;
                outings += legalCount(context, seed);
            }
        }
        assertTrue(tasks > 1000 && outings < tasks / 3, outings + " outings for " + tasks);
    }

    private static boolean applies(FleetModel model) {
        return model.taskCount > 0
                && CoverSearch.suits(model)
                && model.allTasks()
                        .allMatch(task -> model.visitsOf(task).findAny().isPresent());
    }

    /** Starts from an outing for each task, and returns how many are left. */
    private static int legalCount(SearchContext context, int seed) {
        FleetModel model = context.model;
        List<int[]> alone = model.allTasks()
                .mapToObj(task -> new int[] {model.firstVisit[task]})
                .toList();
        Candidate found = context.evaluate(new CoverSearch(context).reduce(alone, 1, PATIENCE, Budget.unlimited()))
                .orElseThrow();
        assertEquals(List.of(), PlanChecker.check(model.problem, found.spellOut(context)), "seed " + seed);
        return found.routes().size();
    }
}
