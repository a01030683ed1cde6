package org.mcpp.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.Budget;
import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.api.RouteRequest;
import org.mcpp.model.Problem;

class TimedReductionTest {
    private record InOrder(String id, String description, int rank) implements GtspSolver {
        @Override
        public int[] solve(GtspRequest request) {
            return IntStream.range(0, request.gtsp().clusterCount())
                    .map(cluster -> request.gtsp().nodesOf(cluster)[0])
                    .toArray();
        }
    }

    @Test
    void standsForItsSolverAndReportsEachRun() {
        List<Duration> times = new ArrayList<>();
        TimedReduction timed = new TimedReduction(new InOrder("in-order", "", 7), times::add);
        Problem problem = Fakes.triangle();
        assertEquals(7, timed.rank(problem));
        assertEquals(5, timed.threadsWanted(problem, 5));

        RouteRequest request = RouteRequest.of(problem, Budget.unlimited());
        timed.solve(request);
        assertEquals(3, request.best().orElseThrow().cost());
        assertEquals(1, times.size());
    }

    /** The services grow by default methods, which a wrapper would silently answer for itself. */
    @ParameterizedTest
    @ValueSource(classes = {TimedReduction.class, TimedReduction.Stopwatch.class})
    void leavesNoMethodToItsDefault(Class<?> wrapper) {
        assertEquals(
                List.of(),
                Stream.of(wrapper.getMethods()).filter(Method::isDefault).toList());
    }
}
