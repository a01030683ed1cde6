package org.mcpp.postman;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.mcpp.model.Network;
import org.mcpp.oracle.RandomProblems;

class TJoinTest {
    @Test
    void weighsAsMuchAsJGraphTsMatchingOfAllPairs() {
        for (int seed = 0; seed < 600; seed++) {
            int nodes = 2 + seed % 70;
            Network network =
                    RandomProblems.of(seed, nodes, nodes + seed % 101, Set.of()).network();
            int[] tails =
                    IntStream.range(0, network.arcCount()).map(network::tail).toArray();
            long[] weights = IntStream.range(0, network.linkCount())
                    .mapToLong(network::leastCost)
                    .toArray();
            boolean[] odd = new boolean[nodes];
            Arrays.stream(tails).forEach(node -> odd[node] ^= true);

            boolean[] join = TJoin.find(tails, weights, odd).orElseThrow();

            long weight = 0;
            boolean[] oddInJoin = new boolean[nodes];
            for (int link = 0; link < join.length; link++) {
                weight += join[link] ? weights[link] : 0;
                oddInJoin[tails[2 * link]] ^= join[link];
                oddInJoin[tails[2 * link + 1]] ^= join[link];
            }
            assertArrayEquals(odd, oddInJoin, "seed " + seed);
            assertEquals(matchAllPairs(distances(network), odd), weight, "seed " + seed);
        }
    }

    @Test
    void findsNothingWhenAPieceHasOneOddNode() {
        long[] weights = {TJoin.EXCLUDED};
        assertTrue(TJoin.find(new int[] {0, 1}, weights, new boolean[] {true, true})
                .isEmpty());
    }

    private static long[][] distances(Network network) {
        long[][] distances = new long[network.junctionCount()][network.junctionCount()];
        Arrays.stream(distances).forEach(row -> Arrays.fill(row, Integer.MAX_VALUE));
        for (int arc = 0; arc < network.arcCount(); arc++) {
            long[] row = distances[network.tail(arc)];
            row[network.head(arc)] = Math.min(row[network.head(arc)], network.cost(arc));
        }
        for (int via = 0; via < distances.length; via++) {
            for (long[] row : distances) {
                for (int to = 0; to < row.length; to++) {
                    row[to] = Math.min(row[to], row[via] + distances[via][to]);
                }
            }
        }
        return distances;
    }

    private static long matchAllPairs(long[][] distances, boolean[] odd) {
        Graph<Integer, DefaultWeightedEdge> pairs = new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (int node = 0; node < odd.length; node++) {
            if (odd[node]) {
                List<Integer> earlier = List.copyOf(pairs.vertexSet());
                pairs.addVertex(node);
                for (int other : earlier) {
                    pairs.setEdgeWeight(pairs.addEdge(node, other), distances[node][other]);
                }
            }
        }
        return Math.round(
                new KolmogorovWeightedPerfectMatching<>(pairs).getMatching().getWeight());
    }
}
