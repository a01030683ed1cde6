package org.mcpp.postman;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;

/**
 * A neighbourhood without turn rules. Each connected part of the passes outside becomes one hub node. Links that are
 * travelled exactly once tie the hub to the nodes where that part touches the neighbourhood, and carry what it brings
 * in or takes out there.
 */
final class PassNeighbourhood implements Neighbourhood {
    private static final int OUTSIDE = -1;

    private final PostmanGraph whole;
    private final int[] passes;
    private final int[] numbers;
    private final IntList nodes = new IntList();
    private final IntList links = new IntList();
    private final Shrinker shrinker;
    private long cost;

    PassNeighbourhood(PostmanGraph whole, int[] passes, int[] chosen) {
        this.whole = whole;
        this.passes = passes;
        numbers = new int[whole.nodeCount()];
        Arrays.fill(numbers, OUTSIDE);
        Arrays.stream(chosen).forEach(this::include);
        Adjacency incident = whole.incident();
        for (int i = 0; i < nodes.size(); i++) {
            for (int slot = incident.start(nodes.get(i)); slot < incident.end(nodes.get(i)); slot++) {
                int arc = incident.item(slot);
                if (whole.isLocal(Arcs.link(arc)) && numbers[whole.head(arc)] > i) {
                    links.add(Arcs.link(arc));
                }
            }
        }
        shrinker = new Shrinker(build());
        cost -= shrinker.fixedCost();
    }

    private void include(int node) {
        numbers[node] = nodes.size();
        nodes.add(node);
    }

    private PostmanGraph build() {
        boolean[] inside = new boolean[whole.linkCount()];
        int[] surplus = new int[nodes.size()];
        for (int i = 0; i < links.size(); i++) {
            int link = links.get(i);
            inside[link] = true;
            surplus[numbers[whole.tail(Arcs.forward(link))]] += PostmanGraph.net(passes, link);
            surplus[numbers[whole.head(Arcs.forward(link))]] -= PostmanGraph.net(passes, link);
        }
        DisjointSets parts = new DisjointSets(whole.nodeCount());
        boolean[] touched = new boolean[whole.nodeCount()];
        for (int arc = 0; arc < passes.length; arc++) {
            if (passes[arc] > 0 && !inside[Arcs.link(arc)]) {
                parts.union(whole.tail(arc), whole.head(arc));
                touched[whole.tail(arc)] = true;
                touched[whole.head(arc)] = true;
            }
        }
        int ties = Arrays.stream(surplus).map(amount -> Math.abs(amount) + 2).sum();
        PostmanGraph.Builder builder = new PostmanGraph.Builder(2 * nodes.size(), links.size() + ties);
        for (int i = 0; i < links.size(); i++) {
            int forward = Arcs.forward(links.get(i));
            int backward = Arcs.reverse(forward);
            builder.add(
                    numbers[whole.tail(forward)],
                    numbers[whole.head(forward)],
                    whole.cost(forward),
                    whole.cost(backward),
                    whole.duty(links.get(i)));
            cost += passes[forward] * whole.cost(forward) + passes[backward] * whole.cost(backward);
        }
        Map<Integer, Integer> hubs = new HashMap<>();
        for (int i = 0; i < nodes.size(); i++) {
            if (whole.hasWork(nodes.get(i))) {
                builder.require(i);
            }
            if (touched[nodes.get(i)]) {
                int spare = nodes.size() + i;
                tie(builder, hubs.computeIfAbsent(parts.find(nodes.get(i)), part -> spare), i, surplus[i]);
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
