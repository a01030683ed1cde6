package org.mcpp.solver.turns;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.postman.MinCostFlow;

/**
 * Turn-free problems whose optimum bounds that of a problem with turn rules.
 *
 * <p><b>Contract.</b> Each arc has a price where it is entered and one where it is left. Across an allowed turn the
 * price may rise by at most the turn's cost, and along an arc by at most the arc's cost. The <em>priced</em> cost of
 * an arc is its cost less that rise. Prices cancel along a legal route, so at priced costs and without its turns it
 * costs no more than before, whatever the prices. A route that makes forbidden turns can cost much more. Arcs that no
 * legal route can use are closed.
 *
 * <p>The prices are learnt by fictitious play. The best prices against all turn-free routes so far are the potentials
 * of a min-cost flow that makes their passes legal. The prices in force are a running mean of those.
 *
 * <p><b>Complexity.</b> One min-cost flow on the graph of turns for each round.
 *
 * <p><b>Source.</b> Geoffrion, "Lagrangean relaxation for integer programming", Mathematical Programming Study 2
 * (1974); Brown, "Iterative solution of games by fictitious play" (1951).
 */
final class LagrangianRelaxation {
    private static final int MOST_ROUNDS = 1000;
    private static final int CAUTION = 4;
    private static final double SAFE_SUM = 0x1p50;
    private static final long FINE_ENOUGH = 100;

    private final CircuitGraph graph;
    private final Network network;
    private final boolean[] usable;
    private final int[] passes;
    private final long[] prices;
    private final long costSum;
    private final long scale;
    private int routes;
    private int rounds;

    /** A turn-free problem with the same arcs, whose costs are {@code unit} times finer. */
    record Priced(Problem problem, long offset, long unit) {
        /** Turns a bound for this problem into one for the problem with turn rules. */
        long bound(long ownBound) {
            return Math.max(0, -Math.floorDiv(-ownBound - offset, unit));
        }
    }

    LagrangianRelaxation(CircuitGraph graph) {
        this.graph = graph;
        network = graph.network;
        usable = new boolean[graph.nodeCount()];
        long sum = 0;
        for (int node = 0; node < usable.length; node++) {
            usable[withoutPast(node)] |= graph.isUsable(node);
            sum += graph.isUsable(node) ? graph.nodeCost(node) : 0;
        }
        // Prices are whole numbers, so small costs need finer units.
        scale = sum < FINE_ENOUGH * network.arcCount() ? 64 : 1;
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            sum += Math.min(graph.edgeCost(edge), (long) SAFE_SUM - sum);
        }
        costSum = sum;
        passes = new int[usable.length];
        prices = new long[2 * usable.length];
    }

    /** Banned sequences are relaxed away: all states of an arc count as one. */
    private int withoutPast(int node) {
        return graph.arc(node) == CircuitGraph.NONE ? node : graph.arc(node);
    }

    private static int entry(int node) {
        return 2 * node;
    }

    private static int exit(int node) {
        return 2 * node + 1;
    }

    /** Returns the turn-free problem at the present prices, or nothing if its costs overflow. */
    Optional<Priced> priced() {
        NetworkBuilder builder = Network.builder();
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            builder.junction(network.junctionId(junction));
        }
        for (int link = 0; link < network.linkCount(); link++) {
            int arc = Arcs.forward(link);
            builder.addLink(network.tail(arc), network.head(arc), pricedCost(arc), pricedCost(Arcs.reverse(arc)));
        }
        ProblemBuilder relaxed;
        try {
            relaxed = Problem.builder(builder.build());
        } catch (IllegalArgumentException tooLarge) {
            return Optional.empty();
        }
        Problem problem = graph.problem;
        for (int link = 0; link < network.linkCount(); link++) {
            relaxed.required(link, problem.isRequired(link));
            if (problem.needsBothDirections(link)) {
                relaxed.bothDirections(true);
            }
        }
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (usable[arc] && problem.canServe(arc) && !problem.canServe(Arcs.reverse(arc))) {
                relaxed.requiredDirection(arc);
            }
        }
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            relaxed.junctionRequired(junction, problem.isJunctionRequired(junction));
        }
        if (problem.isClosed()) {
            relaxed.closedAt(problem.start());
        } else {
            relaxed.between(problem.start(), problem.end());
        }
        return Optional.of(new Priced(relaxed.build(), prices[entry(graph.depot)] - prices[exit(graph.depot)], unit()));
    }

    private @Nullable BigDecimal pricedCost(int arc) {
        return usable[arc]
                ? BigDecimal.valueOf(unit() * network.cost(arc) + prices[entry(arc)] - prices[exit(arc)])
                : null;
    }

    private long unit() {
        return rounds == 0 ? 1 : scale;
    }

    /** Tells whether there is room for another round in the numbers. */
    boolean canLearn() {
        return rounds < MOST_ROUNDS
                && (double) costSum * scale < SAFE_SUM
                && Arrays.stream(passes).asLongStream().sum() < Integer.MAX_VALUE / 8;
    }

    /** Moves the prices against a route of {@link #priced()}. Later rounds weigh more. */
    void learn(int[] arcs) {
        int weight = ++rounds;
        routes += weight;
        for (int arc : arcs) {
            passes[arc] += weight;
        }
        long[] best = bestPrices();
        for (int i = 0; i < prices.length; i++) {
            // Rounding all prices down keeps each limit on a rise, since the limits are whole numbers.
            prices[i] += Math.floorDiv(2 * (best[i] - prices[i]), rounds + CAUTION);
        }
    }

    private long[] bestPrices() {
        MinCostFlow flow = new MinCostFlow(prices.length, graph.edgeCount() + usable.length);
        for (int node = 0; node < usable.length; node++) {
            if (usable[node]) {
                // Passing the depot again is no part of any route. It only keeps the flow feasible.
                long cost = node == graph.depot ? costSum : graph.nodeCost(node);
                int count = node == graph.depot ? routes : passes[node];
                flow.addArc(entry(node), exit(node), MinCostFlow.UNLIMITED, scale * cost);
                flow.addSupply(exit(node), count);
                flow.addSupply(entry(node), -count);
            }
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            flow.addArc(
                    exit(withoutPast(graph.tail(edge))),
                    entry(withoutPast(graph.head(edge))),
                    MinCostFlow.UNLIMITED,
                    scale * graph.edgeCost(edge));
        }
        if (!flow.solve()) {
            throw new IllegalStateException("The passes of turn-free routes cannot be made legal");
        }
        return flow.potentials();
    }
}
