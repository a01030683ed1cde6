package org.mcpp.fleet.outings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Route;
import org.mcpp.oracle.RandomProblems;

class OutingsTest {
    private static Optional<Candidate> first(SearchContext context) {
        RouteRequest run = Runs.request(context.model.problem).delegatingTo(Runs::firstRoute);
        return new Outings(context).first(run, Optional.empty(), Optional::empty);
    }

    @Test
    void firstAndRegroupedPlansPassTheCheckerWhateverTheRules() {
        int planned = 0;
        for (int seed = 0; seed < 120; seed++) {
            Set<Feature> features = Runs.withOthers(seed, Runs.combination(seed % 3 == 0 ? seed & 12 : 0));
            features.remove(Feature.REQUIRED_JUNCTIONS);
            ProblemBuilder builder = RandomProblems.of(seed, 30, 60, features).toBuilder();
            FleetModel free = new FleetModel(
                    builder.closedAt(seed % 2 == 0 ? Problem.ANYWHERE : 0).build());
            long limit = (long) (free.typicalCost * (6 + seed % 11));
            SearchContext context = Runs.context(
                    builder.maxLength(free.problem.network().scale().toDecimal(limit)), seed);
            Optional<Candidate> plan = context.model.taskCount == 0 ? Optional.empty() : first(context);
            for (int round = 0; round < 3 && plan.filter(Candidate::isFeasible).isPresent(); round++) {
                assertEquals(
                        List.of(),
                        PlanChecker.check(context.model.problem, plan.get().spellOut(context)),
                        "seed " + seed);
                plan = new Outings(context).regroup(plan.get(), Budget.unlimited());
                planned++;
            }
        }
        assertTrue(planned > 300, "only " + planned + " plans");
    }

    @Test
    void tradesKeepEveryPassAndTheLimit() {
        for (int seed = 0; seed < 40; seed++) {
            Problem problem = RandomProblems.of(seed, 40, 90, seed % 2 == 0 ? Set.of() : Set.of(Feature.ONE_WAY_LINKS));
            RouteRequest single = Runs.request(problem);
            Runs.firstRoute(single);
            Loop whole = new Loop(
                    problem,
                    new JunctionPlane(new FleetModel(problem)),
                    single.best().orElseThrow().routes().get(0).arcs());
            long limit =
                    (long) whole.cycles().stream().mapToDouble(Loop::cost).max().orElseThrow();
            LoopPacking packing = new LoopPacking(whole.cycles(), limit, problem.network(), new SplittableRandom(seed));
            IntStream.range(0, 5).forEach(round -> packing.drain(0));
            assertEquals(passes(List.of(whole)), passes(packing.loops()), "seed " + seed);
            assertTrue(packing.loops().size() < whole.cycles().size());
            for (Loop loop : packing.loops()) {
                assertTrue(loop.cost() <= limit);
                for (int step = 0; step < loop.arcs.length; step++) {
                    assertTrue(problem.network().isOpen(loop.arcs[step]));
                    assertEquals(problem.network().head(loop.arcs[step]), loop.junction((step + 1) % loop.arcs.length));
                }
            }
        }
    }

    private static List<Integer> passes(List<Loop> loops) {
        return loops.stream()
                .flatMapToInt(loop -> Arrays.stream(loop.arcs))
                .map(Arcs::link)
                .sorted()
                .boxed()
                .toList();
    }

    @Test
    void firstLoopsAreFullCompactAndNumberedAlongTheMap() {
        SearchContext context = Runs.context(Runs.grid(24).toBuilder().maxLength(BigDecimal.valueOf(600)), 2);
        Candidate plan = first(context).orElseThrow();
        assertTrue(
                plan.routes().size() <= 1.1 * plan.objective().total() / 600 + 1,
                plan.objective().toString());
        Geometry map = context.model.problem.network().geometry().orElseThrow();
        List<Route> routes = plan.spellOut(context);
        double between = 0;
        for (int i = 1; i < routes.size(); i++) {
            int from = routes.get(i - 1).start();
            int to = routes.get(i).start();
            between += Math.hypot(map.x(from) - map.x(to), map.y(from) - map.y(to)) / routes.size();
        }
        // Two random junctions lie 12.5 apart on average.
        assertTrue(between < 9, "consecutive outings start " + between + " apart");
    }

    @Test
    void farOutingsServeStreetsOnTheirWay() {
        NetworkBuilder roads = Network.builder();
        for (int road = 0; road < 2; road++) {
            for (int at = 0; at < 100; at++) {
                roads.addTwoWay(at == 0 ? "depot" : road + "/" + at, road + "/" + (at + 1), BigDecimal.ONE);
            }
        }
        SearchContext context =
                Runs.context(Problem.builder(roads.build()).closedAt(0).maxLength(BigDecimal.valueOf(200)), 2);
        assertEquals(2, first(context).orElseThrow().routes().size());
    }
}
