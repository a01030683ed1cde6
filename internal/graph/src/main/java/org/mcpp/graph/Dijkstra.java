package org.mcpp.graph;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * Shortest paths from some sources, one node at a time, so that the caller decides when to stop and can go on later.
 *
 * <p><b>Contract.</b> A node is <em>reached</em> once some path to it is known, and <em>settled</em> once that path is
 * a shortest. Equal searches find equal paths. An instance serves any number of searches, on one thread.
 *
 * <p><b>Complexity.</b> O(m log n) for the m edges and n nodes that a search reaches, whatever the graph's size.
 *
 * <p><b>Source.</b> Dijkstra, "A note on two problems in connexion with graphs", Numerische Mathematik 1 (1959). With
 * a potential it is A*: Hart, Nilsson and Raphael, IEEE Transactions on Systems Science and Cybernetics 4 (1968).
 */
public final class Dijkstra {
    /** The distance of a node to which no path is known. */
    public static final long UNREACHED = Long.MAX_VALUE;

    /** No node, or no edge. */
    public static final int NONE = -1;

    private final WeightedGraph graph;
    private final Frontier open;
    private final IntList reached = new IntList();
    private final long[] distances;
    private final long[] secondDistances;
    private final int[] parentSlots;
    private final boolean[] settled;
    private @Nullable IntToLongFunction potential;
    private int onlySource = NONE;
    private long effort;

    public Dijkstra(WeightedGraph graph) {
        this.graph = graph;
        open = new Frontier(graph.nodeCount());
        distances = new long[graph.nodeCount()];
        Arrays.fill(distances, UNREACHED);
        secondDistances = new long[graph.secondWeights == null ? 0 : distances.length];
        parentSlots = new int[distances.length];
        settled = new boolean[distances.length];
    }

    /** Begins a new search from some nodes, perhaps none as yet. */
    public Dijkstra from(int... sources) {
        while (!reached.isEmpty()) {
            int node = reached.removeLast();
            distances[node] = UNREACHED;
            settled[node] = false;
        }
        open.clear();
        potential = null;
        for (int source : sources) {
            addSource(source, 0);
        }
        onlySource = sources.length == 1 ? sources[0] : NONE;
        return this;
    }

    /** Goes on with the present search if it is a plain one from just this node, and begins that one otherwise. */
    public Dijkstra resumeFrom(int source) {
        return source == onlySource ? this : from(source);
    }

    /** Adds a source with a first distance, which may be negative. Call it before any node is settled. */
    public void addSource(int node, long distance) {
        onlySource = NONE;
        if (distance < distances[node]) {
            reach(node, distance, 0, NONE);
        }
    }

    /**
     * Turns a new search from one source into A*. Of several shortest paths it may find another than a plain search.
     *
     * @param toGoal a lower bound on a node's distance to the goal, which falls along no edge by more than its weight
     */
    public Dijkstra guidedBy(IntToLongFunction toGoal) {
        potential = toGoal;
        onlySource = NONE;
        return this;
    }

    /** Returns the distance, plus any potential, of the next node to be settled, or {@link #UNREACHED}. */
    public long radius() {
        return open.isEmpty() ? UNREACHED : open.minKey();
    }

    /** Settles and returns the nearest node that is left, or {@link #NONE}. */
    public int settleNext() {
        if (open.isEmpty()) {
            return NONE;
        }
        int node = open.poll();
        settled[node] = true;
        effort++;
        long distance = distances[node];
        long[] seconds = graph.secondWeights;
        for (int slot = graph.edges.start(node), end = graph.edges.end(node); slot < end; slot++) {
            int next = graph.farEnds[slot];
            long through = distance + graph.weights[slot];
            if (through <= distances[next] && !settled[next]) {
                long second = seconds == null ? 0 : secondDistances[node] + seconds[slot];
                if (through < distances[next] || (seconds != null && second < secondDistances[next])) {
                    reach(next, through, second, slot);
                }
            }
        }
        return node;
    }

    private void reach(int node, long distance, long second, int slot) {
        if (distances[node] == UNREACHED) {
            reached.add(node);
        }
        distances[node] = distance;
        if (secondDistances.length > 0) {
            secondDistances[node] = second;
        }
        parentSlots[node] = slot;
        open.put(node, potential == null ? distance : distance + potential.applyAsLong(node));
    }

    /** Goes on until a node is settled, and tells whether it is; if not, it is out of reach. */
    public boolean settle(int target) {
        return settle(target, UNREACHED);
    }

    /** Does the same, but gives up when the node's distance is known to be the limit or more. */
    public boolean settle(int target, long limit) {
        while (!settled[target] && radius() < limit) {
            settleNext();
        }
        return settled[target];
    }

    /**
     * Tells whether a path to a node weighs less than a limit. It says no once its {@link #effort} has reached a limit
     * too, and so may miss such a path. Not for a guided search.
     */
    public boolean findsPathBelow(int target, long limit, long effortLimit) {
        while (distances[target] >= limit && radius() < limit && effort < effortLimit) {
            settleNext();
        }
        return distances[target] < limit;
    }

    /** Settles all nodes that can be reached. */
    public Dijkstra settleAll() {
        while (!open.isEmpty()) {
            settleNext();
        }
        return this;
    }

    /**
     * Returns a node's shortest distance, or {@link #UNREACHED}. It searches only until no path can be shorter, which
     * may be before the node is settled. Not for a guided search.
     */
    public long distanceTo(int target) {
        while (radius() < distances[target]) {
            settleNext();
        }
        return distances[target];
    }

    public boolean isSettled(int node) {
        return settled[node];
    }

    /** Returns the weight of the best path to a node so far, or {@link #UNREACHED}. */
    public long distance(int node) {
        return distances[node];
    }

    /** Returns a new array with every node's {@link #distance}. */
    public long[] distances() {
        return distances.clone();
    }

    /** Returns the second weight of the path to a reached node, in a graph that has such weights. */
    public long secondDistance(int node) {
        return secondDistances[node];
    }

    /** Returns the edge by which a node was reached, or {@link #NONE} for a source. */
    public int parentEdge(int node) {
        return parentSlots[node] == NONE ? NONE : graph.edges.item(parentSlots[node]);
    }

    /** Visits the edges of the path to a reached node, beginning at that node, and returns the path's source. */
    public int traceBack(int node, IntConsumer visitor) {
        int at = node;
        for (int edge = parentEdge(at); edge != NONE; edge = parentEdge(at)) {
            visitor.accept(edge);
            at = graph.nearEnd(edge);
        }
        return at;
    }

    /** Returns how many nodes this search has reached. */
    public int reachedCount() {
        return reached.size();
    }

    /** Returns one of the reached nodes, which are numbered in the order in which they were found. */
    public int reached(int index) {
        return reached.get(index);
    }

    /** Returns how many nodes all searches so far have settled: a measure of work that does not depend on the clock. */
    public long effort() {
        return effort;
    }
}
