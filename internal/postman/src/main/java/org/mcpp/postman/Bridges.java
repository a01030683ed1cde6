package org.mcpp.postman;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;

/**
 * The links without which a graph falls apart, whatever their directions, and the work on each side of them. They are
 * the links of a spanning tree that lie on no other link's cycle. Nearly linear time.
 */
public final class Bridges {
    private static final int NONE = -1;

    private final PostmanGraph streets;
    private final int[] arcsDown;
    private final int[] depths;

    /** Leads from a node up the tree past links that lie on cycles. */
    private final int[] tops;

    private final IntList order = new IntList();
    private final int[] workBelow;
    private final int[] requiredEndsBelow;

    /** Finds the bridges of the part that has the work. */
    public Bridges(PostmanGraph streets) {
        this.streets = streets;
        arcsDown = new int[streets.nodeCount()];
        Arrays.fill(arcsDown, NONE);
        depths = new int[arcsDown.length];
        tops = new int[arcsDown.length];
        Arrays.setAll(tops, node -> node);
        growTree(streets.firstNodeWithWork());
        for (int arc = 0; arc < streets.arcCount(); arc += 2) {
            if (depths[streets.tail(arc)] > 0 && !isInTree(arc) && !isInTree(Arcs.reverse(arc))) {
                coverCycle(arc);
            }
        }
        workBelow = sumsBelow(node -> streets.hasWork(node) ? 1 : 0);
        requiredEndsBelow =
                sumsBelow(node -> (int) Arrays.stream(streets.incident().items(node))
                        .filter(arc -> streets.isRequired(Arcs.link(arc)))
                        .count());
    }

    private void growTree(int root) {
        order.add(root);
        depths[root] = 1;
        for (int i = 0; i < order.size(); i++) {
            for (int arc : streets.incident().items(order.get(i))) {
                if (depths[streets.head(arc)] == 0) {
                    depths[streets.head(arc)] = depths[order.get(i)] + 1;
                    arcsDown[streets.head(arc)] = arc;
                    order.add(streets.head(arc));
                }
            }
        }
    }

    private boolean isInTree(int arc) {
        return arcsDown[streets.head(arc)] == arc;
    }

    private void coverCycle(int arc) {
        for (int a = top(streets.tail(arc)), b = top(streets.head(arc)); a != b; a = top(a), b = top(b)) {
            int deeper = depths[a] >= depths[b] ? a : b;
            tops[deeper] = streets.tail(arcsDown[deeper]);
        }
    }

    private int top(int node) {
        int at = node;
        while (tops[at] != at) {
            tops[at] = tops[tops[at]];
            at = tops[at];
        }
        return at;
    }

    private int[] sumsBelow(IntUnaryOperator valueOf) {
        int[] sums = new int[arcsDown.length];
        for (int i = order.size() - 1; i >= 0; i--) {
            int node = order.get(i);
            sums[node] += valueOf.applyAsInt(node);
            if (i > 0) {
                sums[streets.tail(arcsDown[node])] += sums[node];
            }
        }
        return sums;
    }

    /** Returns the sum on the side that an arc leads to, or 0 if its link is no bridge. */
    private int beyond(int arc, int[] sums) {
        int down = isInTree(arc) ? arc : Arcs.reverse(arc);
        int child = streets.head(down);
        if (!isInTree(down) || tops[child] != child) {
            return 0;
        }
        return down == arc ? sums[child] : sums[order.get(0)] - sums[child];
    }

    /** Tells whether a link is a bridge with work on both sides, so that every solution travels both its arcs. */
    public boolean isCrossedBothWays(int link) {
        return beyond(Arcs.forward(link), workBelow) > 0 && beyond(Arcs.backward(link), workBelow) > 0;
    }

    /** Tells whether an arc is on a bridge, and another required link lies on the side that it leads to. */
    public boolean leadsToRequiredLink(int arc) {
        return beyond(arc, requiredEndsBelow) > 1;
    }
}
