package org.mcpp.solver.exact;

import java.util.ArrayList;
import java.util.List;
import org.mcpp.model.Arcs;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.solver.exact.lp.Simplex;

/**
 * Something to branch on: extra passes that must be at most {@code below} or at least {@code above}, and are neither.
 * They are those of a link, which must be whole, or those around a node, whose degree must be even. Directions need no
 * branching, since a flow finds whole ones once there is no candidate left.
 *
 * @param id the link, or the node plus the number of links
 */
record BranchCandidate(int id, double value, double below, double above) {
    static final int DOWN = 0;
    static final int UP = 1;

    private static final double WHOLE = 1e-5;

    /** Returns all candidates of an LP solution, those of links first. */
    static List<BranchCandidate> all(Formulation formulation, double[] extras) {
        PostmanGraph streets = formulation.streets;
        List<BranchCandidate> candidates = new ArrayList<>();
        double[] degrees = new double[streets.nodeCount()];
        for (int link = 0; link < extras.length; link++) {
            double value = extras[link];
            degrees[streets.tail(Arcs.forward(link))] += value;
            degrees[streets.head(Arcs.forward(link))] += value;
            if (Math.abs(value - Math.rint(value)) > WHOLE) {
                candidates.add(new BranchCandidate(link, value, Math.floor(value), Math.ceil(value)));
            }
        }
        for (int node = 0; node < degrees.length; node++) {
            double pairs = (degrees[node] - formulation.parity(node)) / 2;
            if (Math.abs(pairs - Math.rint(pairs)) > WHOLE) {
                double below = 2 * Math.floor(pairs) + formulation.parity(node);
                candidates.add(new BranchCandidate(extras.length + node, degrees[node], below, below + 2));
            }
        }
        return candidates;
    }

    Row row(Formulation formulation) {
        int linkCount = formulation.streets.linkCount();
        return id < linkCount ? formulation.extrasOn(id) : formulation.extrasAt(id - linkCount);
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
