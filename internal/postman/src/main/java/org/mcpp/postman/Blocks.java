package org.mcpp.postman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;

/**
 * Splits a problem into independent ones, whose optima add up to its own.
 *
 * <p>A closed walk that leaves a {@linkplain Bridges block} comes back by the same node. So its passes in each block
 * are a closed walk too, which must visit each node that has work beyond it. A block with no work in it or beyond it is
 * dropped, and so is each {@linkplain Detours detour}. The {@link Shrinker} then settles bridges and rings. Each step
 * can make room for the others, so they repeat.
 *
 * <p><b>Complexity.</b> Linear for each repeat. A part is split again only if it has shrunk by a fixed share.
 */
public final class Blocks {
    private static final double WORTH_REPEATING = 0.98;
    private static final int NONE = -1;

    /** Some links of a larger part as a problem of their own, shrunk. The parent is an index into all the parts. */
    private static final class Part {
        final int parent;
        final int[] links;
        final Shrinker shrinker;

        Part(int parent, int[] links, Shrinker shrinker) {
            this.parent = parent;
            this.links = links;
            this.shrinker = shrinker;
        }
    }

    private final PostmanGraph whole;
    /** The whole is not among these, so part i has graph i + 1. */
    private final List<Part> parts = new ArrayList<>();

    private final List<Integer> leaves = new ArrayList<>();
    private long fixedCost;

    /** Takes the {@linkplain Shrinker#core core} of a problem. */
    public Blocks(PostmanGraph whole) {
        this.whole = whole;
        for (int index = 0; index <= parts.size(); index++) {
            int size = graph(index).linkCount();
            boolean shrunk = index == 0
                    || size
                            < WORTH_REPEATING
                                    * graph(parts.get(index - 1).parent).linkCount();
            if (size > 0 && !(shrunk && split(index))) {
                leaves.add(index);
            }
        }
        leaves.sort(Comparator.comparingInt(index -> graph(index).linkCount()));
    }

    private PostmanGraph graph(int index) {
        return index == 0 ? whole : parts.get(index - 1).shrinker.core();
    }

    /** Adds a graph's parts, unless it is one block with no detour. */
    private boolean split(int index) {
        PostmanGraph graph = graph(index);
        BitSet detours = Detours.in(graph);
        Adjacency blocks = new Bridges(graph).blocksWithWork();
        if (detours.isEmpty() && blocks.nodeCount() == 1 && blocks.size(0) == graph.linkCount()) {
            return false;
        }
        boolean[] stops = stops(graph, blocks);
        int[] numbers = new int[graph.nodeCount()];
        Arrays.fill(numbers, NONE);
        for (int block = 0; block < blocks.nodeCount(); block++) {
            int[] links = Arrays.stream(blocks.items(block))
                    .filter(link -> !detours.get(link))
                    .toArray();
            Shrinker shrinker = new Shrinker(subgraph(graph, links, stops, numbers));
            fixedCost += shrinker.fixedCost();
            parts.add(new Part(index, links, shrinker));
        }
        return true;
    }

    /** Returns the nodes that have work, or where blocks meet. */
    private static boolean[] stops(PostmanGraph graph, Adjacency blocks) {
        boolean[] stops = new boolean[graph.nodeCount()];
        int[] lastBlocks = new int[stops.length];
        Arrays.fill(lastBlocks, NONE);
        for (int block = 0; block < blocks.nodeCount(); block++) {
            for (int link : blocks.items(block)) {
                for (int arc = Arcs.forward(link); arc <= Arcs.backward(link); arc++) {
                    int node = graph.tail(arc);
                    stops[node] |= graph.hasWork(node) || (lastBlocks[node] != NONE && lastBlocks[node] != block);
                    lastBlocks[node] = block;
                }
            }
        }
        return stops;
    }

    /** The numbers are scratch space, and are left as they were found. */
    private static PostmanGraph subgraph(PostmanGraph graph, int[] links, boolean[] stops, int[] numbers) {
        IntList nodes = new IntList();
        for (int link : links) {
            for (int arc = Arcs.forward(link); arc <= Arcs.backward(link); arc++) {
                if (numbers[graph.tail(arc)] == NONE) {
                    numbers[graph.tail(arc)] = nodes.size();
                    nodes.add(graph.tail(arc));
                }
            }
        }
        PostmanGraph.Builder builder = new PostmanGraph.Builder(nodes.size(), links.length);
        for (int link : links) {
            int arc = Arcs.forward(link);
            builder.add(
                    numbers[graph.tail(arc)],
                    numbers[graph.head(arc)],
                    graph.cost(arc),
                    graph.cost(Arcs.reverse(arc)),
                    graph.duty(link));
        }
        for (int i = 0; i < nodes.size(); i++) {
            numbers[nodes.get(i)] = NONE;
            if (stops[nodes.get(i)]) {
                builder.require(i);
            }
        }
        return builder.build();
    }

    /** Returns the problems that are left to solve, the smallest first. There may be none. */
    public List<PostmanGraph> problems() {
        return leaves.stream().map(this::graph).toList();
    }

    /** Returns the cost of the whole's solution beyond those of the problems. */
    public long fixedCost() {
        return fixedCost;
    }

    /** Makes a solution of the whole from one of each problem. */
    public int[] join(List<int[]> solutions) {
        int[][] passes = new int[parts.size() + 1][];
        IntStream.range(0, leaves.size()).forEach(leaf -> passes[leaves.get(leaf)] = solutions.get(leaf));
        Arrays.setAll(
                passes, index -> passes[index] == null ? new int[graph(index).arcCount()] : passes[index]);
        for (int index = parts.size(); index > 0; index--) {
            Part part = parts.get(index - 1);
            int[] expanded = part.shrinker.expand(passes[index]);
            for (int link = 0; link < part.links.length; link++) {
                System.arraycopy(expanded, Arcs.forward(link), passes[part.parent], Arcs.forward(part.links[link]), 2);
            }
        }
        return passes[0];
    }
}
