package org.mcpp.solver.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.RandomProblems;
import org.mcpp.postman.ClosedForm;
import org.mcpp.postman.Duty;
import org.mcpp.postman.Postman;
import org.mcpp.postman.PostmanGraph;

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

    /** A ring with random chords and half of its links required, at costs that differ by direction. */
    private static PostmanGraph windyRing(Random random, int nodes, int links) {
        PostmanGraph.Builder builder = new PostmanGraph.Builder(nodes, links);
        for (int link = 0; link < links; link++) {
            int from = link % nodes;
            int to = (from + 1 + (link < nodes ? 0 : random.nextInt(nodes - 1))) % nodes;
            Duty duty = random.nextBoolean() ? Duty.OPTIONAL : Duty.REQUIRED;
            builder.add(from, to, random.nextInt(1000), random.nextInt(1000), duty);
        }
        return builder.build();
    }

    /** A helper takes a waiting subproblem between two of the first search's solves, as another thread might. */
    @Test
    void aHelperWithAnLpOfItsOwnReachesTheSameOptimum() {
        int helped = 0;
        for (int seed = 0; seed < 30; seed++) {
            PostmanGraph streets = windyRing(new Random(seed), 40, 100);
            PrimalDualBounds alone = new PrimalDualBounds(Long.MAX_VALUE / 4);
            try (BranchAndCut search =
                    new BranchAndCut(streets, new Postman(streets, seed), alone, () -> false, () -> {})) {
                search.run(Long.MAX_VALUE);
            }
            PrimalDualBounds together = new PrimalDualBounds(alone.bestCost() + 200);
            helped += HelpedSearch.run(streets, together, false);

            assertEquals(alone.bestCost(), together.bestCost(), "seed " + seed);
            assertEquals(alone.bestCost(), together.bound(), "seed " + seed);
        }
        assertTrue(helped >= 10, helped + " plunges");
    }
}
