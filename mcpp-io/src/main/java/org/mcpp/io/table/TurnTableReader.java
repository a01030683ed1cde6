package org.mcpp.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.mcpp.api.OverlayReader;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.DecimalMark;
import org.mcpp.input.table.Layout;
import org.mcpp.input.table.Table;
import org.mcpp.layer.Column;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** Reads a table of turns that cost extra or are forbidden. */
public final class TurnTableReader implements OverlayReader {
    private static final List<Column> COLUMNS = List.of(Column.FROM_LINK, Column.VIA, Column.TO_LINK, Column.COST);
    private static final Layout LAYOUT =
            new Layout(COLUMNS, COLUMNS, List.of(Column.COST), cell -> Numbers.isNumber(cell) || forbids(cell));

    @Override
    public String id() {
        return "turns";
    }

    @Override
    public String description() {
        return "A table of turns: from_link, via, to_link, cost";
    }

    @Override
    public Set<String> options() {
        return Set.of(TextInput.ENCODING, DecimalMark.OPTION);
    }

    private static boolean forbids(String cost) {
        return cost.equalsIgnoreCase("forbid") || cost.equalsIgnoreCase("forbidden");
    }

    @Override
    public Problem apply(Problem problem, ReadRequest request) throws IOException {
        Network network = problem.network();
        ProblemBuilder changed = problem.toBuilder();
        Map<List<Integer>, Long> lineByTurn = new HashMap<>();
        try (Table table = Table.open(request, LAYOUT)) {
            while (table.next()) {
                int via = network.findJunction(table.require(Column.VIA))
                        .orElseThrow(() -> table.error(table.describe(Column.VIA) + " is no junction of the network"));
                int[] leavingByFirst = arcsLeaving(via, Column.FROM_LINK, table, network);
                int[] leavingBySecond = arcsLeaving(via, Column.TO_LINK, table, network);
                Long earlier = lineByTurn.put(List.of(leavingByFirst[0], leavingBySecond[0]), table.line());
                if (earlier != null) {
                    throw table.error("this turn is on line " + earlier + " too; keep one");
                }
                for (int back : leavingByFirst) {
                    for (int onward : leavingBySecond) {
                        setTurn(Arcs.reverse(back), onward, table, changed);
                    }
                }
            }
        }
        try {
            return changed.build();
        } catch (IllegalArgumentException e) {
            throw request.error(String.valueOf(e.getMessage()));
        }
    }

    private static void setTurn(int fromArc, int toArc, Table table, ProblemBuilder problem) {
        if (forbids(table.get(Column.COST))) {
            problem.forbidTurn(fromArc, toArc);
            return;
        }
        BigDecimal cost = table.amount(Column.COST);
        if (cost == null) {
            throw table.error("the cost is missing; write a number or 'forbid'");
        }
        problem.turnCost(fromArc, toArc, cost);
    }

    /** Returns one arc, or both of a loop. */
    private static int[] arcsLeaving(int via, Column column, Table table, Network network) {
        int link = network.findLink(table.require(column))
                .orElseThrow(() -> table.error(table.describe(column)
                        + " is no link of the network; a link's id is its id column, or else its position from 1"));
        int[] arcs = IntStream.of(Arcs.forward(link), Arcs.backward(link))
                .filter(arc -> network.tail(arc) == via)
                .toArray();
        if (arcs.length == 0) {
            throw table.error("%s joins %s and %s, so it does not touch %s"
                    .formatted(
                            table.describe(column),
                            network.junctionId(network.tail(Arcs.forward(link))),
                            network.junctionId(network.head(Arcs.forward(link))),
                            table.describe(Column.VIA)));
        }
        return arcs;
    }
}
