package org.mcpp.solver.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.RandomProblems;
import org.mcpp.postman.ClosedForm;
import org.mcpp.postman.Postman;

class BranchAndCutTest {
    /** With no heuristic to find the optimum first, a cut or a bound that excluded it would show. */
    @Test
    void findsTheOptimumOnItsOwn() {
        for (int seed = 0; seed < 400; seed++) {
            Problem problem = RandomProblems.of(
                    seed, 5 + seed % 4, 12, Set.of(Feature.WINDY_COSTS, Feature.OPTIONAL_LINKS, Feature.ONE_WAY_LINKS));
            ClosedForm form = new ClosedForm(problem);
            if (form.streets().linkCount() == 0) {
                continue;
            }
            PrimalDualBounds bounds = new PrimalDualBounds(1_000_000);
            Postman postman = new Postman(form.streets(), seed);
            try (BranchAndCut search = new BranchAndCut(form.streets(), postman, bounds, () -> false, () -> {})) {
                search.run(Long.MAX_VALUE);
            }
            long optimum = Exhaustive.optimum(problem).orElseThrow() - form.fixedCost();
            assertEquals(optimum, bounds.bestCost(), "seed " + seed);
            assertEquals(optimum, bounds.bound(), "seed " + seed);
        }
    }
}
