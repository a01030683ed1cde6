package org.mcpp.postman;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;

/**
 * A neighbourhood without turn rules. Each connected part of the passes outside becomes one hub node. Links that are
 * travelled exactly once tie the hub to the nodes where that part touches the neighbourhood, and carry what it brings
 * in or takes out there.
 *
 * <p>Where the work is in one piece, any passes join it. One hub then does for all the parts, and the time taken does
 * not depend on the rest of the network.
 */
final class PassNeighbourhood implements Neighbourhood {
    private static final int OUTSIDE = -1;

    private final PostmanGraph whole;
    private final int[] passes;
    private final Map<Integer, Integer> numbers = new HashMap<>();
    private final int[] nodes;
    private final IntList links = new IntList();
    private final Shrinker shrinker;
    private long cost;

    PassNeighbourhood(PostmanGraph whole, int[] passes, int[] nodes) {
        this.whole = whole;
        this.passes = passes;
        this.nodes = nodes;
        Arrays.stream(nodes).forEach(node -> numbers.put(node, numbers.size()));
        for (int i = 0; i < nodes.length; i++) {
            for (int arc : whole.incident().items(nodes[i])) {
                if (whole.isLocal(Arcs.link(arc)) && number(whole.head(arc)) > i) {
                    links.add(Arcs.link(arc));
                }
            }
        }
        shrinker = new Shrinker(build());
        cost -= shrinker.fixedCost();
    }

    private int number(int node) {
        return numbers.getOrDefault(node, OUTSIDE);
    }

    /** Gives each node the connected part of the passes outside that it belongs to. */
    private IntUnaryOperator partsOutside() {
        if (!whole.isScattered()) {
            return node -> 0;
        }
        BitSet inside = new BitSet();
        Arrays.stream(links.toArray()).forEach(inside::set);
        DisjointSets parts = new DisjointSets(whole.nodeCount());
        for (int arc = 0; arc < passes.length; arc++) {
            if (passes[arc] > 0 && !inside.get(Arcs.link(arc))) {
                parts.union(whole.tail(arc), whole.head(arc));
            }
        }
        return parts::find;
    }

    /** Tells whether there are passes outside at a node. */
    private boolean isTouched(int node) {
        return Arrays.stream(whole.incident().items(node))
                .anyMatch(arc -> PostmanGraph.total(passes, Arcs.link(arc)) > 0
                        && (!whole.isLocal(Arcs.link(arc)) || number(whole.head(arc)) == OUTSIDE));
    }

    private PostmanGraph build() {
        int[] surplus = new int[nodes.length];
        for (int i = 0; i < links.size(); i++) {
            int link = links.get(i);
            surplus[number(whole.tail(Arcs.forward(link)))] += PostmanGraph.net(passes, link);
            surplus[number(whole.head(Arcs.forward(link)))] -= PostmanGraph.net(passes, link);
        }
        int ties = Arrays.stream(surplus).map(amount -> Math.abs(amount) + 2).sum();
        PostmanGraph.Builder builder = new PostmanGraph.Builder(2 * nodes.length, links.size() + ties);
        for (int i = 0; i < links.size(); i++) {
            int forward = Arcs.forward(links.get(i));
            int backward = Arcs.reverse(forward);
            builder.add(
                    number(whole.tail(forward)),
                    number(whole.head(forward)),
                    whole.cost(forward),
                    whole.cost(backward),
                    whole.duty(links.get(i)));
            cost += passes[forward] * whole.cost(forward) + passes[backward] * whole.cost(backward);
        }
        IntUnaryOperator parts = partsOutside();
        Map<Integer, Integer> hubs = new HashMap<>();
        for (int i = 0; i < nodes.length; i++) {
            if (whole.hasWork(nodes[i])) {
                builder.require(i);
            }
            if (isTouched(nodes[i])) {
                int spare = nodes.length + i;
                tie(builder, hubs.computeIfAbsent(parts.applyAsInt(nodes[i]), part -> spare), i, surplus[i]);
            }
        }
        return builder.build();
    }

    private static void tie(PostmanGraph.Builder builder, int hub, int node, int inflow) {
        int thereAndBack = inflow == 0 ? 1 : 0;
        for (int i = Math.max(thereAndBack, inflow); i > 0; i--) {
            builder.add(hub, node, 0, Network.CLOSED, Duty.ONCE);
        }
        for (int i = Math.max(thereAndBack, -inflow); i > 0; i--) {
            builder.add(node, hub, 0, Network.CLOSED, Duty.ONCE);
        }
    }

    @Override
    public WalkProblem problem() {
        return shrinker.core();
    }

    @Override
    public long cost() {
        return cost;
    }

    @Override
    public Optional<int[]> patch(int[] current, int[] solution) {
        int[] expanded = shrinker.expand(solution);
        int[] patched = current.clone();
        for (int arc = 0; arc < 2 * links.size(); arc++) {
            int wholeArc = 2 * links.get(Arcs.link(arc)) + arc % 2;
            if (current[wholeArc] != passes[wholeArc]) {
                return Optional.empty();
            }
            patched[wholeArc] = expanded[arc];
        }
        return Optional.of(patched).filter(whole::isJoinedBy);
    }
}
