package org.mcpp.fleet.construction;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.Feature;
import org.mcpp.model.Solution;
import org.mcpp.oracle.RandomProblems;

/** A request checks each plan that it is offered, so every plan here is legal. */
class QuickPlanTest {
    @Test
    void itsRoutesCostWhatTheEvaluatorSaysOfItsVisits() {
        int tried = 0;
        int planned = 0;
        for (int seed = 0; seed < 400; seed++) {
            Set<Feature> own = Runs.combination(seed % 8);
            own.addAll(seed / 8 % 3 == 0 ? EnumSet.of(Feature.CAPACITY) : Set.of());
            SearchContext context =
                    Runs.context(RandomProblems.of(seed, 10, 24, Runs.withOthers(seed, own)).toBuilder(), seed);
            FleetModel model = context.model;
            if (model.taskCount > 0
                    && model.allTasks()
                            .allMatch(task -> model.visitsOf(task).findAny().isPresent())) {
                RouteRequest request = Runs.request(model.problem);
                Optional<List<int[]>> visits = QuickPlan.offer(request, model);
                assertEquals(visits.isPresent(), request.best().isPresent(), "seed " + seed);
                if (visits.isPresent()) {
                    Candidate routes = context.evaluate(visits.get()).orElseThrow();
                    assertTrue(routes.isFeasible(), "seed " + seed);
                    assertEquals(
                            routes.objective().total(),
                            request.best().orElseThrow().cost(),
                            "seed " + seed);
                    planned++;
                }
                tried++;
            }
        }
        assertTrue(tried > 300 && planned > tried * 3 / 4, planned + " of " + tried);
    }

    @Test
    void eachDistrictGetsARouteOfItsOwnOnAnyNumberOfThreads() {
        FleetModel model =
                new FleetModel(Runs.grid(12).toBuilder().routes(3).closedAt(0).build());
        List<int[]> districts = IntStream.range(0, 3)
                .mapToObj(district -> model.allTasks()
                        .filter(task -> 3 * task / model.taskCount == district)
                        .toArray())
                .toList();
        for (int threads : new int[] {1, 2, 5}) {
            RouteRequest request =
                    RouteRequest.of(model.problem, Budget.unlimited().withThreads(threads));
            List<int[]> visits = QuickPlan.offer(request, model, districts).orElseThrow();
            Solution plan = request.best().orElseThrow();
            assertEquals(3, plan.routes().size());
            for (int i = 0; i < 3; i++) {
                assertEquals(
                        IntStream.of(districts.get(i)).boxed().toList(),
                        model.tasksOf(List.of(visits.get(i))).stream().boxed().toList());
            }
        }
    }
}
