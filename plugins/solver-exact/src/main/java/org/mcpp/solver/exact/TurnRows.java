package org.mcpp.solver.exact;

import java.util.ArrayList;
import java.util.List;
import org.mcpp.graph.Adjacency;
import org.mcpp.postman.turns.TurnGraph;
import org.mcpp.solver.exact.lp.Cut;
import org.mcpp.solver.exact.lp.Row;
import org.mcpp.solver.exact.lp.RowSum;

/**
 * The rows that tie a {@link Formulation}'s columns of turns to its passes.
 *
 * <p>An <em>expanded</em> junction has an equation for each arc: its passes are the turns into it, or out of it. A
 * plain junction needs none. Its passes can be paired at the cost of the shunned turns alone, so long as each of those
 * keeps to one inequality (Hall's condition), and these are added as cuts. All rows hold for every route, whichever
 * junctions are expanded.
 */
final class TurnRows {
    final TurnGraph graph;
    private final Formulation formulation;
    private final RowSum sum;
    private final boolean[] expanded;

    TurnRows(Formulation formulation, TurnGraph graph) {
        this.formulation = formulation;
        this.graph = graph;
        sum = new RowSum(formulation.columnCount());
        expanded = new boolean[formulation.streets.nodeCount()];
    }

    boolean isExpanded(int junction) {
        return expanded[junction];
    }

    /** Expands the junctions that are not plain. Returns their equations, and those that balance the further states. */
    List<Row> firstEquations() {
        List<Row> rows = new ArrayList<>();
        for (int junction = 0; junction < expanded.length; junction++) {
            if (!graph.isPlain(junction)) {
                rows.addAll(expand(junction));
            }
        }
        for (int state = formulation.streets.arcCount(); state < graph.nodeCount(); state++) {
            addTurns(sum, graph.entering(), state, 1);
            addTurns(sum, graph.leaving(), state, -1);
            rows.add(sum.take());
        }
        return rows;
    }

    /** Returns a junction's equations, which the caller must add to the LP. One follows from the balance row. */
    List<Row> expand(int junction) {
        expanded[junction] = true;
        List<Row> rows = new ArrayList<>();
        for (int arc : graph.arrivals().items(junction)) {
            rows.add(equation(arc, graph.leaving()));
        }
        for (int arc : graph.exits().items(junction)) {
            rows.add(equation(arc, graph.entering()));
        }
        return rows.isEmpty() ? rows : rows.subList(1, rows.size());
    }

    private Row equation(int arc, Adjacency turns) {
        formulation.addPasses(sum, arc, -1);
        for (int state : graph.states().items(arc)) {
            addTurns(sum, turns, state, 1);
        }
        return sum.take();
    }

    private void addTurns(RowSum target, Adjacency turns, int state, int factor) {
        for (int slot = turns.start(state); slot < turns.end(state); slot++) {
            addTurn(target, turns.item(slot), factor);
        }
    }

    /** Adds a turn's count, which is zero for {@link TurnGraph#NONE}. */
    void addTurn(RowSum target, int turn, int factor) {
        if (turn != TurnGraph.NONE) {
            target.add(formulation.turnColumn(turn), factor);
        }
    }

    /** Adds the visits to a state. */
    void addVisits(RowSum target, int state) {
        if (graph.states().size(graph.arc(state)) == 1) {
            formulation.addPasses(target, state, 1);
        } else {
            addTurns(target, graph.entering(), state, 1);
        }
    }

    /** Returns the shunned turn after an arc, or {@link TurnGraph#NONE} if it is banned. */
    int shunnedTurn(int arrival) {
        return graph.turnBetween(arrival, graph.shunnedExit(arrival));
    }

    /** Returns the inequality that the turns which use neither arc of a shunned turn are not fewer than none. */
    Cut hallInequality(int arrival) {
        int junction = formulation.streets.head(arrival);
        int shunned = graph.shunnedExit(arrival);
        for (int arc : graph.exits().items(junction)) {
            formulation.addPasses(sum, arc, arc == shunned ? 0 : 1);
        }
        formulation.addPasses(sum, arrival, -1);
        addTurn(sum, shunnedTurn(arrival), 1);
        Row whole = sum.take();
        sum.add(whole, 2);
        sum.add(formulation.balance(junction), 1);
        return new Cut(sum.take(), whole, false);
    }
}
