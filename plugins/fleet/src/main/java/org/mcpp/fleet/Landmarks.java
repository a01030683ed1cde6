package org.mcpp.fleet;

import java.util.Arrays;

/**
 * Lower bounds on the cost between junctions, from their distances to a few that lie far apart.
 *
 * <p><b>Source.</b> Goldberg and Harrelson, "Computing the shortest path: A* search meets graph theory", SODA 2005.
 */
final class Landmarks {
    private static final int COUNT = 8;

    private final long[] distances;

    /** Chooses landmarks in the piece of an {@link Ways#undirected} network that holds a junction. */
    Landmarks(Ways streets, int junction) {
        distances = new long[COUNT * streets.nodeCount()];
        long[] toNearest = new long[streets.nodeCount()];
        PathSearch search = new PathSearch(streets, false).from(junction).finish();
        Arrays.setAll(toNearest, node -> search.isSettled(node) ? search.cost(node) : -1);
        for (int landmark = 0; landmark < COUNT; landmark++) {
            int farthest = junction;
            for (int node = 0; node < toNearest.length; node++) {
                farthest = toNearest[node] > toNearest[farthest] ? node : farthest;
            }
            search.from(farthest).finish();
            for (int node = 0; node < toNearest.length; node++) {
                distances[COUNT * node + landmark] = search.isSettled(node) ? search.cost(node) : 0;
                toNearest[node] = Math.min(toNearest[node], search.cost(node));
            }
        }
    }

    /** Returns a cost that no path between two junctions falls below. */
    long leastCost(int from, int to) {
        long bound = 0;
        for (int landmark = 0; landmark < COUNT; landmark++) {
            bound = Math.max(bound, Math.abs(distances[COUNT * from + landmark] - distances[COUNT * to + landmark]));
        }
        return bound;
    }
}
