package org.mcpp.solver.exact.capacity;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.trips.TripNetwork;
import org.mcpp.model.Arcs;

/**
 * A set of nodes that changes one node at a time, and knows how often its edge must be crossed. That is twice the
 * entries that either side needs, and at least the services on the edge, rounded up to an even number.
 *
 * <p><b>Complexity.</b> A change takes time in the node's links.
 */
final class NodeSet {
    private final TripNetwork trips;
    private final Adjacency incident;
    private final int[] services;
    private final long[] demands;
    private final long[] keys;
    private final BitSet inside = new BitSet();
    private final BitSet edge = new BitSet();

    // Each of these sums is kept for what has no end in the set, one end, and both ends.
    private final long[] demandByEnds = new long[3];
    private final int[] workByEnds = new int[3];
    private final int allRefills;
    private int refills;
    private long key;
    private double[] passes;
    private double crossings;

    NodeSet(TripNetwork trips) {
        this.trips = trips;
        incident = trips.incident();
        services = IntStream.range(0, trips.linkCount()).map(trips::services).toArray();
        demands = IntStream.range(0, trips.linkCount())
                .mapToLong(trips::linkDemand)
                .toArray();
        keys = new SplittableRandom(1).longs(trips.nodeCount()).toArray();
        passes = new double[trips.linkCount()];
        demandByEnds[0] = Arrays.stream(demands).sum()
                + nodes().mapToLong(trips::nodeDemand).sum();
        workByEnds[0] = Arrays.stream(services).sum()
                + (int) nodes().filter(trips::isRequired).count();
        allRefills = (int) nodes().filter(trips::isRefill).count();
    }

    private IntStream nodes() {
        return IntStream.range(0, trips.nodeCount());
    }

    /** From now on measures the edge by these passes over each link. */
    void measure(double[] passesOfLinks) {
        passes = passesOfLinks;
        crossings = edge.stream().mapToDouble(link -> passesOfLinks[link]).sum();
    }

    void moveTo(BitSet nodes) {
        BitSet changes = (BitSet) nodes.clone();
        changes.xor(inside);
        changes.stream().forEach(this::toggle);
    }

    void toggle(int node) {
        int step = inside.get(node) ? -1 : 1;
        int own = inside.get(node) ? 1 : 0;
        for (int slot = incident.start(node); slot < incident.end(node); slot++) {
            int arc = incident.item(slot);
            int link = Arcs.link(arc);
            int far = trips.head(arc);
            if (far != node) {
                int ends = own + (inside.get(far) ? 1 : 0);
                shift(ends, ends + step, demands[link], services[link]);
                crossings += ends == 1 ? -passes[link] : passes[link];
                edge.flip(link);
            } else if (Arcs.isForward(arc)) {
                shift(2 * own, 2 - 2 * own, demands[link], services[link]);
            }
        }
        shift(2 * own, 2 - 2 * own, trips.nodeDemand(node), trips.isRequired(node) ? 1 : 0);
        refills += trips.isRefill(node) ? step : 0;
        key ^= keys[node];
        inside.flip(node);
    }

    private void shift(int from, int to, long demand, int work) {
        demandByEnds[from] -= demand;
        demandByEnds[to] += demand;
        workByEnds[from] -= work;
        workByEnds[to] += work;
    }

    boolean contains(int node) {
        return inside.get(node);
    }

    /** Returns a number that tells sets apart, all but surely. */
    long key() {
        return key;
    }

    /** Returns the arcs that leave the set, open or not. */
    int[] exits() {
        return edge.stream()
                .map(link -> contains(trips.tail(Arcs.forward(link))) ? Arcs.forward(link) : Arcs.backward(link))
                .toArray();
    }

    TripCut cut() {
        return new TripCut((BitSet) inside.clone(), exits(), crossingsNeeded());
    }

    private long crossingsNeeded() {
        boolean hasDepot = inside.get(trips.depot);
        long entries = Math.max(entries(2, hasDepot, refills > 0), entries(0, !hasDepot, refills < allRefills));
        return Math.max(2 * entries, workByEnds[1] + workByEnds[1] % 2);
    }

    private long entries(int side, boolean hasDepot, boolean hasRefill) {
        return trips.entries(
                workByEnds[side] + workByEnds[1] > 0, demandByEnds[side] + demandByEnds[1], hasDepot, hasRefill);
    }

    /** Returns by how much the measured passes fall short of the crossings needed. */
    double shortfall() {
        return crossingsNeeded() - crossings;
    }
}
