package org.mcpp.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.mcpp.graph.Adjacency;
import org.mcpp.graph.DisjointSets;
import org.mcpp.graph.IntList;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.turns.Subtours;
import org.mcpp.postman.turns.TurnGraph;
import org.mcpp.solver.exact.lp.Cut;
import org.mcpp.solver.exact.lp.Row;
import org.mcpp.solver.exact.lp.RowSum;

/**
 * Finds what an LP solution lacks under turn rules: the inequalities of shunned turns, and subtour cuts.
 *
 * <p>Each state has two <em>ports</em>, its entry and its exit. If a set of ports has one of every state of some task,
 * and the rest has the same of another task, then a route leaves the set. The sets tried are the connected parts of the
 * LP's solution. A plain junction joins all its ports, unless a shunned turn's inequality is tight: then one side has
 * that turn's arrival and the other exits, and the other side has the rest.
 *
 * <p><b>Complexity.</b> Linear in the graph of turns, plus the size of the cuts.
 *
 * <p><b>Source.</b> These are the generalized subtour elimination constraints of Fischetti, Salazar and Toth, "A
 * branch-and-cut algorithm for the symmetric generalized traveling salesman problem", Operations Research 45 (1997).
 */
final class TurnSeparator {
    private static final int NONE = TurnGraph.NONE;
    private static final double VIOLATION = 1e-3;

    /** Parts are formed once for each of these, of the arcs and turns that are used more than that. */
    private static final double[] THRESHOLDS = {1e-4, 0.26, 0.51};

    private final Formulation formulation;
    private final PostmanGraph streets;
    private final TurnRows rows;
    private final TurnGraph graph;
    private final RowSum out;
    private final RowSum in;
    private final boolean[] inside;

    /** For each junction that is split in two sides, the arrival of the shunned turn. */
    private final int[] splits;

    private double[] point = {};
    private double[] passes = {};

    TurnSeparator(Formulation formulation, TurnRows rows) {
        this.formulation = formulation;
        this.rows = rows;
        streets = formulation.streets;
        graph = rows.graph;
        out = new RowSum(formulation.columnCount());
        in = new RowSum(formulation.columnCount());
        inside = new boolean[2 * graph.nodeCount()];
        splits = new int[streets.nodeCount()];
    }

    private static int entry(int state) {
        return 2 * state;
    }

    private static int exit(int state) {
        return 2 * state + 1;
    }

    private void lookAt(double[] lpPoint) {
        point = lpPoint;
        passes = formulation.passes(point);
    }

    private double count(int turn) {
        return turn == NONE ? 0 : point[formulation.turnColumn(turn)];
    }

    private double visits(int junction) {
        double sum = 0;
        for (int slot = graph.exits().start(junction); slot < graph.exits().end(junction); slot++) {
            sum += passes[graph.exits().item(slot)];
        }
        return sum;
    }

    private double slack(int arrival, double visits) {
        return visits - passes[arrival] - passes[graph.shunnedExit(arrival)] + count(rows.shunnedTurn(arrival));
    }

    /** Returns the inequalities of shunned turns that have less slack than a margin, where the LP has passes. */
    List<Cut> hallCuts(double[] lpPoint, double margin) {
        lookAt(lpPoint);
        List<Cut> cuts = new ArrayList<>();
        for (int junction = 0; junction < splits.length; junction++) {
            double visits = rows.isExpanded(junction) ? 0 : visits(junction);
            for (int arc : visits > VIOLATION ? graph.arrivals().items(junction) : new int[0]) {
                if (graph.shunnedExit(arc) != NONE && 2 * slack(arc, visits) < margin) {
                    cuts.add(rows.hallInequality(arc));
                }
            }
        }
        return cuts;
    }

    /** Pairs the passes of a whole LP solution, unless a plain junction has no legal pairing. */
    Optional<Subtours> pair(double[] lpPoint) {
        lookAt(lpPoint);
        int[] whole = Arrays.stream(passes).mapToInt(n -> (int) Math.round(n)).toArray();
        int[] counts = new int[graph.edgeCount()];
        Arrays.setAll(counts, turn -> (int) Math.round(count(turn)));
        for (int junction = 0; junction < splits.length; junction++) {
            if (!rows.isExpanded(junction) && !Subtours.pair(graph, junction, whole, counts)) {
                return Optional.empty();
            }
        }
        return Optional.of(new Subtours(graph, counts));
    }

    /** Expands the junctions of a whole solution's subtours, so that {@link #subtourCuts} can see them. */
    List<Row> expandSubtours(double[] lpPoint) {
        return pair(lpPoint).map(Subtours::strayJunctions).orElseGet(BitSet::new).stream()
                .filter(junction -> !rows.isExpanded(junction))
                .mapToObj(rows::expand)
                .flatMap(List::stream)
                .toList();
    }

