package org.mcpp.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.graph.Dijkstra.UNREACHED;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the search to Bellman and Ford's, on multigraphs with loops, zero weights and excluded edges. */
class DijkstraTest {
    private static final int NODES = 14;
    private static final int EDGES = 36;

    record Sample(int seed, Digraph graph, Weighting weights, Weighting seconds) {
        long[] distances(boolean forward, Weighting weighting, int... sources) {
            long[] distances = new long[NODES];
            Arrays.fill(distances, UNREACHED);
            Arrays.stream(sources).forEach(source -> distances[source] = 0);
            for (int step = 0; step < NODES * EDGES; step++) {
                int edge = step % EDGES;
                int from = forward ? graph.tail(edge) : graph.head(edge);
                int to = forward ? graph.head(edge) : graph.tail(edge);
                if (weights.of(edge) >= 0 && distances[from] != UNREACHED) {
                    distances[to] = Math.min(distances[to], distances[from] + weighting.of(edge));
                }
            }
            return distances;
        }
    }

    static Stream<Sample> samples() {
        return IntStream.range(0, 40).mapToObj(seed -> {
            Random random = new Random(seed);
            int[] ends = random.ints(2 * EDGES, 0, NODES).toArray();
            long[] weights = random.longs(EDGES, -1, 5).toArray();
            long[] seconds = random.longs(EDGES, 0, 9).toArray();
            Digraph graph = Digraph.of(NODES, EDGES, edge -> ends[2 * edge], edge -> ends[2 * edge + 1]);
            return new Sample(seed, graph, edge -> weights[edge], edge -> seconds[edge]);
        });
    }

    @ParameterizedTest
    @MethodSource("samples")
    void findsDistancesAndPathsInBothDirectionsFromSeveralSources(Sample sample) {
        for (boolean forward : new boolean[] {true, false}) {
            Dijkstra search = new Dijkstra(
                    forward
                            ? WeightedGraph.forward(sample.graph, sample.weights)
                            : WeightedGraph.backward(sample.graph, sample.weights));
            for (int source = 1; source < NODES; source++) {
                long[] expected = sample.distances(forward, sample.weights, source, source / 2);
                assertArrayEquals(
                        expected, search.from(source, source / 2).settleAll().distances());
                for (int i = 0; i < search.reachedCount(); i++) {
                    long[] sum = {0};
                    int origin = search.traceBack(search.reached(i), edge -> sum[0] += sample.weights.of(edge));
                    assertEquals(expected[search.reached(i)], sum[0]);
                    assertTrue(origin == source || origin == source / 2);
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void stopsEarlyAndResumes(Sample sample) {
        Dijkstra search = new Dijkstra(WeightedGraph.forward(sample.graph, sample.weights));
        for (int source = 0; source < NODES; source++) {
            long[] expected = sample.distances(true, sample.weights, source);
            long before = search.effort();
            for (int target = 0; target < NODES; target++) {
                assertEquals(expected[target], search.resumeFrom(source).distanceTo(target));
            }
            assertTrue(search.effort() - before <= NODES);
            for (int target = 0; target < NODES; target++) {
                assertEquals(expected[target] < 4, search.from(source).settle(target, 4));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void breaksTiesByTheSecondWeight(Sample sample) {
        Weighting positive = edge -> sample.weights.of(edge) < 0 ? Weighting.EXCLUDED : sample.weights.of(edge) / 3 + 1;
        long[] both = sample.distances(true, edge -> 1000 * positive.of(edge) + sample.seconds.of(edge), 0);
        Dijkstra search = new Dijkstra(WeightedGraph.forward(sample.graph, positive, sample.seconds)).from(0);
        for (int node = 0; node < NODES; node++) {
            assertEquals(
                    both[node],
                    search.settle(node) ? 1000 * search.distance(node) + search.secondDistance(node) : UNREACHED);
        }
    }

    @ParameterizedTest
    @MethodSource("samples")
    void aPotentialKeepsTheDistanceAndSparesNodes(Sample sample) {
        Dijkstra search = new Dijkstra(WeightedGraph.forward(sample.graph, sample.weights));
        long[] fromSource = sample.distances(true, sample.weights, 0);
        for (int goal = 1; goal < NODES; goal++) {
            long[] toGoal = sample.distances(false, sample.weights, goal);
            boolean found = search.from(0)
                    .guidedBy(node -> Math.min(1000, toGoal[node]))
                    .settle(goal);
            assertEquals(toGoal[0], search.distance(goal));
            for (int node = 0; found && node < NODES; node++) {
                assertFalse(search.isSettled(node) && fromSource[node] + Math.min(1000, toGoal[node]) > toGoal[0]);
            }
        }
    }
}
