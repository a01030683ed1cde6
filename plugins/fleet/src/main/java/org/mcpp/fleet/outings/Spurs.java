package org.mcpp.fleet.outings;

import org.mcpp.graph.Digraph;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.IntList;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.graph.Weighting;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;

/** Finds the cheapest ways out from a {@link Loop} and back along the same two-way links, for one thread. */
final class Spurs {
    private static final int MOST_JUNCTIONS_SEARCHED = 300;

    private final Dijkstra search;

    Spurs(Network network) {
        search = new Dijkstra(WeightedGraph.forward(
                Digraph.of(network),
                arc -> network.isTwoWay(Arcs.link(arc))
                        ? network.cost(arc) + network.cost(Arcs.reverse(arc))
                        : Weighting.EXCLUDED));
    }

    /** Returns the junctions off a loop that a spur reaches within some cost, nearest first. */
    int[] tips(Loop loop, double mostCost) {
        search.from();
        for (int step = 0; step < loop.arcs.length; step++) {
            search.addSource(loop.junction(step), 0);
        }
        IntList tips = new IntList();
        while (search.radius() <= mostCost && tips.size() < MOST_JUNCTIONS_SEARCHED) {
            int junction = search.settleNext();
            if (search.parentEdge(junction) != Dijkstra.NONE) {
                tips.add(junction);
            }
        }
        return tips.toArray();
    }

    /** Returns the cost of the spur to one of the tips that were last found. */
    long cost(int tip) {
        return search.distance(tip);
    }

    /** Returns the same loop with that spur. */
    Loop extend(Loop loop, int tip) {
        IntList path = new IntList();
        int base = search.traceBack(tip, path::add);
        int[] spur = new int[2 * path.size()];
        for (int i = 0; i < path.size(); i++) {
            spur[path.size() - 1 - i] = path.get(i);
            spur[path.size() + i] = Arcs.reverse(path.get(i));
        }
        int step = 0;
        while (loop.junction(step) != base) {
            step++;
        }
        return loop.replacing(step, step, spur);
    }
}