    /** Returns violated subtour cuts. */
    List<Cut> subtourCuts(double[] lpPoint) {
        lookAt(lpPoint);
        List<Cut> cuts = new ArrayList<>();
        for (double threshold : THRESHOLDS) {
            DisjointSets parts = partsAbove(threshold);
            Adjacency members = new Adjacency(inside.length, inside.length, parts::find);
            int largest = 0;
            for (int part = 0; part < inside.length; part++) {
                largest = members.size(part) > members.size(largest) ? part : largest;
            }
            BitSet seen = new BitSet();
            for (int task = 0; task < graph.statesOfTask().nodeCount(); task++) {
                int[] around = partsAround(task, parts, largest);
                if (Arrays.stream(around).anyMatch(part -> members.size(part) > 1)
                        && Arrays.stream(around).noneMatch(part -> members.size(part) > 1 && seen.get(part))) {
                    IntList ports = new IntList();
                    Arrays.stream(around)
                            .forEach(part -> Arrays.stream(members.items(part)).forEach(ports::add));
                    Arrays.stream(around).forEach(seen::set);
                    cutAround(ports.toArray())
                            .filter(cut -> cut.even().at(point) < -VIOLATION)
                            .ifPresent(cuts::add);
                }
            }
        }
        return cuts;
    }

    /** Returns parts that hold a port of each of a task's states, or none if that takes the largest part. */
    private int[] partsAround(int task, DisjointSets parts, int largest) {
        Adjacency states = graph.statesOfTask();
        IntList around = new IntList();
        for (int slot = states.start(task); slot < states.end(task); slot++) {
            int entry = parts.find(entry(states.item(slot)));
            int exit = parts.find(exit(states.item(slot)));
            if (entry == largest && exit == largest) {
                return new int[0];
            }
            around.add(
                    entry == largest || (exit != largest && !around.isEmpty() && exit == around.last()) ? exit : entry);
        }
        return Arrays.stream(around.toArray()).distinct().toArray();
    }

    private DisjointSets partsAbove(double threshold) {
        DisjointSets parts = new DisjointSets(inside.length);
        for (int state = 0; state < graph.nodeCount(); state++) {
            double visits = graph.states().size(graph.arc(state)) == 1
                    ? passes[state]
                    : Arrays.stream(graph.entering().items(state))
                            .mapToDouble(this::count)
                            .sum();
            if (visits > threshold) {
                parts.union(entry(state), exit(state));
            }
        }
        for (int junction = 0; junction < splits.length; junction++) {
            splits[junction] = NONE;
            if (!rows.isExpanded(junction)) {
                joinPlain(junction, threshold, parts);
                continue;
            }
            for (int turn : graph.turnsAt().items(junction)) {
                if (count(turn) > threshold) {
                    parts.union(exit(graph.tail(turn)), entry(graph.head(turn)));
                }
            }
        }
        return parts;
    }

    private void joinPlain(int junction, double threshold, DisjointSets parts) {
        double visits = visits(junction);
        int[] arrivals = graph.arrivals().items(junction);
        for (int arc : arrivals) {
            if (graph.shunnedExit(arc) != NONE
                    && Math.min(passes[arc], passes[graph.shunnedExit(arc)]) > threshold
                    && Math.max(slack(arc, visits), count(rows.shunnedTurn(arc))) <= threshold) {
                splits[junction] = arc;
            }
        }
        if (arrivals.length == 0) {
            return;
        }
        int split = splits[junction];
        int first = exit(split == NONE ? arrivals[0] : split);
        int second = split == NONE ? first : entry(graph.shunnedExit(split));
        for (int arc : arrivals) {
            parts.union(exit(arc), arc == split ? first : second);
        }
        for (int arc : graph.exits().items(junction)) {
            parts.union(entry(arc), entry(arc) == second ? second : first);
        }
    }

    private Optional<Cut> cutAround(int[] ports) {
        Arrays.stream(ports).forEach(port -> inside[port] = true);
        Optional<Cut> cut = Optional.empty();
        if (hasTaskOutside()) {
            Arrays.stream(ports).forEach(this::addCrossings);
            out.addConstant(-1);
            Row whole = out.take();
            in.add(whole, 1);
            in.addConstant(-1);
            cut = Optional.of(new Cut(in.take(), whole, false));
        }
        Arrays.stream(ports).forEach(port -> inside[port] = false);
        return cut;
    }

    private boolean hasTaskOutside() {
        for (int task = 0; task < graph.statesOfTask().nodeCount(); task++) {
            if (Arrays.stream(graph.statesOfTask().items(task))
                    .noneMatch(state -> inside[entry(state)] && inside[exit(state)])) {
                return true;
            }
        }
        return false;
    }

    /** Adds what leaves the set from a port, and what enters it there. */
    private void addCrossings(int port) {
        int state = port / 2;
        boolean isExit = port == exit(state);
        RowSum alongArc = isExit ? in : out;
        RowSum atJunction = isExit ? out : in;
        if (!inside[port ^ 1]) {
            rows.addVisits(alongArc, state);
        }
        int junction = isExit ? streets.head(graph.arc(state)) : streets.tail(graph.arc(state));
        int split = splits[junction];
        if (rows.isExpanded(junction)) {
            for (int turn : (isExit ? graph.leaving() : graph.entering()).items(state)) {
                if (!inside[isExit ? entry(graph.head(turn)) : exit(graph.tail(turn))]) {
                    rows.addTurn(atJunction, turn, 1);
                }
            }
        } else if (split != NONE
                && state == (isExit ? split : graph.shunnedExit(split))
                && !inside[isExit ? entry(graph.shunnedExit(split)) : exit(split)]) {
            rows.addTurn(atJunction, rows.shunnedTurn(split), 1);
            alongArc.add(rows.hallInequality(split).whole(), 1);
        }
    }
}
