package org.mcpp.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turn rules as they were given, before the unit of cost is settled. */
final class TurnRules {
    private static final BigDecimal FORBIDDEN = BigDecimal.valueOf(Turns.FORBIDDEN);

    private final Map<Long, BigDecimal> costs = new HashMap<>();
    private final List<List<Integer>> forbiddenSequences = new ArrayList<>();
    private BigDecimal uTurnCost = BigDecimal.ZERO;

    TurnRules copy() {
        TurnRules copy = new TurnRules();
        copy.costs.putAll(costs);
        copy.forbiddenSequences.addAll(forbiddenSequences);
        copy.uTurnCost = uTurnCost;
        return copy;
    }

    void uTurnCost(BigDecimal cost) {
        uTurnCost = cost;
    }

    void forbidUTurns() {
        uTurnCost = FORBIDDEN;
    }

    void cost(int fromArc, int toArc, BigDecimal cost) {
        costs.put(Turns.key(fromArc, toArc), cost);
    }

    boolean has(int fromArc, int toArc) {
        return costs.containsKey(Turns.key(fromArc, toArc));
    }

    void forbid(int... arcs) {
        if (arcs.length == 2) {
            cost(arcs[0], arcs[1], FORBIDDEN);
        } else {
            forbiddenSequences.add(Arrays.stream(arcs).boxed().toList());
        }
    }

    /** Returns the network in units that hold every turn cost exactly. */
    Network refine(Network network) {
        int decimals = Math.max(network.scale().decimals(), Scale.decimalsOf(uTurnCost));
        double sum = Math.max(0, uTurnCost.doubleValue()) * network.arcCount();
        for (BigDecimal cost : costs.values()) {
            decimals = Math.max(decimals, Scale.decimalsOf(cost));
            sum += Math.max(0, cost.doubleValue());
        }
        if (sum == 0) {
            return network;
        }
        double unit = Math.pow(10, -network.scale().decimals());
        for (int arc = 0; arc < network.arcCount(); arc++) {
            sum += Math.max(0, network.cost(arc)) * unit;
        }
        // Halving leaves room for turn costs on a network whose own costs were rounded to the limit.
        if (Network.decimalsThatFit(decimals, sum / 2, network.linkCount()) < decimals) {
            throw new IllegalArgumentException("The turn costs have too many digits to add up exactly");
        }
        return network.withDecimals(decimals);
    }

    Turns freeze(Network network) {
        Map<Long, Long> units = new HashMap<>();
        for (Map.Entry<Long, BigDecimal> turn : costs.entrySet()) {
            units.put(turn.getKey(), toUnits(turn.getValue(), network));
        }
        return new Turns(network, units, toUnits(uTurnCost, network), forbiddenSequences);
    }

    private static long toUnits(BigDecimal cost, Network network) {
        return cost.signum() < 0 ? Turns.FORBIDDEN : network.scale().toUnits(cost, RoundingMode.UNNECESSARY);
    }
}
