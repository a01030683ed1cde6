package org.mcpp.reduction;

import static org.mcpp.reduction.PathSearch.UNREACHED;

import org.mcpp.graph.Adjacency;
import org.mcpp.graph.MinHeap;
import org.mcpp.model.Gtsp;

/** Finds a node's neighbours by searching outward on the streets, no farther than the visitor asks. */
final class StreetExplorer implements Gtsp.Explorer {
    private final StreetGtsp gtsp;
    private final PathSearch outward;
    private final PathSearch inward;
    /** Nodes whose entry has been reached, but whose own cost may still put others before them. */
    private final MinHeap waiting;

    StreetExplorer(StreetGtsp gtsp) {
        this.gtsp = gtsp;
        outward = new PathSearch(gtsp.forward);
        inward = new PathSearch(gtsp.backward);
        waiting = new MinHeap(gtsp.nodeCount());
    }

    @Override
    public long cost(int from, int to) {
        return gtsp.cost(from, to, outward);
    }

    @Override
    public long rowSum(int from) {
        int place = gtsp.exits[from];
        long sum = gtsp.rowSums.get(place) - 1;
        if (sum < 0) {
            long[] distances = outward.distancesFrom(place);
            sum = 0;
            for (int to = 0; to < gtsp.entries.length; to++) {
                sum += gtsp.moveCost(distances[gtsp.entries[to]], to);
            }
            gtsp.rowSums.set(place, sum + 1);
        }
        return sum;
    }

    @Override
    public void successors(int from, Gtsp.Visitor visitor) {
        Adjacency nodes = gtsp.nodesByEntry;
        outward.restart(gtsp.exits[from]);
        waiting.clear();
        while (!waiting.isEmpty() || outward.horizon() != UNREACHED) {
            long distance = outward.horizon();
            if (!waiting.isEmpty() && waiting.minKey() <= distance) {
                long cost = waiting.minKey();
                if (!visitor.visit(waiting.poll(), cost)) {
                    return;
                }
            } else {
                int place = outward.settleNext();
                for (int i = nodes.start(place); i < nodes.end(place); i++) {
                    waiting.put(nodes.item(i), distance + gtsp.ownCosts[nodes.item(i)]);
                }
            }
        }
        visitUnreached(outward.distancesFrom(gtsp.exits[from]), gtsp.entries, visitor);
    }

    @Override
    public void predecessors(int to, Gtsp.Visitor visitor) {
        Adjacency nodes = gtsp.nodesByExit;
        inward.restart(gtsp.entries[to]);
        while (inward.horizon() != UNREACHED) {
            long cost = inward.horizon() + gtsp.ownCosts[to];
            int place = inward.settleNext();
            for (int i = nodes.start(place); i < nodes.end(place); i++) {
                if (!visitor.visit(nodes.item(i), cost)) {
                    return;
                }
            }
        }
        visitUnreached(inward.distancesFrom(gtsp.entries[to]), gtsp.exits, visitor);
    }

    private void visitUnreached(long[] distances, int[] placeOfNode, Gtsp.Visitor visitor) {
        for (int node = 0; node < placeOfNode.length; node++) {
            if (distances[placeOfNode[node]] == UNREACHED && !visitor.visit(node, gtsp.tolls.noPath())) {
                return;
            }
        }
    }
}
