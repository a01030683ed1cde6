package org.mcpp.postman;

import org.mcpp.graph.Adjacency;
import org.mcpp.graph.MinHeap;
import org.mcpp.model.Arcs;

/**
 * Reduced costs under node potentials, and the lower bound that they prove.
 *
 * <p>Potentials cancel along a closed walk, so it costs the same under reduced costs, and these are never negative.
 * Its passes beyond the required ones make every degree even, so they hold a T-join. Hence the required links at their
 * cheaper reduced cost, plus a lightest T-join, bound every solution. The sums are whole numbers, so the bound is exact
 * however the potentials were found.
 */
public final class Prices {
    private final PostmanGraph streets;
    private final long scale;
    private final long[] weights;
    private long required;

    /** Takes potentials that are {@code scale} times finer than costs, and lowers those that leave an arc a gain. */
    Prices(PostmanGraph streets, Stages stages, long[] rawPotentials, long scale) {
        this.streets = streets;
        this.scale = scale;
        long[] potentials = rawPotentials.clone();
        mend(potentials);
        stages.separate(potentials, scale);
        weights = new long[streets.linkCount()];
        for (int link = 0; link < weights.length; link++) {
            long least = reducedCost(Arcs.forward(link), potentials);
            if (streets.isTwoWay(link)) {
                least = Math.min(least, reducedCost(Arcs.backward(link), potentials));
            }
            required += streets.isRequired(link) ? least : 0;
            weights[link] = streets.duty(link) == Duty.ONCE ? TJoin.EXCLUDED : least;
        }
    }

    private long reducedCost(int arc, long[] potentials) {
        return scale * streets.cost(arc) + potentials[streets.tail(arc)] - potentials[streets.head(arc)];
    }

    /** Dijkstra's algorithm, with the potentials as first distances. */
    private void mend(long[] potentials) {
        MinHeap heap = new MinHeap(potentials.length);
        for (int arc = 0; arc < streets.arcCount(); arc++) {
            lowerHead(arc, potentials, heap);
        }
        Adjacency incident = streets.incident();
        while (!heap.isEmpty()) {
            int node = heap.poll();
            for (int slot = incident.start(node); slot < incident.end(node); slot++) {
                lowerHead(incident.item(slot), potentials, heap);
            }
        }
    }

    private void lowerHead(int arc, long[] potentials, MinHeap heap) {
        long gain = streets.isRepeatable(arc) ? -reducedCost(arc, potentials) : 0;
        if (gain > 0) {
            potentials[streets.head(arc)] -= gain;
            heap.put(streets.head(arc), potentials[streets.head(arc)]);
        }
    }

    /** Returns a new array with the price of one more pass over each link; negative where there can be none. */
    public long[] weights() {
        return weights.clone();
    }

    /** Returns the bound in cost units, given a T-join of the required links that is lightest under these prices. */
    long bound(boolean[] join) {
        long sum = required;
        for (int link = 0; link < join.length; link++) {
            sum += join[link] ? weights[link] : 0;
        }
        long step = streets.costStep();
        return Math.max(0, -Math.floorDiv(-sum, scale * step) * step);
    }
}
