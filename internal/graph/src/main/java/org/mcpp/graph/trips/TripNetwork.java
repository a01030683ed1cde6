package org.mcpp.graph.trips;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Digraph;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.vehicles.VehicleLimits;

/**
 * A capacitated problem as its bounds see it: closed walks from one depot, with no turn rules and no limit but the
 * load.
 *
 * <p><b>Contract.</b> Every plan is such a set of walks, at no more than its cost. The nodes are the junctions and then
 * the {@link #depot}, which takes the place of every junction where a vehicle starts or ends. The edges are the arcs,
 * closed ones included. If a route may end anywhere, a free one-way link from each junction to the depot follows.
 */
public final class TripNetwork implements Digraph {
    /** Stands for a supply that never runs out. It exceeds all demands together, and two of them can be added. */
    private static final long ENDLESS = Long.MAX_VALUE / 2;

    public final int depot;

    private final Problem problem;
    private final Network network;
    private final int[] tails;
    private final Adjacency incident;
    private final long[] nodeDemands;
    private final BitSet requiredNodes = new BitSet();
    private final BitSet refills = new BitSet();
    private final long capacity;
    private final long firstLoads;

    public TripNetwork(Problem problem) {
        this.problem = problem;
        network = problem.network();
        depot = network.junctionCount();
        int[] nodes = IntStream.range(0, depot).toArray();
        long largest = 1;
        long carried = 0;
        for (VehicleLimits kind : problem.vehicles()) {
            nodes[kind.start()] = depot;
            nodes[kind.end() == Problem.ANYWHERE ? kind.start() : kind.end()] = depot;
            long load = Math.min(ENDLESS, kind.capacity().orElse(ENDLESS));
            int count = kind.count().orElse(0);
            largest = Math.max(largest, load);
            carried = Math.min(ENDLESS, carried + (count > 0 && load < ENDLESS / count ? load * count : ENDLESS));
        }
        capacity = largest;
        firstLoads = carried;
        boolean freeEnd = problem.vehicles().stream().anyMatch(kind -> kind.end() == Problem.ANYWHERE);
        tails = new int[network.arcCount() + (freeEnd ? 2 * depot : 0)];
        for (int arc = 0; arc < tails.length; arc++) {
            int added = arc - network.arcCount();
            tails[arc] = added < 0 ? nodes[network.tail(arc)] : Arcs.isForward(arc) ? nodes[Arcs.link(added)] : depot;
        }
        incident = new Adjacency(depot + 1, tails.length, arc -> isUsable(Arcs.link(arc)) ? tails[arc] : -1);
        nodeDemands = new long[depot + 1];
        for (int junction = 0; junction < depot; junction++) {
            if (problem.isJunctionRequired(junction)) {
                requiredNodes.set(nodes[junction]);
                nodeDemands[nodes[junction]] += problem.loads().junctionDemand(junction);
            }
        }
        problem.loads().refills().forEach(junction -> refills.set(nodes[junction]));
    }

    /** Tells whether a problem has a capacity, a start for each vehicle, and no feature that is unknown here. */
    public static boolean models(Problem problem) {
        return problem.features().contains(Feature.CAPACITY)
                && EnumSet.range(Feature.ONE_WAY_LINKS, Feature.CHOSEN_GOAL).containsAll(problem.features())
                && problem.vehicles().stream().noneMatch(kind -> kind.start() == Problem.ANYWHERE);
    }

    private boolean isUsable(int link) {
        return cost(Arcs.forward(link)) != Network.CLOSED || cost(Arcs.backward(link)) != Network.CLOSED;
    }

    @Override
    public int nodeCount() {
        return depot + 1;
    }

    @Override
    public int edgeCount() {
        return tails.length;
    }

    public int linkCount() {
        return tails.length / 2;
    }

    @Override
    public int tail(int arc) {
        return tails[arc];
    }

    @Override
    public int head(int arc) {
        return tails[Arcs.reverse(arc)];
    }

    /** Returns the arcs that leave each node, open or not, of the links that are open in some direction. */
    public Adjacency incident() {
        return incident;
    }

    /** Returns an arc's cost, or {@link Network#CLOSED}. */
    public long cost(int arc) {
        if (arc < network.arcCount()) {
            return network.cost(arc);
        }
        return Arcs.isForward(arc) ? 0 : Network.CLOSED;
    }

    /** Returns how often a link is served: 0, 1, or 2 if that is once each way. */
    public int services(int link) {
        if (link >= network.linkCount() || !problem.isRequired(link)) {
            return 0;
        }
        return problem.needsBothDirections(link) ? 2 : 1;
    }

    /** Tells whether this very arc must be served, and not just it or its reverse. */
    public boolean mustServe(int arc) {
        int services = services(Arcs.link(arc));
        return services > 0 && problem.canServe(arc) && (services == 2 || !problem.canServe(Arcs.reverse(arc)));
    }

    /** Returns the demand of all services of a link. */
    public long linkDemand(int link) {
        int services = services(link);
        return services == 0 ? 0 : services * problem.loads().linkDemand(link);
    }

    public long nodeDemand(int node) {
        return nodeDemands[node];
    }

    public boolean isRequired(int node) {
        return requiredNodes.get(node);
    }

    public boolean isRefill(int node) {
        return refills.get(node);
    }

    /** Tells whether trips begin at a node without limit. If they do so nowhere, that is said of the depot. */
    public boolean isSource(int node) {
        return refills.get(node) || (node == depot && (firstLoads == ENDLESS || refills.isEmpty()));
    }

    /** Returns the capacity of the largest vehicle. */
    public long capacity() {
        return capacity;
    }

    /**
     * Returns how often vehicles must enter a set of nodes, and so leave it too. The set's work is that of its nodes
     * and of the links with an end in it. Each entry brings at most one load, beyond those that start or are taken
     * inside.
     */
    public long entries(boolean hasWork, long demand, boolean hasDepot, boolean hasRefill) {
        long lacking = hasRefill ? 0 : Math.max(0, demand - (hasDepot ? firstLoads : 0));
        return Math.max(hasWork && !hasDepot ? 1 : 0, (lacking + capacity - 1) / capacity);
    }
}
