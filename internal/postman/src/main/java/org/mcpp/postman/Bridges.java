package org.mcpp.postman;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;

/**
 * The links and nodes without which a graph falls apart, whatever the links' directions, and the work on each side of
 * them. The parts that no one node separates are its <em>blocks</em>; a bridge is a block of one link.
 *
 * <p><b>Complexity.</b> Linear, by one depth-first search.
 *
 * <p><b>Source.</b> Hopcroft and Tarjan, "Efficient algorithms for graph manipulation", Communications of the ACM 16
 * (1973).
 */
public final class Bridges {
    private static final int NONE = -1;

    private final PostmanGraph streets;
    private final int[] arcsDown;
    private final int[] depths;

    /** The least depth that a link leads to from a node's subtree, other than the link down to it. */
    private final int[] lowPoints;

    private final IntList order = new IntList();
    private final int[] workBelow;
    private final int[] requiredEndsBelow;

    /** Finds the bridges of the part that has the work. */
    public Bridges(PostmanGraph streets) {
        this.streets = streets;
        arcsDown = new int[streets.nodeCount()];
        Arrays.fill(arcsDown, NONE);
        depths = new int[arcsDown.length];
        lowPoints = new int[arcsDown.length];
        growTree(streets.firstNodeWithWork());
        workBelow = sumsBelow(node -> streets.hasWork(node) ? 1 : 0);
        int[] requiredEnds = new int[arcsDown.length];
        for (int arc = 0; arc < streets.arcCount(); arc++) {
            requiredEnds[streets.tail(arc)] += streets.isRequired(Arcs.link(arc)) ? 1 : 0;
        }
        requiredEndsBelow = sumsBelow(node -> requiredEnds[node]);
    }

    private void growTree(int root) {
        Adjacency incident = streets.incident();
        int[] nextSlots = new int[arcsDown.length];
        Arrays.setAll(nextSlots, incident::start);
        enter(root, 1);
        int node = root;
        while (node != root || nextSlots[node] < incident.end(node)) {
            if (nextSlots[node] == incident.end(node)) {
                lowPoints[parent(node)] = Math.min(lowPoints[parent(node)], lowPoints[node]);
                node = parent(node);
                continue;
            }
            int arc = incident.item(nextSlots[node]++);
            int next = streets.head(arc);
            if (depths[next] == 0) {
                arcsDown[next] = arc;
                enter(next, depths[node] + 1);
                node = next;
            } else if (Arcs.reverse(arc) != arcsDown[node]) {
                lowPoints[node] = Math.min(lowPoints[node], depths[next]);
            }
        }
    }

    private void enter(int node, int depth) {
        order.add(node);
        depths[node] = depth;
        lowPoints[node] = depth;
    }

    private int parent(int node) {
        return streets.tail(arcsDown[node]);
    }

    private boolean isInTree(int arc) {
        return arcsDown[streets.head(arc)] == arc;
    }

    private int[] sumsBelow(IntUnaryOperator valueOf) {
        int[] sums = new int[arcsDown.length];
        for (int i = order.size() - 1; i >= 0; i--) {
            int node = order.get(i);
            sums[node] += valueOf.applyAsInt(node);
            if (i > 0) {
                sums[parent(node)] += sums[node];
            }
        }
        return sums;
    }

    /** Returns the sum on the side that an arc leads to, or 0 if its link is no bridge. */
    private int beyond(int arc, int[] sums) {
        int down = isInTree(arc) ? arc : Arcs.reverse(arc);
        int child = streets.head(down);
        if (!isInTree(down) || lowPoints[child] < depths[child]) {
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

    /** Returns the links of each block that every solution must enter. The graph must have no loops. */
    Adjacency blocksWithWork() {
        // A node stands for the link down to it, and for those from it back up the tree.
        int[] blocks = new int[arcsDown.length];
        Arrays.fill(blocks, NONE);
        int count = 0;
        for (int i = 1; i < order.size(); i++) {
            int node = order.get(i);
            if (lowPoints[node] < depths[parent(node)]) {
                blocks[node] = blocks[parent(node)];
            } else if (workBelow[node] > 0) {
                blocks[node] = count++;
            }
        }
        return new Adjacency(count, streets.linkCount(), link -> {
            int from = streets.tail(Arcs.forward(link));
            int to = streets.head(Arcs.forward(link));
            return blocks[depths[from] > depths[to] ? from : to];
        });
    }
}
