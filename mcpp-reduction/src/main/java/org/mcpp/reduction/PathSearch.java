package org.mcpp.reduction;

import static org.mcpp.reduction.Places.NONE;

import java.util.Arrays;
import org.mcpp.graph.Frontier;
import org.mcpp.graph.IntList;

/**
 * Dijkstra's algorithm, one place at a time, so that a search can stop early and be taken up again. Its cost depends
 * only on the places that it reaches. For one thread.
 */
final class PathSearch {
    static final long UNREACHED = Long.MAX_VALUE;

    private final Roads roads;
    private final long[] distances;
    private final int[] via;
    private final IntList reached = new IntList();
    private final Frontier open;
    private int origin = NONE;

    PathSearch(Roads roads) {
        this.roads = roads;
        distances = new long[roads.edges.nodeCount()];
        via = new int[distances.length];
        open = new Frontier(distances.length);
        Arrays.fill(distances, UNREACHED);
    }

    void restart(int place) {
        while (!reached.isEmpty()) {
            distances[reached.removeLast()] = UNREACHED;
        }
        open.clear();
        origin = place;
        reached.add(place);
        distances[place] = 0;
        open.put(place, 0);
    }

    /** Returns the distance of the next place to be settled, or {@link #UNREACHED} if there is none. */
    long horizon() {
        return open.isEmpty() ? UNREACHED : open.minKey();
    }

    /** Settles the nearest open place and returns it. */
    int settleNext() {
        int place = open.poll();
        long distance = distances[place];
        int end = roads.edges.end(place);
        for (int i = roads.edges.start(place); i < end; i++) {
            int next = roads.ends[i];
            long through = distance + roads.costs[i];
            if (through < distances[next]) {
                if (distances[next] == UNREACHED) {
                    reached.add(next);
                }
                distances[next] = through;
                via[next] = i;
                open.put(next, through);
            }
        }
        return place;
    }

    /** Returns the distance between two places, or {@link #UNREACHED}. It goes on with the last search if it can. */
    long distance(int from, int to) {
        if (from != origin) {
            restart(from);
        }
        while (horizon() < distances[to]) {
            settleNext();
        }
        return distances[to];
    }

    /** Returns the distances from a place to all, in an array that the next search overwrites. */
    long[] distancesFrom(int from) {
        if (from != origin) {
            restart(from);
        }
        while (!open.isEmpty()) {
            settleNext();
        }
        return distances;
    }

    /** Returns the last edge of the shortest path to a place that has been reached. */
    int edgeInto(int place) {
        return roads.edges.item(via[place]);
    }

    /** Returns how many places the current search from a place has reached; none if it is from another. */
    int reachedFrom(int place) {
        return place == origin ? reached.size() : 0;
    }
}
