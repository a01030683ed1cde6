package org.mcpp.postman;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;

/**
 * Orders passes over arcs into one closed walk.
 *
 * <p><b>Contract.</b> Each node must be left as often as it is entered. The walk takes every pass that is connected to
 * its start, and no other.
 *
 * <p><b>Complexity.</b> O(n + m + p) for n nodes, m arcs and p passes.
 *
 * <p><b>Source.</b> Hierholzer's method, as in Edmonds and Johnson, "Matching, Euler tours and the Chinese postman",
 * Mathematical Programming 5 (1973).
 */
public final class EulerTour {
    private EulerTour() {}

    /** Returns the arcs of the walk in order. */
    public static int[] of(int nodeCount, IntUnaryOperator tailOf, IntUnaryOperator headOf, int[] passes, int start) {
        int[] left = passes.clone();
        Adjacency leaving = new Adjacency(nodeCount, left.length, arc -> left[arc] > 0 ? tailOf.applyAsInt(arc) : -1);
        int[] nextSlots = new int[nodeCount];
        Arrays.setAll(nextSlots, leaving::start);
        IntList trail = new IntList();
        IntList backwards = new IntList();
        int at = start;
        while (nextSlots[at] < leaving.end(at) || !trail.isEmpty()) {
            if (nextSlots[at] < leaving.end(at)) {
                int arc = leaving.item(nextSlots[at]);
                if (--left[arc] == 0) {
                    nextSlots[at]++;
                }
                trail.add(arc);
                at = headOf.applyAsInt(arc);
            } else {
                backwards.add(trail.removeLast());
                at = tailOf.applyAsInt(backwards.last());
            }
        }
        int[] walk = new int[backwards.size()];
        Arrays.setAll(walk, step -> backwards.get(walk.length - 1 - step));
        return walk;
    }
}
