package org.mcpp.postman;

import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import org.mcpp.model.Arcs;

/**
 * The three min-cost flows that make every node be left as often as it is entered. Each is exact under what it holds
 * fixed. They share one set of potentials, in halves of a cost unit, so each starts where the last one ended.
 */
final class Balancer {
    /** Potentials are this many times finer than costs. */
    static final int SCALE = 2;

    private final PostmanGraph streets;
    private long[] potentials;

    Balancer(PostmanGraph streets, long[] potentials) {
        this.streets = streets;
        this.potentials = potentials;
    }

    /** Lets each required two-way link be served partly in each direction, and returns the potentials. */
    long[] relax() {
        MinCostFlow flow = newFlow();
        for (int link = 0; link < streets.linkCount(); link++) {
            int copies = streets.isRequired(link) ? 1 : 0;
            addLink(flow, link, streets.isTwoWay(link) ? -copies : copies, copies);
        }
        if (!solve(flow)) {
            throw ClosedForm.noRoute();
        }
        return potentials;
    }

    /**
     * Finds the cheapest passes with given parities, as a flow in units of two.
     *
     * @param needed the links that must be travelled
     * @param odd the links that are travelled an odd number of times; an even number of them meet at each node
     */
    Optional<int[]> withParities(boolean[] needed, boolean[] odd) {
        MinCostFlow flow = newFlow();
        int[] copies = new int[streets.linkCount()];
        int[] surplus = new int[streets.nodeCount()];
        for (int link = 0; link < copies.length; link++) {
            copies[link] = odd[link] ? 1 : needed[link] ? 2 : 0;
            // The flow counts the copies that run forward.
            addLink(flow, link, streets.isTwoWay(link) ? 0 : copies[link], copies[link]);
            flow.suggest(link, copies[link] == 1 ? link % 2 : 1);
            surplus[streets.tail(Arcs.forward(link))] += copies[link];
            surplus[streets.head(Arcs.forward(link))] -= copies[link];
        }
        for (int node = 0; node < surplus.length; node++) {
            flow.addSupply(node, surplus[node] / 2);
        }
        return solve(flow) ? Optional.of(passes(needed, link -> 2 * flow.flow(link) - copies[link])) : Optional.empty();
    }

    /** Finds the cheapest passes that serve each needed link in a direction that {@code passes} has. */
    int[] withDirections(boolean[] needed, int[] passes, SplittableRandom random) {
        MinCostFlow flow = newFlow();
        for (int link = 0; link < streets.linkCount(); link++) {
            int net = PostmanGraph.net(passes, link);
            int direction = !needed[link] ? 0 : net != 0 ? Integer.signum(net) : random.nextBoolean() ? 1 : -1;
            addLink(flow, link, direction, direction);
            flow.suggest(link, net);
        }
        return solve(flow) ? passes(needed, flow::flow) : passes;
    }

    private MinCostFlow newFlow() {
        MinCostFlow flow = new MinCostFlow(streets.nodeCount(), streets.linkCount());
        flow.startFrom(potentials);
        return flow;
    }

    private void addLink(MinCostFlow flow, int link, int low, int high) {
        int forward = Arcs.forward(link);
        int backward = Arcs.backward(link);
        long above = streets.isRepeatable(forward) ? SCALE * streets.cost(forward) : MinCostFlow.BARRIER;
        long below = streets.isRepeatable(backward) ? -SCALE * streets.cost(backward) : -MinCostFlow.BARRIER;
        long within = streets.isTwoWay(link) ? streets.cost(forward) - streets.cost(backward) : 0;
        flow.addLink(streets.tail(forward), streets.head(forward), low, high, below, within, above);
    }

    private boolean solve(MinCostFlow flow) {
        boolean feasible = flow.solve();
        potentials = feasible ? flow.potentials() : potentials;
        return feasible;
    }

    /** A link's net flow settles its passes: it is travelled both ways only if it is needed and has none. */
    private int[] passes(boolean[] needed, IntUnaryOperator netFlow) {
        int[] passes = new int[streets.arcCount()];
        for (int link = 0; link < needed.length; link++) {
            int net = netFlow.applyAsInt(link);
            int thereAndBack = net == 0 && needed[link] ? 1 : 0;
            passes[Arcs.forward(link)] = Math.max(thereAndBack, net);
            passes[Arcs.backward(link)] = Math.max(thereAndBack, -net);
        }
        return passes;
    }
}
