package org.mcpp.solver.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.mcpp.solver.exact.lp.DualBound;
import org.mcpp.solver.exact.lp.Row;
import org.mcpp.solver.exact.lp.Simplex;

class DualBoundTest {
    /** Minimises 3x + 5y with x + y at least 2 and both between 0 and 10. The optimum is 6. */
    private static double boundWith(double multiplier) {
        DualBound bound = new DualBound(new double[] {3, 5});
        bound.use(new Row(new int[] {0, 1}, new double[] {1, 1}, -2), 0, Simplex.INFINITY, multiplier);
        bound.finish(new double[] {0, 0}, new double[] {10, 10});
        return bound.value();
    }

    @Test
    void theRightDualProvesTheOptimum() {
        assertEquals(6, boundWith(3), 1e-9);
    }

    @Test
    void noSpoiltDualProvesMore() {
        for (double multiplier : new double[] {3, Math.nextUp(3.0), 3.001, 1e300, -4, Double.NaN}) {
            assertTrue(boundWith(multiplier) <= 6, "multiplier " + multiplier);
        }
    }
}
