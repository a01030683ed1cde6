package org.mcpp.fleet.deadhead;

import java.util.Arrays;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.WeightedGraph;

/**
 * Lower bounds on the cost between junctions, from their distances to a few that lie far apart.
 *
 * <p><b>Complexity.</b> One search of the streets for each landmark, and constant time for a bound.
 *
 * <p><b>Source.</b> Goldberg and Harrelson, "Computing the shortest path: A* search meets graph theory", SODA 2005.
 */
final class Landmarks {
    private static final int COUNT = 8;

    private final long[] distances;

    /** Chooses landmarks in the piece of an undirected graph that holds a junction. */
    Landmarks(WeightedGraph streets, int junction) {
        distances = new long[COUNT * streets.nodeCount()];
        long[] toNearest = new long[streets.nodeCount()];
        Dijkstra search = new Dijkstra(streets).from(junction).settleAll();
        Arrays.setAll(toNearest, node -> search.isSettled(node) ? search.distance(node) : -1);
        for (int landmark = 0; landmark < COUNT; landmark++) {
            int farthest = junction;
            for (int node = 0; node < toNearest.length; node++) {
                farthest = toNearest[node] > toNearest[farthest] ? node : farthest;
            }
            search.from(farthest).settleAll();
            for (int node = 0; node < toNearest.length; node++) {
                distances[COUNT * node + landmark] = search.isSettled(node) ? search.distance(node) : 0;
                toNearest[node] = Math.min(toNearest[node], search.distance(node));
            }
        }
    }

    /** Returns a cost that no path between two junctions falls below. Either may be negative, for nowhere. */
    long leastCost(int from, int to) {
        long bound = 0;
        for (int landmark = 0; from >= 0 && to >= 0 && landmark < COUNT; landmark++) {
            bound = Math.max(bound, Math.abs(distances[COUNT * from + landmark] - distances[COUNT * to + landmark]));
        }
        return bound;
    }
}
