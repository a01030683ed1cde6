package org.mcpp.postman;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Digraph;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;

/**
 * The one problem that the solvers work on: a cheapest closed walk that does its {@link Duty} to every link and visits
 * the required nodes. Every link is open forward. Immutable.
 *
 * <p>A solution is an array of <em>passes</em>, one count for each arc. Their order follows from an Euler tour.
 */
public final class PostmanGraph implements Digraph, WalkProblem {
    final int[] tails;

    private final long[] costs;
    private final Duty[] duties;
    private final boolean[] work;
    private final Adjacency incident;
    private final int pieceCount;

    private PostmanGraph(Builder builder) {
        tails = Arrays.copyOf(builder.tails, 2 * builder.linkCount);
        costs = Arrays.copyOf(builder.costs, 2 * builder.linkCount);
        duties = Arrays.copyOf(builder.duties, builder.linkCount);
        work = builder.requiredNodes.clone();
        for (int arc = 0; arc < tails.length; arc++) {
            work[tails[arc]] |= isRequired(Arcs.link(arc));
        }
        incident = new Adjacency(work.length, tails.length, arc -> tails[arc]);
        pieceCount = countPieces(link -> false);
    }

    /** Collects links. */
    public static final class Builder {
        private final int[] tails;
        private final long[] costs;
        private final Duty[] duties;
        private final boolean[] requiredNodes;
        private int linkCount;

        public Builder(int nodeCount, int linkLimit) {
            tails = new int[2 * linkLimit];
            costs = new long[2 * linkLimit];
            duties = new Duty[linkLimit];
            requiredNodes = new boolean[nodeCount];
        }

        /** Adds a link and returns its index. Only the backward cost may be {@link Network#CLOSED}. */
        public int add(int from, int to, long forwardCost, long backwardCost, Duty duty) {
            tails[Arcs.forward(linkCount)] = from;
            tails[Arcs.backward(linkCount)] = to;
            costs[Arcs.forward(linkCount)] = forwardCost;
            costs[Arcs.backward(linkCount)] = backwardCost;
            duties[linkCount] = duty;
            return linkCount++;
        }

        public void require(int node) {
            requiredNodes[node] = true;
        }

        public PostmanGraph build() {
            return new PostmanGraph(this);
        }
    }

    @Override
    public int nodeCount() {
        return work.length;
    }

    public int linkCount() {
        return duties.length;
    }

    /** Returns the number of arcs, which are the edges of this graph. */
    @Override
    public int edgeCount() {
        return tails.length;
    }

    public int arcCount() {
        return tails.length;
    }

    @Override
    public int tail(int arc) {
        return tails[arc];
    }

    @Override
    public int head(int arc) {
        return tails[Arcs.reverse(arc)];
    }

    /** Returns an arc's cost, or {@link Network#CLOSED}. */
    public long cost(int arc) {
        return costs[arc];
    }

    public boolean isTwoWay(int link) {
        return costs[Arcs.backward(link)] != Network.CLOSED;
    }

    /** Tells whether an arc may be travelled any number of times. */
    public boolean isRepeatable(int arc) {
        return costs[arc] != Network.CLOSED && duties[Arcs.link(arc)] != Duty.ONCE;
    }

    /** Tells whether a link joins neighbours. The free links of an open route, and those travelled once, do not. */
    public boolean isLocal(int link) {
        int forward = Arcs.forward(link);
        boolean free = duties[link] == Duty.OPTIONAL && costs[forward] == 0 && !isTwoWay(link);
        return duties[link] != Duty.ONCE && !free;
    }

    public Duty duty(int link) {
        return duties[link];
    }

    public boolean isRequired(int link) {
        return duties[link] != Duty.OPTIONAL;
    }

    /** Tells whether every solution visits a node, for its own sake or for a link's. */
    public boolean hasWork(int node) {
        return work[node];
    }

    /** Returns the arcs that leave each node, closed ones too. */
    public Adjacency incident() {
        return incident;
    }

    /** Tells whether the work lies in several pieces, which a solution must join. */
    public boolean isScattered() {
        return pieceCount > 1;
    }

    /** Returns the pieces that the required links form together with some more. */
    public DisjointSets pieces(IntPredicate alsoJoins) {
        DisjointSets pieces = new DisjointSets(nodeCount());
        for (int link = 0; link < linkCount(); link++) {
            if (isRequired(link) || alsoJoins.test(link)) {
                pieces.union(tails[Arcs.forward(link)], tails[Arcs.backward(link)]);
            }
        }
        return pieces;
    }

    /** Tells whether passes join all the work in one piece. */
    public boolean isJoinedBy(int[] passes) {
        return !isScattered() || countPieces(link -> total(passes, link) > 0) == 1;
    }

    private int countPieces(IntPredicate alsoJoins) {
        DisjointSets pieces = pieces(alsoJoins);
        BitSet withWork = new BitSet();
        for (int node = 0; node < work.length; node++) {
            if (work[node]) {
                withWork.set(pieces.find(node));
            }
        }
        return withWork.cardinality();
    }

    /** Returns whether each node has an odd number of some links. */
    public boolean[] oddNodes(IntPredicate counts) {
        boolean[] odd = new boolean[nodeCount()];
        for (int arc = 0; arc < tails.length; arc++) {
            odd[tails[arc]] ^= counts.test(Arcs.link(arc));
        }
        return odd;
    }

    /** Returns a node with work, or -1 if there is nothing to do. */
    public int firstNodeWithWork() {
        return IntStream.range(0, work.length).filter(this::hasWork).findFirst().orElse(-1);
    }

    /** Returns the arcs of a solution in order, from a node that it visits. */
    public int[] walk(int[] passes, int start) {
        return EulerTour.of(nodeCount(), this::tail, this::head, passes, start);
    }

    @Override
    public PostmanGraph streets() {
        return this;
    }

    @Override
    public int[] passes(int[] solution) {
        return solution;
    }

    @Override
    public Neighbourhood neighbourhood(int[] solution, int[] nodes) {
        return new PassNeighbourhood(this, solution, nodes);
    }

    /** Returns up to {@code size} nodes, breadth first over local links from a centre. */
    public int[] nodesAround(int centre, int size) {
        BitSet seen = new BitSet();
        IntList nodes = new IntList();
        seen.set(centre);
        nodes.add(centre);
        for (int i = 0; i < nodes.size(); i++) {
            for (int arc : incident.items(nodes.get(i))) {
                if (isLocal(Arcs.link(arc)) && !seen.get(head(arc)) && nodes.size() < size) {
                    seen.set(head(arc));
                    nodes.add(head(arc));
                }
            }
        }
        return nodes.toArray();
    }

    @Override
    public long costOf(int[] passes) {
        long sum = 0;
        for (int arc = 0; arc < costs.length; arc++) {
            sum += passes[arc] * costs[arc];
        }
        return sum;
    }

    @Override
    public long costStep() {
        long step = 0;
        for (int arc = 0; arc < costs.length && step != 1; arc++) {
            step = gcd(step, Math.max(0, costs[arc]));
        }
        return Math.max(1, step);
    }

    /** Returns the greatest common divisor of two numbers that are not negative. */
    public static long gcd(long first, long second) {
        return second == 0 ? first : gcd(second, first % second);
    }

    /** Returns the passes over a link in both directions together. */
    public static int total(int[] passes, int link) {
        return passes[Arcs.forward(link)] + passes[Arcs.backward(link)];
    }

    /** Returns the passes forward less the passes back. */
    public static int net(int[] passes, int link) {
        return passes[Arcs.forward(link)] - passes[Arcs.backward(link)];
    }
}
