package org.mcpp.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.GomoryHuTree;
import org.mcpp.graph.IntList;
import org.mcpp.graph.WeightedGraph;
import org.mcpp.graph.Weighting;
import org.mcpp.model.Arcs;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.TJoin;
import org.mcpp.solver.exact.lp.Cut;

/**
 * Finds the {@linkplain Formulation#cutSetInequality cut-set inequalities} that an LP solution violates, or nearly
 * does: the R-odd cuts and the connectivity cuts.
 *
 * <p><b>Contract.</b> It is exact: if any such inequality is violated, it finds one that is.
 *
 * <p><b>Complexity.</b> One {@link GomoryHuTree} for each connected part of the fractional extra passes.
 *
 * <p><b>Source.</b> Padberg and Rao, "Odd minimum cut-sets and b-matchings", Mathematics of Operations Research 7
 * (1982). Moats are the duals of a matching, as in Jünger and Pulleyblank, Algorithmica 13 (1995).
 */
final class CutSetSeparator {
    private static final int SMALL_SIDE = 12;

    private static final int LARGEST_MOAT = 3000;
    private static final int WIDEST_CONNECTION_MOAT = 400;

    /** Moats lie at least this share of the nodes so far apart. */
    private static final int MOAT_THINNING = 4;

    private final Formulation formulation;
    private final PostmanGraph streets;
    private final BooleanSupplier stop;
    private final int nodesWithWork;
    private final List<int[]> unconnected = new ArrayList<>();

    CutSetSeparator(Formulation formulation, BooleanSupplier stop) {
        this.formulation = formulation;
        this.stop = stop;
        streets = formulation.streets;
        nodesWithWork = (int)
                IntStream.range(0, streets.nodeCount()).filter(streets::hasWork).count();
    }

    /**
     * Returns the odd cuts that together price parity in full under some weights. Cuts found one by one let the LP slip
     * past each by a slightly longer way, round after round; these close all those ways at once.
     */
    List<Cut> moats(long[] weights) {
        return TJoin.moats(streets, weights, LARGEST_MOAT).stream()
                .takeWhile(moat -> !stop.getAsBoolean())
                .map(formulation::cutSetInequality)
                .toList();
    }

    /**
     * Returns nested connection cuts around the sets whose connection cuts the last {@link #find} returned. Each
     * set grows by reduced cost through nodes without work, as in the dual ascent of Wong, Mathematical Programming 28
     * (1984). Cuts found one by one would take a round for each junction on the way to the next piece.
     */
    List<Cut> connectionMoats(double[] prices) {
        Dijkstra search = new Dijkstra(WeightedGraph.backward(
                streets,
                arc -> streets.isLocal(Arcs.link(arc)) ? formulation.weightOfArc(prices, arc) : Weighting.EXCLUDED));
        List<Cut> cuts = new ArrayList<>();
        for (int i = 0; i < unconnected.size() && !stop.getAsBoolean(); i++) {
            int[] set = unconnected.get(i);
            search.from(set);
            IntList inside = new IntList();
            int nextCut = set.length + 1;
            for (int node = search.settleNext(); node != Dijkstra.NONE; node = search.settleNext()) {
                boolean isNew = search.parentEdge(node) != Dijkstra.NONE;
                if ((isNew && streets.hasWork(node)) || inside.size() > set.length + WIDEST_CONNECTION_MOAT) {
                    break;
                }
                inside.add(node);
                if (inside.size() >= nextCut && search.radius() > search.distance(node)) {
                    cuts.add(formulation.cutSetInequality(inside.toArray()));
                    nextCut = inside.size() + 1 + (inside.size() - set.length) / MOAT_THINNING;
                }
            }
        }
        return cuts;
    }

    /** Tells whether the last {@link #find} found pieces of work that are not connected, with room for moats. */
    boolean wantsConnectionMoats() {
        return !unconnected.isEmpty() && 2 * nodesWithWork < streets.nodeCount();
    }

