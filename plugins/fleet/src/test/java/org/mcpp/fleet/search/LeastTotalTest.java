package org.mcpp.fleet.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.deadhead.DeadheadTable;
import org.mcpp.fleet.model.Fleet;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.vehicles.VehicleKind;

/** The two searches for the least total. Each run ends after so many looks at its budget, and not by the clock. */
class LeastTotalTest {
    private static ProblemBuilder town() {
        ProblemBuilder builder = Runs.grid(5).toBuilder().closedAt(0).capacity(BigDecimal.valueOf(4));
        for (int link = 0; link < 40; link++) {
            builder.linkDemand(link, BigDecimal.ONE);
        }
        return builder;
    }

    private static Budget asked(int times, int threads) {
        AtomicInteger left = new AtomicInteger(times);
        return Budget.unlimited()
                .withThreads(threads)
                .withTimeLimit(Duration.ofHours(1))
                .stoppingWhen(() -> left.decrementAndGet() < 0);
    }

    private record Run(List<SearchContext> threads, BestCandidate best, Budget budget) {}

    /** Returns the cost after a search, as a share of that of a route for each task. The request checks each plan. */
    private static double improvement(Problem problem, Budget budget, Consumer<Run> search) {
        FleetModel model = new FleetModel(problem);
        List<SearchContext> threads = SearchContext.forThreads(model, DeadheadTable.Storage.MATRIX, budget);
        List<int[]> routes = new ArrayList<>();
        model.allTasks().forEach(task -> Fleet.assign(routes, task, new int[] {model.firstVisit[task]}));
        Candidate first = threads.get(0).evaluate(routes).orElseThrow();
        RouteRequest request = Runs.request(problem);
        BestCandidate best = new BestCandidate(request, first, threads.get(0));
        search.accept(new Run(threads, best, budget));
        assertEquals(
                best.get().objective().total(), request.best().orElseThrow().cost());
        return (double) best.get().objective().total() / first.objective().total();
    }

    private static void share(Run run) {
        FleetModel model = run.threads.get(0).model;
        new SharedAnnealing(run.threads, run.best).run(Round.forTotal(model, 256, run.budget, 0.2));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void groupsOfRoutesJoinIntoOneLegalPlan(int threads) {
        double share = improvement(town().build(), asked(1000, threads), LeastTotalTest::share);
        assertTrue(share < 0.35, "share " + share);
    }

    @Test
    void groupsKeepEachRoutesKindOfVehicle() {
        Problem problem = town().vehicle(VehicleKind.of("west").withAnyCount())
                .vehicle(VehicleKind.of("east").withAnyCount().withStart(24).withCapacity(BigDecimal.valueOf(5)))
                .build();
        double share = improvement(problem, asked(1000, 2), LeastTotalTest::share);
        assertTrue(share < 0.35, "share " + share);
    }

    @Test
    void childrenAreLegalPlans() {
        AtomicInteger children = new AtomicInteger();
        double share = improvement(town().build(), asked(6000, 1), run -> {
            children.set(new MemeticSearch(run.threads, run.best, run.budget).run(16));
        });
        assertTrue(children.get() > 10, children + " children");
        assertTrue(share < 0.35, "share " + share);
    }
}
