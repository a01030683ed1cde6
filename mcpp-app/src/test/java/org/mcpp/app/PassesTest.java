package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.Options;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.SolveSettings;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Uncovered;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.RandomProblems;

/** Single routes over links that are served several times, or on each side. */
class PassesTest {
    private final List<String> warnings = new ArrayList<>();
    private final Mcpp mcpp = Mcpp.load(List.of(), warnings::add);

    @Test
    void matchExhaustiveSearchWithAndWithoutTurnRules() {
        int proven = 0;
        for (int seed = 0; seed < Integer.getInteger("mcpp.seeds", 90); seed++) {
            Set<Feature> features = EnumSet.of(seed % 3 == 0 ? Feature.SIDES : Feature.PASSES);
            features.add(List.of(Feature.SIDES, Feature.REQUIRED_DIRECTIONS).get(seed / 2 % 2));
            if (seed % 5 > 1) {
                features.add(Feature.TURNS);
            }
            Problem problem = RandomProblems.tiny(seed, features);
            OptionalLong optimum = Exhaustive.optimum(problem);
            Input input = Input.of(problem, Options.none().with("unreachable", "fail"));
            if (optimum.isEmpty()) {
                assertThrows(NoRouteException.class, () -> mcpp.solve(input), "seed " + seed);
            } else {
                Plan plan = mcpp.solve(input).plan().orElseThrow();
                assertEquals(problem, plan.solution().problem());
                assertEquals(optimum.getAsLong(), plan.solution().cost(), "seed " + seed);
                proven += plan.isOptimal() ? 1 : 0;
            }
        }
        assertTrue(proven > 50, "only " + proven + " were proven");
    }

    @Test
    void aOneWayBranchCannotBeServedTwice() {
        NetworkBuilder network = Network.builder();
        network.addTwoWay("a", "b", BigDecimal.ONE);
        network.addOneWay("b", "c", BigDecimal.ONE);
        Problem problem = Problem.builder(network.build())
                .between(0, 2)
                .passes(0, 2)
                .passes(1, 2)
                .build();
        Plan plan = mcpp.solve(Input.of(problem, Options.none().with("unreachable", "skip")))
                .plan()
                .orElseThrow();
        assertEquals(List.of(1), plan.uncovered().stream().map(Uncovered::index).toList());
        assertEquals(4, plan.solution().cost());
    }

    @Test
    void costsAndTimesWithEveryDigitInUseLeaveRoomForPasses() {
        NetworkBuilder network = Network.builder();
        for (int link = 0; link < 3; link++) {
            network.addTwoWay("" + link, "" + (link + 1) % 3, new BigDecimal("1.2345678901234567890123"));
        }
        ProblemBuilder problem = Problem.builder(network.build()).closedAt(0);
        for (int link = 0; link < 3; link++) {
            problem.passes(link, 9).arcTime(2 * link, new BigDecimal("0.7777777777777777777777"));
        }
        SolveSettings atOnce = SolveSettings.defaults().withTimeLimit(Duration.ofMillis(100));
        assertEquals(
                27 * 1.23456789, mcpp.solve(Input.of(problem.build())).cost().doubleValue(), 1e-6);
        Input timed = Input.of(problem.window(1, null, BigDecimal.valueOf(99)).build());
        assertEquals(27 * 1.23456789, mcpp.solve(timed, atOnce).cost().doubleValue(), 1e-6);
        assertEquals(List.of(), warnings);
    }
}
