package org.mcpp.layer;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.ReadRequest;
import org.mcpp.api.WriteRequest;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Cells;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** Turns the rows of a table, or the properties of features, into the links of a problem. */
public final class LinkCollector {
    /** The options that a reader heeds by using this class and {@link TextInput}. */
    public static final Set<String> OPTIONS = Set.of(TextInput.ENCODING, "directed", "departure", "speed");

    private static final int MAX_LINKS = 10_000_000;

    private final ReadRequest request;
    private final boolean allOneWay;
    private final NetworkBuilder network = Network.builder();
    private final BitSet optional = new BitSet();
    private final ServiceRules rules;
    private int linkCount;
    private int closedCount;
    private String firstClosed = "";

    /** Starts with no links. */
    public LinkCollector(ReadRequest request) {
        this.request = request;
        allOneWay = request.options().isOn("directed");
        rules = new ServiceRules(request);
    }

    /** Refuses a header whose unit of time would be taken for another. */
    public void checkUnits(Function<Column, String> headers) {
        rules.checkUnits(headers);
    }

    /** Returns the network so far, to add junctions to. */
    public NetworkBuilder network() {
        return network;
    }

    /**
     * Adds a link and returns its index.
     *
     * @param fallbackCost the cost if the cells give none, or null if they must
     */
    public int add(int from, int to, Cells cells, @Nullable BigDecimal fallbackCost) {
        BigDecimal cost = cells.number(Column.COST);
        cost = cost == null ? fallbackCost : cost;
        if (cost == null) {
            throw cells.error("the cost is missing; give each link one, even if it is 0");
        }
        if (cost.signum() < 0 && !cells.has(Column.REVERSE_COST)) {
            throw cells.error(cells.describe(Column.COST) + " is negative; to close a direction, use a oneway column");
        }
        BigDecimal reverse = cells.number(Column.REVERSE_COST);
        reverse = reverse == null ? cost : reverse;
        boolean onlyBackward = isMinusOne(cells.get(Column.ONEWAY));
        boolean onlyForward = !onlyBackward && (cells.flag(Column.ONEWAY, false) || (allOneWay && cost.signum() >= 0));
        int link = add(
                from,
                to,
                onlyBackward || cost.signum() < 0 ? null : cost,
                onlyForward || reverse.signum() < 0 ? null : reverse,
                cells.flag(Column.REQUIRED, true));
        label(link, cells);
        rules.read(link, cells);
        return link;
    }

    /** Adds a link whose costs are known, null for a closed direction, and returns its index. */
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

    /** Tells whether a value of {@code oneway} means one-way backwards. */
    public static boolean isMinusOne(String text) {
        return text.equals("-1") || text.equals("-1.0") || text.equals("-1,0") || text.equals("\u22121");
    }

    /** Warns that a file of links has no place for a problem's turn rules and required junctions. */
    public static void warnOfLosses(Problem problem, WriteRequest request) {
        if (!problem.turns().isEmpty()) {
            request.warn("this format cannot hold turn rules or the cost of U-turns, so they are left out");
        }
        if (IntStream.range(0, problem.network().junctionCount()).anyMatch(problem::isJunctionRequired)) {
            request.warn("this format cannot hold required junctions; give --nodes again when you read it");
        }
    }

    /** Returns the travel time that cells give, as a plain number, or null. */
    public static @Nullable BigDecimal travelTime(Cells cells) {
        return ServiceRules.duration(cells);
    }

    private void label(int link, Cells cells) {
        if (!cells.get(Column.NAME).isEmpty()) {
            network.linkName(link, cells.get(Column.NAME));
        }
        if (!cells.get(Column.ID).isEmpty()) {
            try {
                network.linkId(link, cells.get(Column.ID));
            } catch (IllegalArgumentException e) {
                throw cells.error("an earlier link has the " + cells.describe(Column.ID)
                        + " too; give each link its own id, or rename the column");
            }
        }
    }

    /** Freezes the network, and returns the problem that the links describe. */
    public ProblemBuilder finish() {
        if (linkCount == 0) {
            throw request.error("there are no links; the file may be cut short");
        }
        Network frozen;
        try {
            frozen = network.build();
        } catch (IllegalArgumentException e) {
            throw request.error(String.valueOf(e.getMessage()));
        }
        if (network.roundsCosts()) {
            request.warn("the costs have too many digits to add up exactly, so their last decimals are rounded");
        }
        if (closedCount > 0) {
            request.warn("links closed in both directions are left out: " + closedCount + ", first the one at position "
                    + firstClosed);
        }
        warnOfTwinIds(frozen);
        ProblemBuilder problem = Problem.builder(frozen);
        rules.applyTo(problem, frozen);
        for (int link = optional.nextSetBit(0); link >= 0; link = optional.nextSetBit(link + 1)) {
            problem.required(link, false);
        }
        return problem;
    }

    /** A script may write one column of whole numbers as decimals, which splits each junction in two. */
    private void warnOfTwinIds(Network frozen) {
        for (int junction = 0; junction < frozen.junctionCount(); junction++) {
            String id = frozen.junctionId(junction);
            String whole = id.endsWith(".0") ? id.substring(0, id.length() - 2) : "";
            if (!whole.isEmpty() && frozen.findJunction(whole).isPresent()) {
                request.warn(
                        "ids are text, so " + whole + " and " + id + " are two junctions; write them alike if not");
                return;
            }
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
