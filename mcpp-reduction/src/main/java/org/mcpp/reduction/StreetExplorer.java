package org.mcpp.reduction;

import static org.mcpp.graph.Dijkstra.UNREACHED;

import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.MinHeap;
import org.mcpp.model.Gtsp;

/** Finds a node's neighbours by searching outward on the streets, no farther than the visitor asks. */
final class StreetExplorer implements Gtsp.Explorer {
    private final StreetGtsp gtsp;
    private final Dijkstra outward;
    private final Dijkstra inward;
    /** Nodes whose entry has been reached, but whose own cost may still put others before them. */
    private final MinHeap waiting;

    StreetExplorer(StreetGtsp gtsp) {
        this.gtsp = gtsp;
        outward = new Dijkstra(gtsp.forward);
        inward = new Dijkstra(gtsp.backward);
        waiting = new MinHeap(gtsp.nodeCount());
    }

    @Override
    public long cost(int from, int to) {
        return gtsp.cost(from, to, outward);
    }

    @Override
    public long rowSum(int from) {
        int exit = gtsp.exits[from];
        long sum = gtsp.rowSums.get(exit) - 1;
        if (sum < 0) {
            outward.resumeFrom(exit).settleAll();
            sum = 0;
            for (int to = 0; to < gtsp.entries.length; to++) {
                sum += gtsp.moveCost(outward.distance(gtsp.entries[to]), to);
            }
            gtsp.rowSums.set(exit, sum + 1);
        }
        return sum;
    }

    @Override
    public void successors(int from, Gtsp.Visitor visitor) {
        Adjacency nodes = gtsp.nodesByEntry;
        outward.from(gtsp.exits[from]);
        waiting.clear();
        while (!waiting.isEmpty() || outward.radius() != UNREACHED) {
            long distance = outward.radius();
            if (!waiting.isEmpty() && waiting.minKey() <= distance) {
                long cost = waiting.minKey();
                if (!visitor.visit(waiting.poll(), cost)) {
                    return;
                }
            } else {
                int settled = outward.settleNext();
                for (int i = nodes.start(settled); i < nodes.end(settled); i++) {
                    waiting.put(nodes.item(i), distance + gtsp.ownCosts[nodes.item(i)]);
                }
            }
        }
        visitUnreached(outward, gtsp.entries, visitor);
    }

    @Override
    public void predecessors(int to, Gtsp.Visitor visitor) {
        Adjacency nodes = gtsp.nodesByExit;
        inward.from(gtsp.entries[to]);
        while (inward.radius() != UNREACHED) {
            long cost = inward.radius() + gtsp.ownCosts[to];
            int settled = inward.settleNext();
            for (int i = nodes.start(settled); i < nodes.end(settled); i++) {
                if (!visitor.visit(nodes.item(i), cost)) {
                    return;
                }
            }
        }
        visitUnreached(inward, gtsp.exits, visitor);
    }

    private void visitUnreached(Dijkstra search, int[] ends, Gtsp.Visitor visitor) {
        for (int node = 0; node < ends.length; node++) {
            if (search.distance(ends[node]) == UNREACHED && !visitor.visit(node, gtsp.penalties.noPath())) {
                return;
            }
        }
    }
}
