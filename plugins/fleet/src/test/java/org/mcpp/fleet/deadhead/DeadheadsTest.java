package org.mcpp.fleet.deadhead;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Visit;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Route;

class DeadheadsTest {
    /** Returns the least costs or times from a node, by Bellman and Ford's method. */
    private static long[] distances(MoveGraph graph, int from, boolean times) {
        long[] distances = new long[graph.nodeCount()];
        Arrays.fill(distances, INFINITE);
        distances[from] = 0;
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int edge = 0; edge < graph.edgeCount(); edge++) {
                long through = distances[graph.tail(edge)] + (times ? graph.time(edge) : graph.cost(edge));
                changed |= through < distances[graph.head(edge)];
                distances[graph.head(edge)] = Math.min(through, distances[graph.head(edge)]);
            }
        }
        return distances;
    }

    private static ProblemBuilder wheels(SplittableRandom random) {
        NetworkBuilder wheels = Network.builder();
        for (int link = 0; link < 300; link++) {
            int from = wheels.junction(link % 3 < 2 ? "hub" + link % 3 : "j" + (link / 3 + 1) % 100);
            BigDecimal cost = BigDecimal.valueOf(random.nextInt(link % 3 < 2 ? 40 : 9));
            wheels.addLink(from, wheels.junction("j" + link / 3), cost, random.nextInt(4) == 0 ? null : cost);
        }
        return Problem.builder(wheels.build()).routes(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void withAClockAndRefillsAHubsPathIsTheBestAndTheOneThatIsSpeltOut(boolean ownTimes) {
        SplittableRandom random = new SplittableRandom(2);
        ProblemBuilder builder =
                wheels(random).closedAt(0).capacity(BigDecimal.TEN).refill(3);
        for (int link = 0; link < 300; link++) {
            builder.window(link, null, BigDecimal.valueOf(100_000)).linkDemand(link, BigDecimal.ONE);
            if (ownTimes) {
                builder.arcTime(Arcs.forward(link), BigDecimal.valueOf(random.nextInt(20)));
            }
        }
        SearchContext context = Runs.context(builder, 2);
        FleetModel model = context.model;
        assertTrue(model.hubs.exist());
        int[] visits = IntStream.range(model.firstVisit[0], model.visits.length)
                .filter(visit -> visit % 11 == 0 || !model.visits[visit].isLink())
                .toArray();
        for (int from : visits) {
            long[] costs = distances(model.graph, model.visits[from].exit(), false);
            long[] times = distances(model.graph, model.visits[from].exit(), true);
            for (int to : IntStream.of(visits)
                    .filter(visit -> model.visits[visit].isLink())
                    .toArray()) {
                Visit next = model.visits[to];
                long cost = context.deadheads.cost(from, to);
                long time = context.deadheads.time(from, to);
                assertEquals((next.fastest() ? times : costs)[next.entry()], next.fastest() ? time : cost);
                int[] arcs = context.deadheads
                        .arcsBackward(model.visits[from], next, next.fastest())
                        .toArray();
                assertEquals(
                        cost,
                        IntStream.of(arcs)
                                .mapToLong(model.problem.network()::cost)
                                .sum());
                assertEquals(
                        time,
                        IntStream.of(arcs)
                                .mapToLong(model.problem.timing()::time)
                                .sum());
            }
        }
    }

    @Test
    void pathsThroughAndAroundHubsAreTheCheapest() {
        SplittableRandom random = new SplittableRandom(1);
        SearchContext context = Runs.context(wheels(random), 2);
        FleetModel model = context.model;
        assertTrue(model.hubs.exist());
        for (int from = model.firstVisit[0]; from < model.visits.length; from += 3) {
            long[] costs = distances(model.graph, model.visits[from].exit(), false);
            for (int to = model.firstVisit[0]; to < model.visits.length; to += 5) {
                long cost = costs[model.visits[to].entry()];
                long limit = random.nextInt(30);
                long limited = context.deadheads.costBelow(from, to, limit, true);
                assertTrue(limited == cost || (cost >= limit && limited == INFINITE));
                assertEquals(cost, context.deadheads.cost(from, to));
                Route route = RouteBuilder.along(new int[] {from, to}, model.vehicle, context.deadheads);
                long served = model.visits[from].cost() + model.visits[to].cost();
                assertEquals(served + cost + context.deadheads.closingCost(to, from), route.cost(model.problem));
                for (int step = 1; step < route.size(); step++) {
                    Network network = model.problem.network();
                    assertEquals(network.head(route.arc(step - 1)), network.tail(route.arc(step)));
                }
            }
        }
    }

    @Test
    void everyStorageGivesTheCheapestOrFastestPathUnlessALimitExcusesIt() {
        for (int seed = 0; seed < 48; seed++) {
            SearchContext context = Runs.random(seed, 12, 24);
            FleetModel model = context.model;
            for (int from = model.firstVisit[0]; from < model.visits.length; from++) {
                long[] costs = distances(model.graph, model.visits[from].exit(), false);
                long[] times = distances(model.graph, model.visits[from].exit(), true);
                for (int to = model.firstVisit[0]; to < model.visits.length; to++) {
                    Visit next = model.visits[to];
                    long limit = context.random.nextInt(100);
                    long limited = context.deadheads.costBelow(from, to, limit, true);
                    long cost = context.deadheads.cost(from, to);
                    boolean excused = cost >= limit || (next.fastest() && !model.timeIsCost);
                    assertTrue(limited == cost || (excused && limited == INFINITE), "seed " + seed);
                    assertEquals(costs[next.entry()], context.deadheads.closingCost(from, to), "seed " + seed);
                    if (model.visits[from].priority() > next.priority()) {
                        assertEquals(INFINITE, cost, "seed " + seed);
                    } else if (next.fastest()) {
                        assertEquals(times[next.entry()], context.deadheads.time(from, to), "seed " + seed);
                    } else {
                        assertEquals(costs[next.entry()], cost, "seed " + seed);
                    }
                }
            }
        }
    }
}
