package org.mcpp.solver.exact;

import java.util.ArrayList;
import java.util.List;
import org.mcpp.model.Arcs;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.solver.exact.lp.BranchLimit;
import org.mcpp.solver.exact.lp.Row;
import org.mcpp.solver.exact.lp.Simplex;

/**
 * Something to branch on: extra passes that must be at most {@code below} or at least {@code above}, and are neither.
 * They are those of a link, which must be whole, or those around a node, whose degree must be even. Without turn
 * rules directions need no branching, since a flow finds whole ones once there is no candidate left. With them, the
 * passes of arcs come next, and last the turns.
 *
 * @param id counts through the links, the nodes, the arcs and the turns
 */
record BranchCandidate(int id, double value, double below, double above) {
    static final int DOWN = 0;
    static final int UP = 1;

    private static final double WHOLE = 1e-5;

    /** Returns all candidates of an LP solution, those of links first. */
    static List<BranchCandidate> all(Formulation formulation, double[] point) {
        double[] extras = formulation.extrasByLink(point);
        PostmanGraph streets = formulation.streets;
        List<BranchCandidate> candidates = new ArrayList<>();
        double[] degrees = new double[streets.nodeCount()];
        for (int link = 0; link < extras.length; link++) {
            double value = extras[link];
            degrees[streets.tail(Arcs.forward(link))] += value;
            degrees[streets.head(Arcs.forward(link))] += value;
            addIfFractional(link, value, candidates);
        }
        for (int node = 0; node < degrees.length; node++) {
            double pairs = (degrees[node] - formulation.parity(node)) / 2;
            if (Math.abs(pairs - Math.rint(pairs)) > WHOLE) {
                double below = 2 * Math.floor(pairs) + formulation.parity(node);
                candidates.add(new BranchCandidate(extras.length + node, degrees[node], below, below + 2));
            }
        }
        formulation.turns.ifPresent(rows -> {
            int firstArc = extras.length + degrees.length;
            double[] passes = candidates.isEmpty() ? formulation.passes(point) : new double[0];
            for (int arc = 0; arc < passes.length; arc += 2) {
                addIfFractional(firstArc + arc, passes[arc], candidates);
            }
            int turnCount = candidates.isEmpty() ? rows.graph.edgeCount() : 0;
            for (int turn = 0; turn < turnCount; turn++) {
                addIfFractional(firstArc + passes.length + turn, point[formulation.turnColumn(turn)], candidates);
            }
        });
        return candidates;
    }

    private static void addIfFractional(int id, double value, List<BranchCandidate> candidates) {
        if (Math.abs(value - Math.rint(value)) > WHOLE) {
            candidates.add(new BranchCandidate(id, value, Math.floor(value), Math.ceil(value)));
        }
    }

    /** Returns a number above every id. */
    static int idLimit(Formulation formulation) {
        PostmanGraph streets = formulation.streets;
        int turnCount = formulation.columnCount() - formulation.linkColumnCount();
        return streets.linkCount() + streets.nodeCount() + streets.arcCount() + turnCount;
    }

    Row row(Formulation formulation) {
        int node = id - formulation.streets.linkCount();
        int arc = node - formulation.streets.nodeCount();
        int turn = arc - formulation.streets.arcCount();
        if (arc < 0) {
            return node < 0 ? formulation.extrasOn(id) : formulation.extrasAt(node);
        }
        return turn < 0 ? formulation.passesOn(arc) : formulation.countOf(turn);
    }

    BranchLimit limit(Formulation formulation, int side) {
        Row row = row(formulation);
        return side == DOWN
                ? new BranchLimit(row, -Simplex.INFINITY, below)
                : new BranchLimit(row, above, Simplex.INFINITY);
    }

    double distance(int side) {
        return side == DOWN ? value - below : above - value;
    }
}
