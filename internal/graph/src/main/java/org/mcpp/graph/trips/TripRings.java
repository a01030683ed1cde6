package org.mcpp.graph.trips;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.model.Arcs;

/**
 * Counts the trips that must cross each distance from the places where vehicles load.
 *
 * <p><b>Contract.</b> What lies beyond a radius falls into <em>regions</em> that no path joins out there, and each
 * region's demand forces some crossings of its edge. Where those exceed the passes that serve links there, the band
 * of radii in which the region stays the same is a <em>ring</em>. Any plan pays at least {@link #cost} within the
 * rings. Outside them it pays what it would if each link were cheaper by its {@link #lengthInRings}, so a bound for
 * that problem without capacity can be added.
 *
 * <p><b>Complexity.</b> O(m log m) for m links.
 *
 * <p><b>Source.</b> The rings' widths are multipliers for the capacity cuts of Belenguer and Benavent, "A cutting plane
 * algorithm for the capacitated arc routing problem", Computers and Operations Research 30 (2003).
 */
public final class TripRings {
    private final TripNetwork trips;
    private final long[] distances;
    private final DisjointSets pieces;

    // Each node, the farthest first, makes a region of itself and the regions that it touches. A region has its number.
    private final IntList order = new IntList();
    private final Region[] regions;
    private final int[] regionOfPiece;
    private final int[] parents;
    private final long[] widths;
    private final long[] depths;
    private long cost;

    private record Region(boolean hasWork, long demand, boolean hasDepot, long servedCrossings) {
        Region plus(Region other) {
            return new Region(
                    hasWork || other.hasWork,
                    demand + other.demand,
                    hasDepot || other.hasDepot,
                    servedCrossings + other.servedCrossings);
        }
    }

    public TripRings(TripNetwork trips) {
        this.trips = trips;
        int count = trips.nodeCount();
        Dijkstra search = new Dijkstra(WeightedGraph.forward(trips, this::leastCost))
                .from(IntStream.range(0, count).filter(trips::isSource).toArray());
        for (int node = search.settleNext(); node != Dijkstra.NONE; node = search.settleNext()) {
            order.add(node);
        }
        order.reverse();
        distances = search.distances();
        pieces = new DisjointSets(count);
        regions = new Region[count];
        regionOfPiece = new int[count];
        Arrays.fill(regionOfPiece, -1);
        parents = regionOfPiece.clone();
        widths = new long[count];
        Arrays.stream(order.toArray()).forEach(this::add);
        depths = new long[count];
        for (int i = order.size() - 1; i >= 0; i--) {
            int node = order.get(i);
            depths[node] = parents[node] < 0 ? 0 : depths[parents[node]] + widths[node];
        }
    }

    private long leastCost(int arc) {
        long there = trips.cost(arc);
        long back = trips.cost(Arcs.reverse(arc));
        return there < 0 || back < 0 ? Math.max(there, back) : Math.min(there, back);
    }

    private void add(int node) {
        Region region = new Region(trips.isRequired(node), trips.nodeDemand(node), node == trips.depot, 0);
        for (int arc : trips.incident().items(node)) {
            int link = Arcs.link(arc);
            int far = trips.head(arc);
            if (regionOfPiece[far] < 0) {
                int crossings = far == node ? 0 : trips.services(link);
                long demand = far == node && !Arcs.isForward(arc) ? 0 : trips.linkDemand(link);
                region = region.plus(new Region(trips.services(link) > 0, demand, false, crossings));
                continue;
            }
            region = region.plus(new Region(false, 0, false, -trips.services(link)));
            int outer = regionOfPiece[pieces.find(far)];
            if (pieces.union(node, far)) {
                close(outer, node);
                region = region.plus(regions[outer]);
            }
        }
        regions[node] = region;
        regionOfPiece[node] = node;
        regionOfPiece[pieces.find(node)] = node;
    }

    /** A region with a width lies at some distance from every refill, so it holds none. */
    private void close(int node, int parent) {
        Region region = regions[node];
        long crossings = 2 * trips.entries(region.hasWork, region.demand, region.hasDepot, false);
        parents[node] = parent;
        if (crossings > region.servedCrossings) {
            widths[node] = distances[node] - distances[parent];
            cost = Math.addExact(cost, Math.multiplyExact(crossings, widths[node]));
        }
    }

    /** Returns what any plan pays within the rings. */
    public long cost() {
        return cost;
    }

    /** Returns how much of a link lies within rings. That is at most its cost, either way. */
    public long lengthInRings(int link) {
        int arc = Arcs.forward(link);
        return leastCost(arc) < 0 ? 0 : Math.abs(depths[trips.tail(arc)] - depths[trips.head(arc)]);
    }

    /** Returns the nodes of the region beyond each ring. Most differ little from the one before. */
    public List<BitSet> regions() {
        Adjacency children = new Adjacency(parents.length, parents.length, node -> parents[node]);
        BitSet[] members = new BitSet[parents.length];
        IntList pending = new IntList();
        for (int node : order.toArray()) {
            members[node] = new BitSet();
            members[node].set(node);
            Arrays.stream(children.items(node)).forEach(child -> members[node].or(members[child]));
            if (parents[node] < 0) {
                pending.add(node);
            }
        }
        List<BitSet> found = new ArrayList<>();
        while (!pending.isEmpty()) {
            int node = pending.removeLast();
            if (widths[node] > 0) {
                found.add(members[node]);
            }
            Arrays.stream(children.items(node)).forEach(pending::add);
        }
        return found;
    }
}
