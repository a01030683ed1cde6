package org.mcpp.postman;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Frontier;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;

/** Dijkstra's algorithm from any number of sources. A restart costs only as much as the last search touched. */
final class PathSearch {
    static final int NONE = -1;

    private final int[] tails;
    private final Adjacency leaving;
    private final long[] lengths;
    private final long[] distances;
    private final int[] arcsInto;
    private final int[] sources;
    private final Frontier open;
    private final IntList touched = new IntList();

    /** Prepares searches over the arcs whose length is not negative. */
    PathSearch(int[] tails, int nodeCount, IntToLongFunction lengthOf) {
        this.tails = tails;
        lengths = new long[tails.length];
        Arrays.setAll(lengths, lengthOf);
        leaving = new Adjacency(nodeCount, tails.length, arc -> lengths[arc] < 0 ? NONE : tails[arc]);
        distances = new long[nodeCount];
        arcsInto = new int[nodeCount];
        sources = new int[nodeCount];
        open = new Frontier(nodeCount);
        Arrays.fill(sources, NONE);
    }

    void restart() {
        open.clear();
        while (!touched.isEmpty()) {
            sources[touched.removeLast()] = NONE;
        }
    }

    void addSource(int node) {
        reach(node, 0, NONE, node);
    }

    /** Returns the nearest node that is a goal, or {@link #NONE} after reaching all that can be reached. */
    int runUntil(IntPredicate isGoal) {
        while (!open.isEmpty()) {
            int node = open.poll();
            if (isGoal.test(node)) {
                return node;
            }
            for (int slot = leaving.start(node), end = leaving.end(node); slot < end; slot++) {
                int arc = leaving.item(slot);
                reach(tails[Arcs.reverse(arc)], distances[node] + lengths[arc], arc, sources[node]);
            }
        }
        return NONE;
    }

    private void reach(int node, long distance, int arc, int source) {
        if (sources[node] == NONE) {
            touched.add(node);
        } else if (distance >= distances[node]) {
            return;
        }
        distances[node] = distance;
        arcsInto[node] = arc;
        sources[node] = source;
        open.put(node, distance);
    }

    /** Returns the source from which a node was reached, or {@link #NONE}. */
    int source(int node) {
        return sources[node];
    }

    long distance(int node) {
        return distances[node];
    }

    /** Visits the arcs of the path to a node, last first. */
    void traceBack(int node, IntConsumer visitor) {
        for (int arc = arcsInto[node]; arc != NONE; arc = arcsInto[tails[arc]]) {
            visitor.accept(arc);
        }
    }
}
