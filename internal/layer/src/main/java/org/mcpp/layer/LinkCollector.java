package org.mcpp.layer;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.ReadRequest;
import org.mcpp.api.WriteRequest;
import org.mcpp.model.Feature;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.vehicles.Loads;

/** Collects the links of a problem, and blames the file for whatever is wrong with them. */
public final class LinkCollector {
    private static final int MAX_LINKS = 10_000_000;
    private static final double NEGLIGIBLE_METRES = 0.1;

    private final ReadRequest request;
    private final NetworkBuilder network = Network.builder();
    private final BitSet optional = new BitSet();
    private @Nullable Network frozen;
    private int linkCount;
    private int closedCount;
    private String firstClosed = "";

    /** Starts with no links. */
    public LinkCollector(ReadRequest request) {
        this.request = request;
    }

    /** Returns the network so far, to add junctions to. */
    public NetworkBuilder network() {
        return network;
    }

    /** Adds a link, with null as the cost of a closed direction, and returns its index. */
    public int add(int from, int to, @Nullable BigDecimal forward, @Nullable BigDecimal backward, boolean required) {
        if (++linkCount > MAX_LINKS) {
            throw request.error("there are more links than the limit of ten million; cut the network down");
        }
        int link = network.addLink(from, to, forward, backward);
        boolean closed = forward == null && backward == null;
        if (closed && required && closedCount++ == 0) {
            firstClosed = Integer.toString(linkCount);
        }
        optional.set(link, closed || !required);
        return link;
    }

    /** Warns that a file of links has no place for a problem's turn rules and required junctions. */
    public static void warnOfLosses(Problem problem, WriteRequest request) {
        if (!problem.turns().isEmpty()) {
            request.warn("this format cannot hold turn rules or the cost of U-turns, so they are left out");
        }
        if (problem.features().contains(Feature.REQUIRED_DIRECTIONS)) {
            request.warn("this format cannot say that a two-way link is required in one direction only");
        }
        if (problem.features().contains(Feature.CAPACITY) || problem.features().contains(Feature.VEHICLES)) {
            request.warn("this format cannot hold vehicles, their depots or their limits; give those options again");
        }
        if (problem.features().contains(Feature.PASSES) || problem.features().contains(Feature.SIDES)) {
            request.warn("the columns passes and both_directions count only where --field names them");
        }
        if (IntStream.range(0, problem.network().junctionCount()).anyMatch(problem::isJunctionRequired)) {
            request.warn("this format cannot hold required junctions; give --nodes again when you read it");
        }
    }

    /** Returns the columns of demands, passes and sides that a file of links needs, each with the links' values. */
    public static Map<String, IntFunction<Object>> workColumns(Problem problem) {
        Map<String, IntFunction<Object>> columns = new LinkedHashMap<>();
        if (IntStream.range(0, problem.network().linkCount())
                .anyMatch(link -> problem.loads().linkDemand(link) > 0)) {
            columns.put(
                    Column.DEMAND.header(),
                    link -> Loads.toDecimal(problem.loads().linkDemand(link)));
        }
        if (problem.features().contains(Feature.PASSES)) {
            columns.put(Column.PASSES.header(), problem::passes);
        }
        if (problem.features().contains(Feature.SIDES)) {
            columns.put(Column.BOTH_DIRECTIONS.header(), problem::needsBothDirections);
        }
        return columns;
    }

    /** Freezes the network, and returns the problem that the links describe. */
    public ProblemBuilder finish() {
        if (linkCount == 0) {
            throw request.error("there are no links; the file may be cut short");
        }
        Network built = frozen();
        // Lines are measured no more finely than this anyway.
        double unit = built.scale().toDecimal(1).doubleValue()
                * built.metresPerCostUnit().orElse(Double.MAX_VALUE);
        if (network.roundsCosts() && unit > NEGLIGIBLE_METRES) {
            request.warn("the costs have too many digits to add up exactly, so their last decimals are rounded");
        }
        if (closedCount > 0) {
            request.warn("links closed in both directions are left out: " + closedCount + ", first the one at position "
                    + firstClosed);
        }
        ProblemBuilder problem = Problem.builder(built);
        for (int link = optional.nextSetBit(0); link >= 0; link = optional.nextSetBit(link + 1)) {
            problem.required(link, false);
        }
        return problem;
    }

    Network frozen() {
        try {
            frozen = frozen == null ? network.build() : frozen;
            return frozen;
        } catch (IllegalArgumentException e) {
            throw request.error(String.valueOf(e.getMessage()));
        }
    }

    /** Freezes what {@link #finish} returned, and blames the file if its numbers are out of range. */
    public Problem build(ProblemBuilder problem) {
        try {
            return problem.build();
        } catch (IllegalArgumentException e) {
            throw request.error(String.valueOf(e.getMessage()));
        }
    }
}
