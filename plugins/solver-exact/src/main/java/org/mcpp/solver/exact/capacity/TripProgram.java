package org.mcpp.solver.exact.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpp.graph.IntList;
import org.mcpp.graph.trips.TripNetwork;
import org.mcpp.model.Arcs;
import org.mcpp.model.Network;
import org.mcpp.solver.exact.lp.Basis;
import org.mcpp.solver.exact.lp.DualBound;
import org.mcpp.solver.exact.lp.LpEngine;
import org.mcpp.solver.exact.lp.Row;
import org.mcpp.solver.exact.lp.Simplex;

/**
 * The linear program over how often all vehicles together travel each arc. Its rows serve the links, balance the nodes,
 * and cross the edges of sets as often as {@link NodeSet} says. Where direction never matters, a link has one column
 * and only the last kind of row is needed.
 */
final class TripProgram implements AutoCloseable {
    /** The engine loses ground each time that it is stopped. */
    private static final int PIVOTS_BETWEEN_CHECKS = 4000;

    private static final int MOST_IDLE_ROUNDS = 1;

    private final TripNetwork trips;
    private final boolean undirected;
    private final double[] costs;
    private final double[] lower;
    private final double[] upper;

    /** The engine sees costs near 1: the real ones divided by two to this power. */
    private final int exponent;

    private final Simplex simplex;
    private final List<Constraint> rows = new ArrayList<>();

    private static final class Constraint {
        final Row row;
        final double least;
        final double most;
        /** Rows that are no cuts stay for good. */
        final @Nullable TripCut cut;

        int idleRounds;

        Constraint(Row row, double least, double most, @Nullable TripCut cut) {
            this.row = row;
            this.least = least;
            this.most = most;
            this.cut = cut;
        }
    }

    TripProgram(TripNetwork trips) {
        this.trips = trips;
        undirected = IntStream.range(0, trips.edgeCount())
                .allMatch(arc -> trips.cost(arc) == trips.cost(Arcs.reverse(arc)) && !trips.mustServe(arc));
        costs = new double[undirected ? trips.linkCount() : trips.edgeCount()];
        lower = new double[costs.length];
        upper = new double[costs.length];
        double mean = IntStream.range(0, trips.edgeCount())
                .mapToDouble(trips::cost)
                .average()
                .orElse(1);
        exponent = Math.getExponent(Math.max(1, mean));
        long mostPasses = mostPasses();
        for (int arc = 0; arc < trips.edgeCount(); arc++) {
            long cost = Math.max(0, trips.cost(arc));
            costs[column(arc)] = Math.scalb(roundedDown(cost), -exponent);
            lower[column(arc)] = undirected ? trips.services(Arcs.link(arc)) : trips.mustServe(arc) ? 1 : 0;
            upper[column(arc)] = trips.cost(arc) == Network.CLOSED ? 0 : (double) mostPasses;
        }
        simplex = LpEngine.newSimplex(costs, lower, upper);
        if (!undirected) {
            addDirectedRows();
        }
    }

    private static double roundedDown(long cost) {
        double nearest = (double) cost;
        return (long) nearest > cost ? Math.nextDown(nearest) : nearest;
    }

    /**
     * Without turn rules and times, some best plan takes a simple path to each task, and at most one after it to a
     * refill and one to its end.
     */
    private long mostPasses() {
        long services =
                IntStream.range(0, trips.linkCount()).map(trips::services).sum();
        return 3 * (services + trips.nodeCount());
    }

    private int column(int arc) {
        return undirected ? Arcs.link(arc) : arc;
    }

