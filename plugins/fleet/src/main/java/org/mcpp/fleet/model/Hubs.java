package org.mcpp.fleet.model;

import static org.mcpp.fleet.model.FleetModel.INFINITE;
import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.mcpp.graph.IntList;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.graph.Weighting;
import org.mcpp.graph.moves.MoveGraph;

/**
 * The few nodes with so many edges that no short search can afford to pass them. The cheapest paths to and from each
 * are found once. Any cheapest path then either runs through a hub, or is found by a search that stops at them all.
 * There are none under time windows. Safe to share between threads.
 */
public final class Hubs {
    private static final int LEAST_EDGES = 64;
    private static final int MOST_HUBS = 16;

    private final FleetModel model;
    private final PathTree[] toHub;
    private final PathTree[] fromHub;
    private final WeightedGraph withoutHubs;

    Hubs(FleetModel model, WeightedGraph byCost) {
        this.model = model;
        MoveGraph graph = model.graph;
        IntStream large = IntStream.range(0, model.hasClock ? 0 : graph.source())
                .filter(node -> graph.leaving().size(node) >= LEAST_EDGES);
        BitSet hubs = new BitSet();
        Arrays.stream(sorted(large, node -> -graph.leaving().size(node)))
                .limit(MOST_HUBS)
                .forEach(hubs::set);
        toHub = hubs.stream()
                .mapToObj(hub -> model.pathsBackward(false).growFrom(hub))
                .toArray(PathTree[]::new);
        fromHub =
                hubs.stream().mapToObj(hub -> model.paths(false).growFrom(hub)).toArray(PathTree[]::new);
        withoutHubs = hubs.isEmpty()
                ? byCost
                : WeightedGraph.forward(
                        graph, edge -> hubs.get(graph.tail(edge)) ? Weighting.EXCLUDED : graph.cost(edge));
    }

    public boolean exist() {
        return toHub.length > 0;
    }

    /** Returns a new search for the costs of the cheapest paths that go on from no hub. */
    public PathTree pathsAround() {
        return new PathTree(model.graph, withoutHubs, false, false);
    }

    /** Returns the cost of the cheapest path through a hub, which may be infinite. */
    public long costThrough(int from, int to) {
        long least = INFINITE;
        for (int hub = 0; hub < toHub.length; hub++) {
            least = Math.min(least, toHub[hub].cost(from) + fromHub[hub].cost(to));
        }
        return least;
    }

    /** Returns the cost of the cheapest path of all, given a search from {@link #pathsAround()}. */
    public long cost(PathTree around, int from, int to) {
        long through = costThrough(from, to);
        return around.search.from(from).settle(to, through) ? around.cost(to) : through;
    }

    /** Returns the arcs of that path, which must exist, from the last to the first. */
    public IntList arcsBackward(PathTree around, int from, int to) {
        long cost = cost(around, from, to);
        if (around.search.isSettled(to)) {
            return around.arcsFrom(to);
        }
        int hub = 0;
        while (toHub[hub].cost(from) + fromHub[hub].cost(to) > cost) {
            hub++;
        }
        IntList arcs = fromHub[hub].arcsFrom(to);
        for (IntList wayIn = toHub[hub].arcsFrom(from); !wayIn.isEmpty(); ) {
            arcs.add(wayIn.removeLast());
        }
        return arcs;
    }
}