    /** Returns odd cuts and connection cuts whose extra passes exceed their need by less than a margin. */
    List<Cut> find(double[] extras, double margin) {
        unconnected.clear();
        List<Cut> cuts = new ArrayList<>();
        DisjointSets groups = new DisjointSets(streets.nodeCount());
        search(
                extras,
                groups,
                1 + margin,
                formulation::parity,
                (weight, odd, all) -> weight < 1 + margin && odd % 2 == 1,
                cuts);
        if (streets.isScattered()) {
            search(
                    extras,
                    streets.pieces(link -> false),
                    2 + margin,
                    node -> streets.hasWork(node) ? 1 : 0,
                    (weight, work, all) ->
                            weight < 2 + margin && work > 0 && work < (weight == 0 ? nodesWithWork : all),
                    cuts);
        }
        return cuts;
    }

    /** Looks at each connected part of the extra passes, after merging the groups across links too heavy to cut. */
    private void search(
            double[] extras,
            DisjointSets groups,
            double tooHeavy,
            IntUnaryOperator markOf,
            GomoryHuTree.Filter filter,
            List<Cut> cuts) {
        int nodeCount = streets.nodeCount();
        DisjointSets parts = new DisjointSets(nodeCount);
        for (int link = 0; link < extras.length; link++) {
            if (extras[link] > LpRelaxation.TOLERANCE) {
                (extras[link] >= tooHeavy ? groups : parts)
                        .union(streets.tail(Arcs.forward(link)), streets.head(Arcs.forward(link)));
            }
        }
        int[] marks = new int[nodeCount];
        for (int node = 0; node < nodeCount; node++) {
            parts.union(node, groups.find(node));
            marks[groups.find(node)] += markOf.applyAsInt(node);
        }
        Adjacency members = new Adjacency(nodeCount, nodeCount, groups::find);
        Adjacency groupsOfPart = new Adjacency(nodeCount, nodeCount, g -> groups.find(g) == g ? parts.find(g) : -1);
        Adjacency linksOfPart = new Adjacency(nodeCount, extras.length, link -> {
            int from = groups.find(streets.tail(Arcs.forward(link)));
            boolean between =
                    extras[link] > LpRelaxation.TOLERANCE && from != groups.find(streets.head(Arcs.forward(link)));
            return between ? parts.find(from) : -1;
        });
        int[] numbers = new int[nodeCount];
        for (int part = 0; part < nodeCount && !stop.getAsBoolean(); part++) {
            int[] partGroups = groupsOfPart.items(part);
            int[] partMarks = new int[partGroups.length];
            int all = 0;
            for (int i = 0; i < partGroups.length; i++) {
                numbers[partGroups[i]] = i;
                partMarks[i] = marks[partGroups[i]];
                all += partMarks[i];
            }
            if (filter.accepts(0, all, all)) {
                cuts.add(cutAround(partGroups, members));
            }
            if (partGroups.length > 1) {
                int[] links = linksOfPart.items(part);
                int[] tails = new int[2 * links.length];
                double[] capacities = new double[links.length];
                Arrays.setAll(tails, arc -> numbers[groups.find(streets.tail(2 * links[arc / 2] + arc % 2))]);
                Arrays.setAll(capacities, i -> extras[links[i]]);
                GomoryHuTree tree = new GomoryHuTree(partGroups.length, tails, capacities, stop);
                for (int[] side : tree.sides(partMarks, filter, SMALL_SIDE)) {
                    Arrays.setAll(side, i -> partGroups[side[i]]);
                    cuts.add(cutAround(side, members));
                }
            }
        }
    }

    private Cut cutAround(int[] groups, Adjacency members) {
        IntList nodes = new IntList();
        for (int group : groups) {
            for (int slot = members.start(group); slot < members.end(group); slot++) {
                nodes.add(members.item(slot));
            }
        }
        Cut cut = formulation.cutSetInequality(nodes.toArray());
        if (cut.even().constant() <= -2 && nodes.size() <= LARGEST_MOAT) {
            unconnected.add(nodes.toArray());
        }
        return cut;
    }
}