    private void addDirectedRows() {
        List<Constraint> added = new ArrayList<>();
        for (int link = 0; link < trips.linkCount(); link++) {
            if (trips.services(link) > 0 && lower[Arcs.forward(link)] + lower[Arcs.backward(link)] == 0) {
                added.add(new Constraint(sumOf(Arcs.forward(link), Arcs.backward(link)), 1, Simplex.INFINITY, null));
            }
        }
        for (int node = 0; node < trips.nodeCount(); node++) {
            int[] columns = Arrays.stream(trips.incident().items(node))
                    .filter(arc -> trips.head(arc) != trips.tail(arc))
                    .flatMap(arc -> IntStream.of(arc, Arcs.reverse(arc)))
                    .toArray();
            double[] signs = new double[columns.length];
            Arrays.setAll(signs, term -> term % 2 == 0 ? 1 : -1);
            added.add(new Constraint(new Row(columns, signs, 0), 0, 0, null));
        }
        add(added);
    }

    private static Row sumOf(int... columns) {
        double[] ones = new double[columns.length];
        Arrays.fill(ones, 1);
        return new Row(columns, ones, 0);
    }

    /** Adds cuts. With balanced nodes, half of the crossings are exits. */
    void addCuts(List<TripCut> cuts) {
        List<Constraint> added = new ArrayList<>();
        for (TripCut cut : cuts) {
            Row exits = sumOf(Arrays.stream(cut.exits())
                    .filter(arc -> trips.cost(arc) != Network.CLOSED)
                    .map(this::column)
                    .toArray());
            added.add(new Constraint(exits, cut.crossings() / (undirected ? 1.0 : 2.0), Simplex.INFINITY, cut));
        }
        add(added);
    }

    private void add(List<Constraint> added) {
        rows.addAll(added);
        simplex.addRows(
                added.stream().map(each -> each.row).toList(),
                added.stream().mapToDouble(each -> each.least).toArray(),
                added.stream().mapToDouble(each -> each.most).toArray());
    }

    /** Solves, and tells whether the optimum was reached. */
    boolean solve(BooleanSupplier stop) {
        Simplex.Outcome outcome;
        do {
            outcome = simplex.solve(PIVOTS_BETWEEN_CHECKS, Simplex.INFINITY);
        } while (outcome == Simplex.Outcome.UNFINISHED && !stop.getAsBoolean());
        return outcome == Simplex.Outcome.OPTIMAL;
    }

    /** Returns the total in units that the last solve proves, however it ended. */
    long provenTotal() {
        double[] duals = simplex.duals();
        DualBound bound = new DualBound(costs);
        for (int i = 0; i < rows.size(); i++) {
            bound.use(rows.get(i).row, rows.get(i).least, rows.get(i).most, duals[i]);
        }
        bound.finish(lower, upper);
        return Math.max(0, (long) Math.ceil(Math.scalb(bound.value(), exponent)));
    }

    /** Returns how often the last solution travels each link. */
    double[] passes() {
        double[] values = simplex.values();
        double[] passes = new double[trips.linkCount()];
        Arrays.setAll(
                passes, link -> undirected ? values[link] : values[Arcs.forward(link)] + values[Arcs.backward(link)]);
        return passes;
    }

    /** Returns the cuts that the last bound rests on. */
    List<TripCut> bindingCuts() {
        double[] duals = simplex.duals();
        return IntStream.range(0, rows.size())
                .filter(i -> duals[i] > 0)
                .boxed()
                .flatMap(i -> Stream.ofNullable(rows.get(i).cut))
                .toList();
    }

    /** Deletes the cuts that have been slack for some rounds. Call it once a round. */
    void dropIdleCuts() {
        Basis basis = simplex.basis();
        IntList idle = new IntList();
        for (int i = 0; i < rows.size(); i++) {
            Constraint row = rows.get(i);
            boolean mayGo = row.cut != null && row.cut.nodes().cardinality() > 1;
            row.idleRounds = mayGo && basis.isSlack(i) ? row.idleRounds + 1 : 0;
            if (row.idleRounds > MOST_IDLE_ROUNDS) {
                idle.add(i);
            }
        }
        if (!idle.isEmpty()) {
            simplex.deleteRows(idle.toArray());
            rows.removeIf(row -> row.idleRounds > MOST_IDLE_ROUNDS);
        }
    }

    @Override
    public void close() {
        simplex.close();
    }
}
