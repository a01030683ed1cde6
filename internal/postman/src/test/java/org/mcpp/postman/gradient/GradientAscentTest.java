package org.mcpp.postman.gradient;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.mcpp.model.Problem;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.RandomProblems;
import org.mcpp.postman.ClosedForm;
import org.mcpp.postman.Duty;
import org.mcpp.postman.Postman;
import org.mcpp.postman.PostmanGraph;

class GradientAscentTest {
    private static final int SIDE = 48;
    private static final int SCALE = 16;

    /** A brick wall with windy costs: nearly every junction is odd. */
    private static PostmanGraph bricks() {
        Random random = new Random(1);
        PostmanGraph.Builder builder = new PostmanGraph.Builder(SIDE * SIDE, 2 * SIDE * SIDE);
        for (int node = 0; node < SIDE * SIDE; node++) {
            if (node % SIDE > 0) {
                builder.add(node - 1, node, random.nextInt(10, 100), random.nextInt(10, 100), Duty.REQUIRED);
            }
            if (node >= SIDE && (node + node / SIDE) % 2 == 0) {
                builder.add(node - SIDE, node, random.nextInt(10, 100), random.nextInt(10, 100), Duty.REQUIRED);
            }
        }
        return builder.build();
    }

    @Test
    void closesMostOfTheGapFromBothSidesAndThenStalls() {
        PostmanGraph graph = bricks();
        Postman postman = new Postman(graph, 1);
        postman.construct(() -> false);
        long firstCost = postman.bestCost();
        long firstGap = firstCost - postman.bound();
        GradientAscent ascent = new GradientAscent(graph, postman, SCALE);

        GradientLp lp = ascent.iterate(() -> false);
        while (ascent.prove(firstCost)) {
            lp = ascent.iterate(() -> false);
        }
        postman.round(postman.prices(lp.potentials(), SCALE).weights(), () -> false);

        long gap = postman.bestCost() - postman.bound();
        assertTrue(gap >= 0 && gap < firstGap / 4, "from %d to %d".formatted(firstGap, gap));
        assertTrue(postman.bestCost() < firstCost);
    }

    @Test
    void neverProvesMoreThanTheOptimum() {
        for (int seed = 0; seed < 200; seed++) {
            Problem problem = RandomProblems.anyKind(seed, 3 + seed % 2, 4 + seed % 3);
            ClosedForm form = new ClosedForm(problem);
            Postman postman = new Postman(form.streets(), seed);
            GradientAscent ascent = new GradientAscent(form.streets(), postman, SCALE);
            long optimum = Exhaustive.optimum(problem).orElseThrow() - form.fixedCost();
            do {
                ascent.iterate(() -> false);
            } while (postman.bound() < optimum && ascent.prove(optimum));
            assertTrue(postman.bound() <= optimum, "seed " + seed);
        }
    }
}
