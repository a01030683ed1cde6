package org.mcpp.postman;

import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.graph.Weighting;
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
        long[] potentials = mended(rawPotentials);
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

    /** The mended potentials are the distances when each node is a source at its own potential. */
    private long[] mended(long[] potentials) {
        Dijkstra search = new Dijkstra(WeightedGraph.forward(
                streets, arc -> streets.isRepeatable(arc) ? scale * streets.cost(arc) : Weighting.EXCLUDED));
        for (int node = 0; node < potentials.length; node++) {
            search.addSource(node, potentials[node]);
        }
        return search.settleAll().distances();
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
