package org.mcpp.postman;

import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;

/** Lists the cut sets of a graph, in time linear in the arcs of the nodes given. For one thread. */
public final class CutSets {
    private final PostmanGraph streets;
    private final boolean[] inside;

    public CutSets(PostmanGraph streets) {
        this.streets = streets;
        inside = new boolean[streets.nodeCount()];
    }

    /** Returns the arcs that lead from some distinct nodes to the others, closed ones too. */
    public IntList arcsLeaving(int[] nodes) {
        for (int node : nodes) {
            inside[node] = true;
        }
        Adjacency incident = streets.incident();
        IntList arcs = new IntList();
        for (int node : nodes) {
            for (int slot = incident.start(node); slot < incident.end(node); slot++) {
                if (!inside[streets.head(incident.item(slot))]) {
                    arcs.add(incident.item(slot));
                }
            }
        }
        for (int node : nodes) {
            inside[node] = false;
        }
        return arcs;
    }
}
