package org.mcpp.solver.exact;

import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.IntList;
import org.mcpp.model.Arcs;
import org.mcpp.postman.CutSets;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.TJoin;
import org.mcpp.postman.WalkProblem;
import org.mcpp.postman.turns.TurnGraph;
import org.mcpp.solver.exact.lp.Cut;
import org.mcpp.solver.exact.lp.Row;
import org.mcpp.solver.exact.lp.RowSum;

/**
 * The integer program of {@link PostmanGraph}. Each repeatable arc has a column for its <em>extra</em> passes, beyond
 * the one that serves its link. Each required two-way link has a <em>direction</em> column: 1 if it is served forward,
 * 0 if backward. One row for each node keeps it balanced; parity and connection come from cuts. Under turn rules each
 * turn has a column too; see {@link TurnRows}.
 */
final class Formulation {
    private static final int ABSENT = -1;

    final WalkProblem problem;
    final PostmanGraph streets;
    final Optional<TurnRows> turns;

    private final int[] extras;
    private final int[] directions;
    private final BitSet isDirection = new BitSet();
    private final int firstTurn;
    private final int columnCount;
    private final int mostStates;
    private final int nodesWithWork;
    private final RowSum sum;
    private final CutSets cutSets;
    private final boolean[] odd;

    Formulation(WalkProblem problem) {
        this.problem = problem;
        streets = problem.streets();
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
        Optional<TurnGraph> graph = problem instanceof TurnGraph rules ? Optional.of(rules) : Optional.empty();
        firstTurn = count;
        columnCount = count + graph.map(TurnGraph::edgeCount).orElse(0);
        mostStates = graph.map(rules -> IntStream.range(0, extras.length)
                        .map(rules.states()::size)
                        .reduce(1, Math::max))
                .orElse(1);
        sum = new RowSum(columnCount);
        cutSets = new CutSets(streets);
        odd = streets.oddNodes(streets::isRequired);
        nodesWithWork = (int)
                IntStream.range(0, streets.nodeCount()).filter(streets::hasWork).count();
        turns = graph.map(rules -> new TurnRows(this, rules));
    }

    int columnCount() {
        return columnCount;
    }

    /** Returns how many columns are those of links. They come first. */
    int linkColumnCount() {
        return firstTurn;
    }

    int turnColumn(int turn) {
        return firstTurn + turn;
    }

    /** Returns 1 if a node has an odd number of required links, and otherwise 0. */
    int parity(int node) {
        return odd[node] ? 1 : 0;
    }

    boolean isDirection(int column) {
        return isDirection.get(column);
    }

    /**
     * Some optimal solution joins its tasks by one path each that repeats no state, so no column is any larger.
     */
    double mostExtras() {
        return (nodesWithWork + streets.linkCount() + 1.0) * mostStates;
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
        turns.ifPresent(rows -> IntStream.range(0, rows.graph.edgeCount())
                .forEach(turn -> costs[turnColumn(turn)] = rows.graph.cost(turn)));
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

    /** Returns each arc's passes. */
    double[] passes(double[] point) {
        double[] passes = new double[extras.length];
        for (int arc = 0; arc < extras.length; arc++) {
            int direction = directions[Arcs.link(arc)];
            double forward = direction == ABSENT ? 0 : point[direction];
            passes[arc] = (extras[arc] == ABSENT ? 0 : point[extras[arc]])
                    + (Arcs.isForward(arc) ? forward : -forward)
                    + (servesAtZero(arc) ? 1 : 0);
        }
        return passes;
    }

    /** Returns an arc's passes. */
    Row passesOn(int arc) {
        addPasses(sum, arc, 1);
        return sum.take();
    }

    /** Returns a turn's count. */
    Row countOf(int turn) {
        sum.add(turnColumn(turn), 1);
        return sum.take();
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
            addPasses(sum, incident.item(slot), -1);
            addPasses(sum, Arcs.reverse(incident.item(slot)), 1);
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
        int work = 0;
        for (int node : nodes) {
            work += streets.hasWork(node) ? 1 : 0;
        }
        IntList cutSet = cutSets.arcsLeaving(nodes);
        int required = 0;
        for (int i = 0; i < cutSet.size(); i++) {
            int link = Arcs.link(cutSet.get(i));
            addExtras(link);
            required += streets.isRequired(link) ? 1 : 0;
        }
        int needed = required == 0 && work > 0 && work < nodesWithWork ? 2 : required % 2;
        sum.addConstant(-needed);
        Row even = sum.take();
        for (int i = 0; i < cutSet.size(); i++) {
            addPasses(sum, cutSet.get(i), 1);
        }
        sum.addConstant(-(required + needed) / 2.0);
        return new Cut(even, sum.take(), needed == 1);
    }

    private void addExtras(int link) {
        sum.add(extras[Arcs.forward(link)], 1);
        sum.add(extras[Arcs.backward(link)], 1);
    }

    void addPasses(RowSum target, int arc, int factor) {
        target.add(extras[arc], factor);
        target.add(directions[Arcs.link(arc)], Arcs.isForward(arc) ? factor : -factor);
        target.addConstant(servesAtZero(arc) ? factor : 0);
    }

    /** Tells whether an arc has the serving pass when the direction column is zero or absent. */
    private boolean servesAtZero(int arc) {
        return streets.isRequired(Arcs.link(arc)) && Arcs.isForward(arc) != streets.isTwoWay(Arcs.link(arc));
    }
}
