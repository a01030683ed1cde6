package org.mcpp.postman;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Digraph;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.model.Arcs;

/**
 * Finds a lightest set of links that has odd degree at the given nodes and at no others.
 *
 * <p>Links of no weight are contracted first: under reduced costs they are many, and parity inside a contracted piece
 * can be set for free. The rest is a matching of the odd nodes along shortest paths, by {@link RegionMatcher}.
 *
 * <p><b>Complexity.</b> That of the matching, and one early-stopping search for each pair.
 *
 * <p><b>Source.</b> Edmonds and Johnson, "Matching, Euler tours and the Chinese postman", Mathematical Programming 5
 * (1973).
 */
public final class TJoin {
    /** The weight of a link that may not be used. */
    public static final long EXCLUDED = -1;

    private final int[] tails;

    private final boolean[] odd;
    private final boolean[] chosen;
    private final boolean[] inFreeForest;
    private final DisjointSets pieces;
    private final IntList kept = new IntList();
    private final int[] keptTails;
    private final long[] lengths;
    private final int[] terminals;
    private final Regions regions;
    private final Optional<int[]> partners;

    private TJoin(int[] tails, long[] weights, boolean[] odd) {
        this.tails = tails;

        this.odd = odd.clone();
        chosen = new boolean[weights.length];
        inFreeForest = new boolean[weights.length];
        pieces = new DisjointSets(odd.length);
        for (int link = 0; link < weights.length; link++) {
            inFreeForest[link] = weights[link] == 0 && pieces.union(tails[2 * link], tails[2 * link + 1]);
        }
        for (int link = 0; link < weights.length; link++) {
            if (weights[link] > 0 && pieces.find(tails[2 * link]) != pieces.find(tails[2 * link + 1])) {
                kept.add(link);
            }
        }
        keptTails = new int[2 * kept.size()];
        lengths = new long[kept.size()];
        Arrays.setAll(keptTails, arc -> pieces.find(tails[2 * kept.get(arc / 2) + arc % 2]));
        Arrays.setAll(lengths, link -> 2 * weights[kept.get(link)]);
        terminals = oddPieces();
        regions = new Regions(odd.length, keptTails, lengths, terminals);
        partners = new RegionMatcher(regions, terminals.length).match();
    }

    /**
     * Returns whether each link is in the set, or nothing if there is no such set.
     *
     * @param tails the tail of each arc
     * @param weights for each link, zero or more, or {@link #EXCLUDED}
     */
    static Optional<boolean[]> find(int[] tails, long[] weights, boolean[] odd) {
        return new TJoin(tails, weights, odd).links();
    }

    /** Returns the weight of a lightest join of the nodes that have an odd number of required links, if any exists. */
    public static OptionalLong weightOfLightest(PostmanGraph streets, long[] weights) {
        return ofRequired(streets, weights).links().stream()
                .mapToLong(join -> IntStream.range(0, join.length)
                        .mapToLong(link -> join[link] ? weights[link] : 0)
                        .sum())
                .findAny();
    }

    /**
     * Returns the <em>moats</em> of a lightest T-join of the required links: the sets of nodes, each with an odd number
     * of required links in its cut set, whose duals prove it lightest. None exceeds {@code largest} nodes.
     */
    public static List<int[]> moats(PostmanGraph streets, long[] weights, int largest) {
        return ofRequired(streets, weights).moats(largest);
    }

    /** Matches the nodes that have an odd number of required links. */
    static TJoin ofRequired(PostmanGraph streets, long[] weights) {
        return new TJoin(streets.tails, weights, streets.oddNodes(streets::isRequired));
    }

    List<int[]> moats(int largest) {
        Adjacency members = new Adjacency(odd.length, odd.length, pieces::find);
        List<int[]> moats = new ArrayList<>();
        regions.forEachMoat(largest, inside -> {
            IntList nodes = new IntList();
            for (int i = 0; i < inside.size(); i++) {
                if (nodes.size() + members.size(inside.get(i)) > largest) {
                    return;
                }
                for (int slot = members.start(inside.get(i)); slot < members.end(inside.get(i)); slot++) {
                    nodes.add(members.item(slot));
                }
            }
            moats.add(nodes.toArray());
        });
        return moats;
    }

    /** Returns whether each link is in the set, if there is one. It may be called once. */
    Optional<boolean[]> links() {
        if (partners.isEmpty()) {
            return Optional.empty();
        }
        Digraph contracted =
                Digraph.of(odd.length, keptTails.length, arc -> keptTails[arc], arc -> keptTails[Arcs.reverse(arc)]);
        Dijkstra search = new Dijkstra(WeightedGraph.forward(contracted, arc -> lengths[Arcs.link(arc)]));
        for (int terminal = 0; terminal < terminals.length; terminal++) {
            int goal = terminals[partners.get()[terminal]];
            if (terminals[terminal] < goal) {
                search.from(terminals[terminal]).settle(goal);
                search.traceBack(goal, arc -> toggle(kept.get(Arcs.link(arc))));
            }
        }
        settleFreeForest();
        return Optional.of(chosen);
    }

    private int[] oddPieces() {
        boolean[] oddPiece = new boolean[odd.length];
        for (int node = 0; node < odd.length; node++) {
            oddPiece[pieces.find(node)] ^= odd[node];
        }
        return IntStream.range(0, odd.length).filter(node -> oddPiece[node]).toArray();
    }

    private void toggle(int link) {
        chosen[link] ^= true;
        odd[tails[2 * link]] ^= true;
        odd[tails[2 * link + 1]] ^= true;
    }

    private void settleFreeForest() {
        Forests.peel(tails, odd.length, inFreeForest, (leaf, link) -> {
            if (odd[leaf]) {
                toggle(link);
            }
            return true;
        });
    }
}
