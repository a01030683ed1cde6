package org.mcpp.postman;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.MinHeap;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.graph.Weighting;
import org.mcpp.model.Arcs;

/** Chooses the optional links that join scattered work into one piece. */
final class Connectors {
    private final PostmanGraph streets;
    private final Stages stages;

    Connectors(PostmanGraph streets, Stages stages) {
        this.streets = streets;
        this.stages = stages;
    }

    /**
     * Adds light paths to some given links until the work of each stage is in one piece, and returns all these links.
     * The paths form a spanning tree between the pieces' Voronoi regions, in O(m log m) time: Mehlhorn, "A faster
     * approximation algorithm for the Steiner problem in graphs", Information Processing Letters 27 (1988).
     */
    boolean[] extend(boolean[] given, long[] weights) {
        boolean[] chosen = given.clone();
        DisjointSets pieces = streets.pieces(link -> given[link]);
        Dijkstra search = new Dijkstra(WeightedGraph.forward(
                streets, arc -> stages.isWithinOne(Arcs.link(arc)) ? weights[Arcs.link(arc)] : Weighting.EXCLUDED));
        for (int arc = 0; arc < streets.arcCount(); arc++) {
            if (streets.hasWork(streets.tail(arc)) || given[Arcs.link(arc)]) {
                search.addSource(streets.tail(arc), 0);
            }
        }
        int[] nearest = new int[streets.nodeCount()];
        Arrays.fill(nearest, Dijkstra.NONE);
        for (int node = search.settleNext(); node != Dijkstra.NONE; node = search.settleNext()) {
            int arc = search.parentEdge(node);
            nearest[node] = arc == Dijkstra.NONE ? node : nearest[streets.tail(arc)];
        }
        MinHeap bridges = new MinHeap(streets.linkCount());
        for (int link = 0; link < streets.linkCount(); link++) {
            int from = streets.tail(Arcs.forward(link));
            int to = streets.head(Arcs.forward(link));
            if (!streets.isRequired(link) && stages.isWithinOne(link) && nearest[from] != nearest[to]) {
                bridges.put(link, search.distance(from) + weights[link] + search.distance(to));
            }
        }
        while (!bridges.isEmpty()) {
            int link = bridges.poll();
            int from = streets.tail(Arcs.forward(link));
            int to = streets.head(Arcs.forward(link));
            if (pieces.union(nearest[from], nearest[to])) {
                chosen[link] = true;
                search.traceBack(from, arc -> chosen[Arcs.link(arc)] = true);
                search.traceBack(to, arc -> chosen[Arcs.link(arc)] = true);
            }
        }
        return chosen;
    }

    /**
     * Returns the required links and as few of some candidates as join the same work.
     *
     * @param rankOf negative for a link that is no candidate; lower ranks are kept first
     */
    boolean[] needed(IntToLongFunction rankOf) {
        boolean[] needed = new boolean[streets.linkCount()];
        if (streets.isScattered()) {
            MinHeap candidates = new MinHeap(needed.length);
            for (int link = 0; link < needed.length; link++) {
                long rank = streets.isRequired(link) ? -1 : rankOf.applyAsLong(link);
                if (rank >= 0) {
                    candidates.put(link, rank);
                }
            }
            DisjointSets pieces = streets.pieces(link -> false);
            while (!candidates.isEmpty()) {
                int link = candidates.poll();
                needed[link] = pieces.union(streets.tail(Arcs.forward(link)), streets.head(Arcs.forward(link)));
            }
            Forests.peel(streets.tails, streets.nodeCount(), needed, (leaf, link) -> !streets.hasWork(leaf));
        }
        for (int link = 0; link < needed.length; link++) {
            needed[link] |= streets.isRequired(link);
        }
        return needed;
    }
}
