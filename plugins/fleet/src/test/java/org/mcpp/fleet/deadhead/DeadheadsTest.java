package org.mcpp.fleet.deadhead;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.mcpp.fleet.Runs;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Visit;
import org.mcpp.fleet.routes.SearchContext;
import org.mcpp.graph.moves.MoveGraph;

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
