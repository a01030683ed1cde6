package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.Result;
import org.mcpp.engine.SolveSettings;
import org.mcpp.model.Feature;
import org.mcpp.model.Geometry;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.oracle.Exhaustive;
import org.mcpp.oracle.RandomProblems;

/** What --done leaves under --both-directions, from the choice of a solver to the check of the stored plan. */
class RequiredDirectionsTest {
    private static final Mcpp MCPP = Mcpp.load();

    @TempDir
    Path folder;

    /** The coordinates bring in the straightening of routes, which turns stretches round. */
    private static Problem problem(int seed, boolean turns) {
        Random random = new Random(31L * seed);
        Set<Feature> features = EnumSet.of(Feature.REQUIRED_DIRECTIONS);
        Feature.singleRoute().stream().filter(feature -> random.nextInt(3) == 0).forEach(features::add);
        if (turns) {
            features.add(Feature.TURNS);
        }
        Problem problem = RandomProblems.of(seed, 2 + seed % 3, 3 + seed % 4, features);
        double[] places = random.doubles(2L * problem.network().junctionCount()).toArray();
        return problem.toBuilder()
                .geometry(Geometry.of(Geometry.Kind.PLANE, places))
                .build();
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "flow", "nn"})
    void everyPlanChecksAndNoBoundPassesTheOptimum(String solver) {
        SolveSettings settings = SolveSettings.defaults().withSolver(solver).withTimeLimit(Duration.ofSeconds(2));
        int proven = 0;
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = problem(seed, solver.equals("auto") && seed % 5 == 0);
            OptionalLong optimum = Exhaustive.optimum(problem);
            if (optimum.isPresent()) {
                Input input = Input.of(problem);
                Result result = MCPP.solve(input, settings);
                Plan plan = result.plan().orElseThrow();
                assertTrue(plan.lowerBound().orElse(0) <= optimum.getAsLong(), "seed " + seed);
                assertTrue(plan.solution().cost() >= optimum.getAsLong(), "seed " + seed);
                MCPP.write(result, folder.resolve("plan.json"));
                assertEquals(List.of(), MCPP.check(input, folder.resolve("plan.json")), "seed " + seed);
                proven += plan.isOptimal() ? 1 : 0;
            }
        }
        assertTrue(solver.equals("nn") || proven >= 10, proven + " proven");
    }
}
