package org.mcpp.fleet.search;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.FleetSolver;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Route;
import org.mcpp.model.Schedule;
import org.mcpp.oracle.RandomProblems;

class WindowRepairTest {
    /** Returns a problem whose windows reach up to some percent of a known route's time to either side of it. */
    private static Problem windowedAroundAKnownRoute(int percent) {
        Problem plain = RandomProblems.of(5, 200, 400, Set.of(Feature.ONE_WAY_LINKS, Feature.FIXED_START));
        RouteRequest known = Runs.request(plain);
        Runs.firstRoute(known);
        Route route = known.best().orElseThrow().routes().get(0);
        Schedule schedule = Schedule.of(plain, route);
        ProblemBuilder builder = plain.toBuilder();
        Random random = new Random(1);
        int slack = (int) schedule.finish() * percent / 100;
        IntStream.range(0, route.size())
                .filter(route::serves)
                .forEach(step -> builder.window(
                        Arcs.link(route.arc(step)),
                        BigDecimal.valueOf(schedule.begin(step) - random.nextInt(slack)),
                        BigDecimal.valueOf(schedule.begin(step) + random.nextInt(slack))));
        return builder.build();
    }

    @ParameterizedTest
    @CsvSource({"1, 600", "10, 2500", "25, 2500"})
    void meetsWindowsLaidAroundAKnownRoute(int percent, int effort) {
        RouteRequest run = RouteRequest.of(windowedAroundAKnownRoute(percent), Runs.asked(effort));
        new FleetSolver().solve(run);
        assertTrue(run.best().isPresent());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void replansAndRepairsRoutesUntilTheyAreOnTime(int routeCount) {
        SearchContext context =
                Runs.context(windowedAroundAKnownRoute(10).toBuilder().routes(routeCount), 1);
        List<int[]> late = new ArrayList<>(Collections.nCopies(routeCount, new int[0]));
        late.set(0, Arrays.copyOf(context.model.firstVisit, context.model.taskCount));
        RouteRequest run = Runs.request(context.model.problem);
        BestCandidate best = new BestCandidate(run, context.evaluate(late).orElseThrow(), context);
        assertTrue(run.best().isEmpty());
        new WindowRepair(context, best, Budget.unlimited()).persist();
        assertTrue(run.best().isPresent());
    }

    @Test
    void givesNoRoutesThatLackALevel() {
        SearchContext context = Runs.context(windowedAroundAKnownRoute(10).toBuilder(), 1);
        assertTrue(MultilevelInsertion.plan(context, 1, 80, Runs.asked(100)).isEmpty());
    }
}
