package org.mcpp.fleet.construction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.Budget;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

class WindowDetoursTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 100, 2000})
    void meetsAFewWindowsByShortDetours(int width) {
        Problem plain = Runs.grid(30).toBuilder().closedAt(0).build();
        ProblemBuilder builder = plain.toBuilder();
        Random random = new Random(width);
        for (int opens = 1000; opens <= 10_000; opens += 1500) {
            int link = random.nextInt(plain.network().linkCount());
            builder.window(link, BigDecimal.valueOf(opens), BigDecimal.valueOf(opens + width));
        }
        SearchContext context = Runs.context(builder, 2);
        Candidate untimed =
                context.evaluate(List.of(GiantTour.nearestFirst(context.model))).orElseThrow();
        Candidate timed =
                new WindowDetours(context, 0.5).in(untimed, Budget.unlimited()).orElseThrow();
        assertFalse(untimed.isFeasible());
        assertEquals(List.of(), PlanChecker.check(context.model.problem, timed.spellOut(context)));
        assertTrue(timed.objective().total() < 1.25 * untimed.objective().total(), timed + " from " + untimed);
    }
}
