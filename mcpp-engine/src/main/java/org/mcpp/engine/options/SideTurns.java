package org.mcpp.engine.options;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.mcpp.api.ReadRequest;
import org.mcpp.engine.shared.Amounts;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.Headings;
import org.mcpp.graph.moves.MoveGraph;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.ProblemBuilder;

/** Gives left and right turns their costs, from the streets' shapes. A turn that has a rule of its own keeps it. */
final class SideTurns {
    static final String LEFT = "left-turn-cost";
    static final String RIGHT = "right-turn-cost";

    /** Where fewer streets meet, the street only bends. */
    private static final int FEWEST_STREETS = 3;

    /** A turn this sharp leads back the way it came, and may be made to either side. */
    private static final double BACK_DEGREES = 179.999;

    private final Network network;
    private final BigDecimal left;
    private final BigDecimal right;

    private SideTurns(Network network, BigDecimal left, BigDecimal right) {
        this.network = network;
        this.left = left;
        this.right = right;
    }

    static void addTo(ProblemBuilder builder, Network network, ReadRequest request) {
        SideTurns turns = new SideTurns(network, cost(LEFT, network, request), cost(RIGHT, network, request));
        if (turns.left.signum() == 0 && turns.right.signum() == 0) {
            return;
        }
        String option = "--" + (turns.left.signum() > 0 ? LEFT : RIGHT);
        if (network.geometry().isEmpty()) {
            throw request.error(option + " needs coordinates to tell left from right. Give them with --nodes FILE,"
                    + " or list the turns with --turns FILE");
        }
        MoveGraph.requireSmallJunctions(network);
        Adjacency ends = new Adjacency(network.junctionCount(), network.arcCount(), turns::junctionOfOpenLink);
        List<Integer> unknown = IntStream.range(0, network.junctionCount())
                .filter(at -> ends.end(at) - ends.start(at) >= FEWEST_STREETS)
                .filter(at -> !turns.addAt(
                        IntStream.range(ends.start(at), ends.end(at))
                                .map(ends::item)
                                .toArray(),
                        builder))
                .boxed()
                .toList();
        if (!unknown.isEmpty()) {
            request.warn("%s: some turns are free at %s, such as %s, since coordinates are missing or the same"
                    .formatted(option, Amounts.count(unknown.size(), "junction"), network.junctionId(unknown.get(0))));
        }
    }

    private static BigDecimal cost(String option, Network network, ReadRequest request) {
        return request.options()
                .get(option)
                .map(text -> Amounts.parseCost(option, text, network))
                .orElse(BigDecimal.ZERO);
    }

    private int junctionOfOpenLink(int arc) {
        return network.isOpen(arc) || network.isOpen(Arcs.reverse(arc)) ? network.tail(arc) : -1;
    }

    /** Prices the turns between the arcs that leave one junction, and tells whether all their headings are known. */
    private boolean addAt(int[] arcs, ProblemBuilder builder) {
        double[] headings =
                Arrays.stream(arcs).mapToDouble(new Headings(network)::leaving).toArray();
        for (int back = 0; back < arcs.length; back++) {
            int from = Arcs.reverse(arcs[back]);
            for (int onward = 0; onward < arcs.length && network.isOpen(from); onward++) {
                BigDecimal cost = costOf(Headings.turnBetween(headings[back], headings[onward]));
                if (onward != back && network.isOpen(arcs[onward]) && cost.signum() > 0) {
                    builder.turnCostUnlessSet(from, arcs[onward], cost);
                }
            }
        }
        return Arrays.stream(headings).noneMatch(Double::isNaN);
    }

    private BigDecimal costOf(double degrees) {
        if (Double.isNaN(degrees) || Math.abs(degrees) < Headings.TURN_DEGREES) {
            return BigDecimal.ZERO;
        }
        if (Math.abs(degrees) > BACK_DEGREES) {
            return left.max(right);
        }
        return degrees < 0 ? left : right;
    }
}
