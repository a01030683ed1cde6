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
 * The few nodes with so many edges that no short search can afford to pass them. The cheapest, or the fastest, paths to
 * and from each are found once. Any such path then either runs through a hub, or is found by a search that stops at
 * them all. Safe to share between threads.
 */
public final class Hubs {
    private static final int LEAST_EDGES = 64;
    private static final int MOST_HUBS = 16;

    private static final int AROUND = -1;

    private final FleetModel model;
    private final boolean fastest;
    private final PathTree[] toHub;
    private final PathTree[] fromHub;
    private final WeightedGraph withoutHubs;

    Hubs(FleetModel model, WeightedGraph whole, boolean fastest) {
        this.fastest = fastest;
        this.model = model;
        MoveGraph graph = model.graph;
        IntStream large = IntStream.range(0, graph.source())
                .filter(node -> graph.leaving().size(node) >= LEAST_EDGES);
        BitSet hubs = new BitSet();
        Arrays.stream(sorted(large, node -> -graph.leaving().size(node)))
                .limit(MOST_HUBS)
                .forEach(hubs::set);
        toHub = hubs.stream()
                .mapToObj(hub -> model.pathsBackward(fastest).growFrom(hub))
                .toArray(PathTree[]::new);
        fromHub = hubs.stream()
                .mapToObj(hub -> model.paths(fastest).growFrom(hub))
                .toArray(PathTree[]::new);
        Weighting first =
                edge -> hubs.get(graph.tail(edge)) ? Weighting.EXCLUDED : fastest ? graph.time(edge) : graph.cost(edge);
        withoutHubs = hubs.isEmpty()
                ? whole
                : model.timeIsCost
                        ? WeightedGraph.forward(graph, first)
                        : WeightedGraph.forward(graph, first, fastest ? graph::cost : graph::time);
    }

    public boolean exist() {
        return toHub.length > 0;
    }

    /** Returns a new search for the paths that go on from no hub. */
    public PathTree pathsAround() {
        return new PathTree(model.graph, withoutHubs, fastest, !model.timeIsCost);
    }

    /** Returns the cost of the cheapest path through a hub, which may be infinite. */
    public long costThrough(int from, int to) {
        long least = INFINITE;
        for (int hub = 0; hub < toHub.length; hub++) {
            least = Math.min(least, toHub[hub].cost(from) + fromHub[hub].cost(to));
        }
        return least;
    }

    /**
     * The best path between two nodes, whose cost and time may be infinite.
     *
     * @param hub the number of the hub that it passes, if it passes any
     */
    public record Path(long cost, long time, int hub) {}

    /** Returns the best path of all, given a search from {@link #pathsAround()}. The other measure breaks ties. */
    public Path between(PathTree around, int from, int to) {
        Path best = new Path(INFINITE, INFINITE, AROUND);
        for (int hub = 0; hub < toHub.length; hub++) {
            long cost = toHub[hub].cost(from) + fromHub[hub].cost(to);
            best = better(best, new Path(cost, timeOf(cost, toHub[hub].time(from) + fromHub[hub].time(to)), hub));
        }
        around.search.from(from).settle(to, weight(best) + 1);
        return better(best, new Path(around.cost(to), timeOf(around.cost(to), around.time(to)), AROUND));
    }

    private long timeOf(long cost, long time) {
        return model.timeIsCost ? cost : time;
    }

    private long weight(Path path) {
        return fastest ? path.time() : path.cost();
    }

    private Path better(Path one, Path other) {
        boolean winsTie = weight(other) == weight(one) && other.cost() + other.time() < one.cost() + one.time();
        return weight(other) < weight(one) || winsTie ? other : one;
    }

    /** Returns the arcs of that path, which must exist, from the last to the first. */
    public IntList arcsBackward(PathTree around, int from, int to) {
        int hub = between(around, from, to).hub();
        if (hub == AROUND) {
            return around.arcsFrom(to);
        }
        IntList arcs = fromHub[hub].arcsFrom(to);
        for (IntList wayIn = toHub[hub].arcsFrom(from); !wayIn.isEmpty(); ) {
            arcs.add(wayIn.removeLast());
        }
        return arcs;
    }
}
