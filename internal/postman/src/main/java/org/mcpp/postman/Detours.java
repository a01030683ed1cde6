package org.mcpp.postman;

import java.util.BitSet;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.graph.Weighting;
import org.mcpp.model.Arcs;

/**
 * Finds optional links that cannot pay: in each open direction a strictly cheaper path joins their ends. No shortest
 * path uses one, so all of them can go together.
 *
 * <p><b>Complexity.</b> Linear, since each search is cut short. So a long way round may be missed.
 */
final class Detours {
    private static final int MOST_NODES_SETTLED = 40;
    /** No search goes on from a hub with more links than this. */
    private static final int MOST_LINKS = 64;

    private Detours() {}

    /** Returns the links that no optimal solution travels. */
    static BitSet in(PostmanGraph streets) {
        BitSet candidates = new BitSet();
        for (int link = 0; link < streets.linkCount(); link++) {
            candidates.set(link, !streets.isRequired(link) && streets.cost(Arcs.forward(link)) > 0);
        }
        if (candidates.isEmpty()) {
            return candidates;
        }
        Adjacency incident = streets.incident();
        Dijkstra search = new Dijkstra(WeightedGraph.forward(
                streets,
                arc -> streets.isRepeatable(arc) && incident.size(streets.tail(arc)) <= MOST_LINKS
                        ? streets.cost(arc)
                        : Weighting.EXCLUDED));
        for (int node = 0; node < streets.nodeCount(); node++) {
            search.from(node);
            long effortLimit = search.effort() + MOST_NODES_SETTLED;
            for (int slot = incident.start(node); slot < incident.end(node); slot++) {
                int arc = incident.item(slot);
                if (candidates.get(Arcs.link(arc)) && streets.isRepeatable(arc)) {
                    candidates.set(
                            Arcs.link(arc), search.findsPathBelow(streets.head(arc), streets.cost(arc), effortLimit));
                }
            }
        }
        return candidates;
    }
}
