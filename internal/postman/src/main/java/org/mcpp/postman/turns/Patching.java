package org.mcpp.postman.turns;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;
import org.mcpp.graph.Shuffle;

/**
 * Joins the closed walks of a {@link CycleCover} into one. A <em>leg</em> leads from an anchor to the next. The
 * smallest walk and another exchange the ends of two legs, the cheapest pair that short searches find, until one walk
 * is left.
 *
 * <p><b>Complexity.</b> A bounded number of small searches for each walk; they widen only while they find nothing.
 *
 * <p><b>Source.</b> Karp, "A patching algorithm for the nonsymmetric traveling-salesman problem", SIAM Journal on
 * Computing 8 (1979).
 */
final class Patching {
    private static final int[] DIRECT = {};
    private static final int FIRST_SEARCH = 48;
    private static final int LEGS_TRIED = 200;

    private final CircuitGraph graph;
    private final SplittableRandom random;
    private final ReducedPaths forward;
    private final ReducedPaths backward;
    private final int[] next;
    private final int[] previous;
    private final int[][] legs;
    private final long[] legCosts;
    private final DisjointSets walks;
    private final int[] sizes;

    /** The legs from {@code mine} and {@code other} swap their ends. */
    private record Exchange(int mine, int other, long rise, long radius, long searchSize) {}

    private record Walk(int anchor, int size) {}

    private Patching(FeasibleSubgraph subgraph, CycleCover cover, SplittableRandom random) {
        graph = subgraph.graph;
        this.random = random;
        forward = new ReducedPaths(subgraph, cover, true);
        backward = new ReducedPaths(subgraph, cover, false);
        next = new int[graph.nodeCount()];
        previous = new int[next.length];
        Arrays.fill(previous, CircuitGraph.NONE);
        legs = new int[next.length][];
        legCosts = new long[next.length];
        walks = new DisjointSets(next.length);
        sizes = new int[next.length];
    }

    /** Returns the nodes of one closed walk through all anchors, beginning at the first. */
    static int[] join(FeasibleSubgraph subgraph, CycleCover cover, int[] anchors, SplittableRandom random) {
        Patching patching = new Patching(subgraph, cover, random);
        patching.joinAll(cover.walks(), anchors);
        IntList nodes = new IntList();
        int at = anchors[0];
        do {
            nodes.add(at);
            for (int node : patching.legs[at]) {
                nodes.add(node);
            }
            at = patching.next[at];
        } while (at != anchors[0]);
        return nodes.toArray();
    }

    private void joinAll(List<int[]> pieces, int[] anchors) {
        boolean[] unplaced = new boolean[next.length];
        for (int anchor : anchors) {
            unplaced[anchor] = true;
        }
        PriorityQueue<Walk> queue = new PriorityQueue<>(Comparator.comparingInt(Walk::size));
        pieces.forEach(piece -> queue.add(cutIntoLegs(piece, unplaced)));
        for (int left = pieces.size(); left > 1; ) {
            Walk walk = queue.remove();
            int root = walks.find(walk.anchor());
            // The depot's walk waits for the others, since only some of its legs can reach each of them.
            if (sizes[root] == walk.size() && root != walks.find(graph.depot)) {
                Exchange exchange = cheapestExchange(walk);
                int size = walk.size() + sizes[walks.find(exchange.other())];
                apply(exchange);
                sizes[walks.find(root)] = size;
                queue.add(new Walk(root, size));
                left--;
            }
        }
    }

    private Walk cutIntoLegs(int[] nodes, boolean[] unplaced) {
        unplaced[nodes[0]] = false;
        int last = 0;
        int size = 0;
        for (int i = 1; i <= nodes.length; i++) {
            int node = nodes[i % nodes.length];
            if (i == nodes.length || unplaced[node]) {
                unplaced[node] = false;
                connect(nodes[last], node, i == last + 1 ? DIRECT : Arrays.copyOfRange(nodes, last + 1, i), 0);
                last = i;
                size++;
            }
        }
        sizes[walks.find(nodes[0])] = size;
        return new Walk(nodes[0], size);
    }

    private void connect(int from, int to, int[] between, long reducedCost) {
        next[from] = to;
        previous[to] = from;
        legs[from] = between;
        legCosts[from] = reducedCost;
        walks.union(from, to);
    }

    private Exchange cheapestExchange(Walk walk) {
        int[] members = new int[walk.size()];
        for (int i = 0; i < members.length; i++) {
            members[i] = i == 0 ? walk.anchor() : next[members[i - 1]];
        }
        Shuffle.inPlace(members, random);
        int tries = LEGS_TRIED;
        for (long size = FIRST_SEARCH; size < 8L * (FIRST_SEARCH + next.length); size *= 4) {
            Exchange best = null;
            for (int i = 0; i < Math.min(members.length, tries) && (best == null || best.rise() > 0); i++) {
                best = cheaper(best, members[i], size);
            }
            if (best != null) {
                return best;
            }
            tries = Math.max(4, tries / 2);
        }
        throw new IllegalStateException("A closed walk lies apart from its subgraph");
    }

    private @Nullable Exchange cheaper(@Nullable Exchange known, int mine, long searchSize) {
        Exchange best = known;
        long radius = best == null ? Long.MAX_VALUE : best.rise() + legCosts[mine];
        Dijkstra ahead = forward.run(mine, radius, searchSize);
        Dijkstra behind = backward.run(next[mine], radius, searchSize);
        for (int i = 0; i < ahead.reachedCount(); i++) {
            int target = ahead.reached(i);
            int other = previous[target];
            if (other != CircuitGraph.NONE
                    && behind.distance(other) != Dijkstra.UNREACHED
                    && walks.find(other) != walks.find(mine)) {
                long rise = ahead.distance(target) + behind.distance(other) - legCosts[mine] - legCosts[other];
                best = best == null || rise < best.rise() ? new Exchange(mine, other, rise, radius, searchSize) : best;
            }
        }
        return best;
    }

    private void apply(Exchange exchange) {
        int myTarget = next[exchange.mine()];
        int otherTarget = next[exchange.other()];
        Dijkstra ahead = forward.run(exchange.mine(), exchange.radius(), exchange.searchSize());
        Dijkstra behind = backward.run(myTarget, exchange.radius(), exchange.searchSize());
        connect(exchange.mine(), otherTarget, forward.between(otherTarget), ahead.distance(otherTarget));
        connect(exchange.other(), myTarget, backward.between(exchange.other()), behind.distance(exchange.other()));
    }
}
