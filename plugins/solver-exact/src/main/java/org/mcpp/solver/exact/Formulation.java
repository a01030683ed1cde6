package org.mcpp.solver.exact;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.TJoin;

/**
 * The integer program of {@link PostmanGraph}. Each repeatable arc has a column for its <em>extra</em> passes, beyond
 * the one that serves its link. Each required two-way link has a <em>direction</em> column: 1 if it is served forward,
 * 0 if backward. One row for each node keeps it balanced; parity and connection come from cuts.
 */
final class Formulation {
    private static final int ABSENT = -1;

    final PostmanGraph streets;

    private final int[] extras;
    private final int[] directions;
    private final BitSet isDirection = new BitSet();
    private final int columnCount;
    private final int nodesWithWork;
    private final RowSum sum;
    private final boolean[] inside;
    private final boolean[] odd;

    Formulation(PostmanGraph streets) {
        this.streets = streets;
        extras = new int[streets.arcCount()];
        directions = new int[streets.linkCount()];
        int count = 0;
        for (int link = 0; link < directions.length; link++) {
            directions[link] = ABSENT;
            if (streets.isRequired(link) && streets.isTwoWay(link)) {
                isDirection.set(count);
                directions[link] = count++;
            }
            for (int arc = Arcs.forward(link); arc <= Arcs.backward(link); arc++) {
                extras[arc] = streets.isRepeatable(arc) ? count++ : ABSENT;
            }
        }
        columnCount = count;
        sum = new RowSum(count);
        inside = new boolean[streets.nodeCount()];
        odd = streets.oddNodes(streets::isRequired);
        nodesWithWork =
                (int) IntStream.range(0, inside.length).filter(streets::hasWork).count();
    }

    int columnCount() {
        return columnCount;
    }

    /** Returns 1 if a node has an odd number of required links, and otherwise 0. */
    int parity(int node) {
        return odd[node] ? 1 : 0;
    }

    boolean isDirection(int column) {
        return isDirection.get(column);
    }

    /** Some optimal solution joins its tasks by simple paths, one for each task, so no arc is repeated more often. */
    int mostExtras() {
        return nodesWithWork + streets.linkCount();
    }

    /** Returns the cost of each column, exactly in cost units; {@link #baseCost} comes on top. */
    long[] costs() {
        long[] costs = new long[columnCount];
        for (int arc = 0; arc < extras.length; arc++) {
            int direction = directions[Arcs.link(arc)];
            if (extras[arc] != ABSENT) {
                costs[extras[arc]] = streets.cost(arc);
            }
            if (direction != ABSENT) {
                costs[direction] += Arcs.isForward(arc) ? streets.cost(arc) : -streets.cost(arc);
            }
        }
        return costs;
    }

    /** Returns the cost when all columns are zero. */
    long baseCost() {
        return IntStream.range(0, directions.length)
                .filter(streets::isRequired)
                .mapToLong(link -> streets.cost(streets.isTwoWay(link) ? Arcs.backward(link) : Arcs.forward(link)))
                .sum();
    }

    /** Returns each link's extra passes, both ways together. */
    double[] extrasByLink(double[] point) {
        double[] byLink = new double[directions.length];
        for (int arc = 0; arc < extras.length; arc++) {
            byLink[Arcs.link(arc)] += extras[arc] == ABSENT ? 0 : Math.max(0, point[extras[arc]]);
        }
        return byLink;
    }

    /** Returns each link's price as a whole number: that of its cheaper column of extra passes. */
    long[] weightsByLink(double[] prices) {
        long[] weights = new long[directions.length];
        for (int link = 0; link < weights.length; link++) {
            double least = Double.POSITIVE_INFINITY;
            for (int arc = Arcs.forward(link); arc <= Arcs.backward(link); arc++) {
                least = extras[arc] == ABSENT ? least : Math.min(least, prices[extras[arc]]);
            }
            weights[link] = Double.isInfinite(least) ? TJoin.EXCLUDED : Math.max(0, Math.round(least));
        }
        return weights;
    }

    /** Returns the price of an arc's extra passes as a whole number, or a negative one if it can have none. */
    long weightOfArc(double[] prices, int arc) {
        boolean absent = extras[arc] == ABSENT || Double.isInfinite(prices[extras[arc]]);
        return absent ? -1 : Math.max(0, Math.round(prices[extras[arc]]));
    }

    /** Returns the passes into a node less those out of it. */
    Row balance(int node) {
        Adjacency incident = streets.incident();
        for (int slot = incident.start(node); slot < incident.end(node); slot++) {
            addPasses(incident.item(slot), -1);
            addPasses(Arcs.reverse(incident.item(slot)), 1);
        }
        return sum.take();
    }

    /** Returns a link's extra passes. */
    Row extrasOn(int link) {
        addExtras(link);
        return sum.take();
    }

    /** Returns the extra passes over a node's links. */
    Row extrasAt(int node) {
        Adjacency incident = streets.incident();
        for (int slot = incident.start(node); slot < incident.end(node); slot++) {
            addExtras(Arcs.link(incident.item(slot)));
        }
        return sum.take();
    }

    /**
     * Returns the inequality on the cut set of some nodes, which is the links with just one end among them. A closed
     * walk crosses that an even number of times, so an odd number of required links there needs one extra pass. With
     * none there, but work on both sides, it needs two.
     */
    Cut cutSetInequality(int[] nodes) {
        Adjacency incident = streets.incident();
        int work = 0;
        for (int node : nodes) {
            inside[node] = true;
            work += streets.hasWork(node) ? 1 : 0;
        }
        IntList cutSet = new IntList();
        int required = 0;
        for (int node : nodes) {
            for (int slot = incident.start(node); slot < incident.end(node); slot++) {
                int arc = incident.item(slot);
                if (!inside[streets.head(arc)]) {
                    cutSet.add(arc);
                    addExtras(Arcs.link(arc));
                    required += streets.isRequired(Arcs.link(arc)) ? 1 : 0;
                }
            }
        }
        for (int node : nodes) {
            inside[node] = false;
        }
        int needed = required == 0 && work > 0 && work < nodesWithWork ? 2 : required % 2;
        sum.addConstant(-needed);
        Row even = sum.take();
        for (int i = 0; i < cutSet.size(); i++) {
            addPasses(cutSet.get(i), 1);
        }
        sum.addConstant(-(required + needed) / 2.0);
        return new Cut(even, sum.take(), needed == 1);
    }

    private void addExtras(int link) {
        sum.add(extras[Arcs.forward(link)], 1);
        sum.add(extras[Arcs.backward(link)], 1);
    }

    private void addPasses(int arc, int sign) {
        int link = Arcs.link(arc);
        sum.add(extras[arc], sign);
        sum.add(directions[link], Arcs.isForward(arc) ? sign : -sign);
        // The serving pass when the direction column is zero or absent.
        if (streets.isRequired(link) && Arcs.isForward(arc) != streets.isTwoWay(link)) {
            sum.addConstant(sign);
        }
    }
}
