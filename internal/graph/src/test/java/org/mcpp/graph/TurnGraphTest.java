package org.mcpp.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Route;
import org.mcpp.oracle.RandomProblems;

class TurnGraphTest {
    private int refused;

    /** Follows random walks, and at each step asks the checker about every arc that could come next. */
    @Test
    void itsWalksAreTheRoutesThatTheCheckerAllows() {
        for (int seed = 0; seed < 200; seed++) {
            ProblemBuilder builder =
                    RandomProblems.of(seed, 3, 5, Set.of(Feature.TURNS, Feature.ONE_WAY_LINKS)).toBuilder();
            IntStream.range(0, builder.build().network().linkCount()).forEach(link -> builder.required(link, false));
            walk(builder.between(Problem.ANYWHERE, Problem.ANYWHERE).build(), seed);
        }
        assertTrue(refused > 100, "too few turns were banned: " + refused);
    }

    private void walk(Problem problem, int seed) {
        Random random = new Random(seed);
        Network network = problem.network();
        TurnGraph graph = new TurnGraph(problem);
        int state = network.isOpen(0) ? 0 : 1;
        int[] arcs = {state};
        long cost = network.cost(state);
        for (int step = 0; step < 20 && state >= 0; step++) {
            int[] moves = IntStream.range(
                            graph.leaving().start(state), graph.leaving().end(state))
                    .map(graph.leaving()::item)
                    .toArray();
            List<Integer> offered = Arrays.stream(moves)
                    .mapToObj(move -> graph.arc(graph.target(move)))
                    .sorted()
                    .toList();
            assertEquals(allowedAfter(problem, arcs), offered, "seed " + seed);
            state = -1;
            if (moves.length > 0) {
                int move = moves[random.nextInt(moves.length)];
                state = graph.target(move);
                arcs = appended(arcs, graph.arc(state));
                cost += graph.turnCost(move) + network.cost(graph.arc(state));
                assertEquals(routeOf(problem, arcs).cost(problem), cost, "seed " + seed);
            }
        }
    }

    private List<Integer> allowedAfter(Problem problem, int[] arcs) {
        List<Integer> allowed = new ArrayList<>();
        for (int arc = 0; arc < problem.network().arcCount(); arc++) {
            List<String> faults = PlanChecker.check(problem, List.of(routeOf(problem, appended(arcs, arc))));
            if (faults.isEmpty()) {
                allowed.add(arc);
            } else if (faults.get(0).contains("forbidden")) {
                refused++;
            }
        }
        return allowed;
    }

    private static int[] appended(int[] arcs, int arc) {
        return IntStream.concat(Arrays.stream(arcs), IntStream.of(arc)).toArray();
    }

    private static Route routeOf(Problem problem, int[] arcs) {
        return Route.of(problem.network().tail(arcs[0]), arcs, new BitSet());
    }
}
