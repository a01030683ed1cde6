package org.mcpp.postman.turns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;
import org.mcpp.postman.EulerTour;
import org.mcpp.postman.MinCostFlow;

/**
 * The cheapest set of closed walks that visit given anchors: a min-cost flow in which each anchor is split in two, and
 * sends out one unit and takes one in. No single route through those anchors costs less.
 *
 * <p><b>Complexity.</b> One min-cost flow on the graph of turns.
 *
 * <p><b>Source.</b> This is the assignment relaxation of the asymmetric TSP, solved on the sparse graph; see Karp, "A
 * patching algorithm for the nonsymmetric traveling-salesman problem", SIAM Journal on Computing 8 (1979).
 */
final class CycleCover {
    private final CircuitGraph graph;
    private final int[] anchors;
    private final int[] entries;
    private final int[] flows;
    private final long[] potentials;

    /**
     * Solves the flow.
     *
     * @param guide the nodes of a walk whose turns are kept where that costs nothing
     */
    CycleCover(FeasibleSubgraph subgraph, int[] anchors, int[] guide) {
        graph = subgraph.graph;
        this.anchors = anchors;
        entries = new int[graph.nodeCount()];
        Arrays.setAll(entries, node -> node);
        MinCostFlow flow = new MinCostFlow(entries.length + anchors.length, graph.edgeCount() + anchors.length);
        for (int i = 0; i < anchors.length; i++) {
            int anchor = anchors[i];
            entries[anchor] = entries.length + i;
            flow.addSupply(anchor, 1);
            flow.addSupply(entries[anchor], -1);
            if (anchor != graph.depot) {
                flow.addArc(entries[anchor], anchor, MinCostFlow.UNLIMITED, graph.nodeCost(anchor));
            }
        }
        int[] links = new int[graph.edgeCount()];
        for (int edge = 0; edge < links.length; edge++) {
            links[edge] = subgraph.hasEdge(edge)
                    ? flow.addArc(graph.tail(edge), entries[graph.head(edge)], MinCostFlow.UNLIMITED, cost(edge))
                    : CircuitGraph.NONE;
        }
        suggestTurns(flow, links, guide);
        if (!flow.solve()) {
            throw new IllegalStateException("The anchors of a subgraph cannot be joined");
        }
        flows = Arrays.stream(links)
                .map(link -> link == CircuitGraph.NONE ? 0 : flow.flow(link))
                .toArray();
        potentials = flow.potentials();
    }

    private void suggestTurns(MinCostFlow flow, int[] links, int[] guide) {
        boolean[] left = new boolean[entries.length];
        boolean[] entered = new boolean[entries.length];
        for (int step = 1; step < guide.length; step++) {
            int from = guide[step - 1];
            int to = guide[step];
            int edge = isAnchor(from) && isAnchor(to) ? graph.edgeBetween(from, to) : CircuitGraph.NONE;
            if (edge != CircuitGraph.NONE
                    && links[edge] != CircuitGraph.NONE
                    && cost(edge) == 0
                    && !left[from]
                    && !entered[to]) {
                left[from] = true;
                entered[to] = true;
                flow.suggest(links[edge], 1);
            }
        }
    }

    private boolean isAnchor(int node) {
        return entries[node] != node;
    }

    private long cost(int edge) {
        int head = graph.head(edge);
        return graph.edgeCost(edge) + (isAnchor(head) ? 0 : graph.nodeCost(head));
    }

    /** Returns what using an edge would add to the flow's cost. It is never negative, and zero on the flow. */
    long reducedEdgeCost(int edge) {
        return cost(edge) + potentials[graph.tail(edge)] - potentials[entries[graph.head(edge)]];
    }

    /** Returns the same for passing through a node other than the depot. */
    long reducedNodeCost(int node) {
        return isAnchor(node) ? graph.nodeCost(node) + potentials[entries[node]] - potentials[node] : 0;
    }

    /** Returns the nodes of each closed walk, beginning at an anchor. No two walks share a node. */
    List<int[]> walks() {
        DisjointSets joined = new DisjointSets(entries.length + 1);
        IntList tails = new IntList();
        IntList heads = new IntList();
        IntList passes = new IntList();
        for (int edge = 0; edge < flows.length; edge++) {
            if (flows[edge] > 0) {
                joined.union(graph.tail(edge), graph.head(edge));
                tails.add(graph.tail(edge));
                heads.add(graph.head(edge));
                passes.add(flows[edge]);
            }
        }
        // A hub with a way to each piece and back lets one Euler tour order them all.
        int hub = entries.length;
        for (int anchor : anchors) {
            if (joined.union(hub, anchor)) {
                for (int end : new int[] {hub, anchor}) {
                    tails.add(end);
                    heads.add(end == hub ? anchor : hub);
                    passes.add(1);
                }
            }
        }
        List<int[]> walks = new ArrayList<>();
        IntList walk = new IntList();
        for (int arc : EulerTour.of(hub + 1, tails::get, heads::get, passes.toArray(), hub)) {
            if (heads.get(arc) == hub) {
                walks.add(walk.toArray());
                walk.clear();
            } else if (tails.get(arc) != hub) {
                walk.add(tails.get(arc));
            }
        }
        return walks;
    }
}
