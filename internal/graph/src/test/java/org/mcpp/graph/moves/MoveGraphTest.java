package org.mcpp.graph.moves;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.PlanChecker;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.Route;
import org.mcpp.oracle.RandomProblems;

class MoveGraphTest {
    private static final int LONGEST = 4;
    private static final List<Function<Problem, MoveGraph>> FORMS =
            List.of(MoveGraph::of, MoveGraph::withArcsAsEdges, MoveGraph::withArcsAsNodes);

    private int banned;

    /** Lists every short route twice: by walking the graph, and by asking the checker about every sequence of arcs. */
    @Test
    void itsWalksAreTheRoutesThatTheCheckerAllows() {
        for (int seed = 0; seed < 120; seed++) {
            Set<Feature> features =
                    seed % 5 == 0 ? Set.of(Feature.ONE_WAY_LINKS) : Set.of(Feature.TURNS, Feature.ONE_WAY_LINKS);
            Problem random = RandomProblems.of(seed, 3, 5, features);
            ProblemBuilder builder = random.toBuilder();
            IntStream.range(0, random.network().linkCount()).forEach(link -> builder.required(link, false));
            Problem problem = builder.between(
                            seed % 2 == 0 ? 0 : Problem.ANYWHERE, seed % 3 == 0 ? 1 : Problem.ANYWHERE)
                    .build();
            Map<String, Long> legal = new HashMap<>();
            for (int start = 0; start < problem.network().junctionCount(); start++) {
                askChecker(problem, start, new int[0], legal);
            }
            for (Function<Problem, MoveGraph> form : FORMS) {
                MoveGraph graph = form.apply(problem);
                Map<String, Long> walked = new HashMap<>();
                for (int edge : graph.leaving().items(graph.source())) {
                    walk(graph, graph.junction(graph.head(edge)), graph.head(edge), new int[0], 0, walked);
                }
                assertEquals(legal, walked, "seed " + seed);
            }
        }
        assertTrue(banned > 100, "too few routes made a banned turn: " + banned);
    }

    private void askChecker(Problem problem, int start, int[] arcs, Map<String, Long> legal) {
        Network network = problem.network();
        Route route = Route.of(start, arcs, new BitSet());
        List<String> faults = PlanChecker.check(problem, List.of(route));
        if (faults.isEmpty()) {
            legal.put(start + Arrays.toString(arcs), route.cost(problem));
        } else if (faults.get(0).contains("forbidden")) {
            banned++;
        }
        int at = arcs.length == 0 ? start : network.head(arcs[arcs.length - 1]);
        for (int arc = 0; arc < network.arcCount() && arcs.length < LONGEST; arc++) {
            if (network.tail(arc) == at) {
                askChecker(problem, start, appended(arcs, arc), legal);
            }
        }
    }

    private static void walk(MoveGraph graph, int start, int node, int[] arcs, long cost, Map<String, Long> walked) {
        if (node == graph.sink()) {
            walked.put(start + Arrays.toString(arcs), cost);
        } else if (graph.isState(node)) {
            assertEquals(node, graph.nodesAfter(arcs)[arcs.length - 1]);
        }
        for (int edge : graph.leaving().items(node)) {
            int[] longer = graph.arc(edge) == MoveGraph.NONE ? arcs : appended(arcs, graph.arc(edge));
            if (longer.length <= LONGEST) {
                walk(graph, start, graph.head(edge), longer, cost + graph.cost(edge), walked);
            }
        }
    }

    private static int[] appended(int[] arcs, int arc) {
        return IntStream.concat(Arrays.stream(arcs), IntStream.of(arc)).toArray();
    }
}
