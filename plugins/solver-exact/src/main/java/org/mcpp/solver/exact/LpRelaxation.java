package org.mcpp.solver.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mcpp.graph.IntList;
import org.mcpp.postman.TJoin;
import org.mcpp.solver.exact.lp.Basis;
import org.mcpp.solver.exact.lp.DualBound;
import org.mcpp.solver.exact.lp.LpEngine;
import org.mcpp.solver.exact.lp.Row;
import org.mcpp.solver.exact.lp.Simplex;

/**
 * The LP of a {@link Formulation} with its present cuts and branching limits. Cuts that stay slack move to a pool, from
 * which they return when violated. All bounds that it gives are in cost units and safe against rounding.
 */
final class LpRelaxation implements AutoCloseable {
    static final double TOLERANCE = 1e-6;

    private static final int SLACK_SOLVES_KEPT = 1;
    /** A reference, and a share of a row that only kept bases still hold. */
    private static final long BYTES_PER_KEPT_ROW = 100;

    private static final int POOL_TERMS = 1_000_000;
    /** Costs are scaled to about this mean, where the simplex's absolute tolerances suit them. */
    private static final int MEAN_COST_BITS = 8;

    /** Prices are this many times finer than the scaled costs. */
    private static final int FINE = 1024;

    /** Keeps any sum of prices within a long. */
    private static final double HIGHEST_PRICE = 0x1p32;

    private enum Kind {
        EQUATION,
        CUT,
        BRANCH
    }

    private record Key(Row row, Kind kind) {}

    /** A row in the LP. Other threads read only its final fields. */
    private static final class Entry {
        final Row row;
        final Key key;
        final @Nullable Cut cut;
        double lower;
        double upper;
        int position;
        int slackSolves;
        boolean limited;

        Entry(Row row, Kind kind, @Nullable Cut cut) {
            this.row = row;
            this.cut = cut;
            key = new Key(row, kind);
            lower = kind == Kind.BRANCH ? -Simplex.INFINITY : 0;
            upper = kind == Kind.EQUATION ? 0 : Simplex.INFINITY;
        }
    }

    /** A basis with its tight rows, from which any LP of the same problem can go on. Immutable. */
    static final class Start {
        /** The rows that follow the balance rows in the basis. */
        private final List<Entry> rows;

        private final Basis basis;
        private final long bytes;

        private Start(List<Entry> rows, Basis basis, long bytes) {
            this.rows = rows;
            this.basis = basis;
            this.bytes = bytes;
        }

        long bytes() {
            return bytes;
        }
    }

    /** A proof without branching limits, and the columns' ranges on which it rests. Immutable. */
    static final class Fixing {
        private final DualBound proof;
        private final double[] lower;
        private final double[] upper;

        private Fixing(DualBound proof, double[] lower, double[] upper) {
            this.proof = proof;
            this.lower = lower.clone();
            this.upper = upper.clone();
        }
    }

    private final Formulation formulation;
    private final int nodeCount;
    private final long baseCost;
    private final long step;
    private final double unit;
    private final double[] costs;
    private final double[] lower;
    private final double[] upper;
    private final Simplex simplex;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Row> equations = new ArrayList<>();
    /** The entries after the balance rows. */
    private final Map<Key, Entry> entryOf = new HashMap<>();

    private final List<Entry> limited = new ArrayList<>();
    private final Deque<Cut> pool = new ArrayDeque<>();
    private int poolTerms;
    private Simplex.Outcome outcome = Simplex.Outcome.UNFINISHED;

    LpRelaxation(Formulation formulation) {
        this.formulation = formulation;
        nodeCount = formulation.streets.nodeCount();
        baseCost = formulation.baseCost();
        step = formulation.problem.costStep();
        long[] exactCosts = formulation.costs();
        double mean = Arrays.stream(exactCosts, 0, formulation.linkColumnCount())
                .map(Math::abs)
                .average()
                .orElse(0);
        unit = Math.scalb(1.0, Math.getExponent(Math.max(1, mean)) - MEAN_COST_BITS);
        costs = Arrays.stream(exactCosts).mapToDouble(cost -> cost / unit).toArray();
        lower = new double[costs.length];
        upper = new double[costs.length];
        Arrays.setAll(upper, column -> formulation.isDirection(column) ? 1 : formulation.mostExtras());
        simplex = LpEngine.newSimplex(costs, lower, upperForSimplex());
        append(IntStream.range(0, nodeCount)
                .mapToObj(node -> new Entry(formulation.balance(node), Kind.EQUATION, null))
                .toList());
        formulation.turns.ifPresent(turns -> addEquations(turns.firstEquations()));
    }

    /** Adds rows that are zero on every solution, for good. */
    void addEquations(List<Row> rows) {
        appendMissing(rows.stream().map(row -> new Entry(row, Kind.EQUATION, null)));
    }

    /** Returns the equations beyond the balance rows. */
    List<Row> equations() {
        return equations;
    }

    /** The limit on extra passes serves only the safe bound; the simplex is quicker without it. */
    private double[] upperForSimplex() {
        return Arrays.stream(upper)
                .map(limit -> limit > 1 ? Simplex.INFINITY : limit)
                .toArray();
    }

    private void appendMissing(Stream<Entry> wanted) {
        List<Entry> added = new ArrayList<>();
        wanted.forEachOrdered(entry -> {
            if (entryOf.putIfAbsent(entry.key, entry) == null) {
                added.add(entry);
                if (entry.key.kind() == Kind.EQUATION) {
                    equations.add(entry.row);
                }
            }
        });
        append(added);
    }

    private void append(List<Entry> added) {
        if (added.isEmpty()) {
            return;
        }
        simplex.addRows(
                added.stream().map(entry -> entry.row).toList(),
                added.stream()
                        .mapToDouble(entry -> entry.lower - entry.row.constant())
                        .toArray(),
                added.stream()
                        .mapToDouble(entry -> entry.upper - entry.row.constant())
                        .toArray());
        for (Entry entry : added) {
            entry.position = entries.size();
            entries.add(entry);
        }
    }

    boolean has(Cut cut) {
        return entryOf.containsKey(new Key(cut.even(), Kind.CUT));
    }

    /** Adds the cuts that are not in the LP yet. */
    void add(List<Cut> cuts) {
        appendMissing(cuts.stream().map(cut -> new Entry(cut.even(), Kind.CUT, cut)));
    }

    /** Returns the cuts in the LP. */
    List<Cut> cuts() {
        return entries.stream().map(entry -> entry.cut).filter(Objects::nonNull).toList();
    }

    /** Takes the cuts that a point violates out of the pool. */
    List<Cut> violatedInPool(double[] point, double margin) {
        List<Cut> violated = new ArrayList<>();
        pool.removeIf(cut -> cut.even().at(point) < -margin && violated.add(cut));
        violated.forEach(cut -> poolTerms -= cut.even().size());
        return violated;
    }

    /** Returns the present basis. */
    Start start() {
        Basis basis = simplex.basis();
        int[] kept = IntStream.range(0, entries.size())
                .filter(position -> position < nodeCount || !basis.isSlack(position))
                .toArray();
        List<Entry> rows = Arrays.stream(kept, nodeCount, kept.length)
                .mapToObj(entries::get)
                .toList();
        return new Start(rows, basis.withRows(kept), costs.length + nodeCount + BYTES_PER_KEPT_ROW * rows.size());
    }

    /** Makes the next solve begin from a basis, whose limits must be among that solve's. */
    void resume(Start start) {
        appendMissing(start.rows.stream()
                .filter(entry -> !entryOf.containsKey(entry.key))
                .map(entry -> new Entry(entry.row, entry.key.kind(), entry.cut)));
        int[] sources = new int[entries.size()];
        Arrays.setAll(sources, position -> position < nodeCount ? position : Basis.NEW_ROW);
        for (int i = 0; i < start.rows.size(); i++) {
            sources[Objects.requireNonNull(entryOf.get(start.rows.get(i).key)).position] = nodeCount + i;
        }
        simplex.setBasis(start.basis.withRows(sources));
        dropSlackRows(0);
    }

    /** Drops the rows that were slack at several calls running. */
    void dropSlackRows() {
        dropSlackRows(SLACK_SOLVES_KEPT);
    }

    private void dropSlackRows(int solvesKept) {
        Basis basis = simplex.basis();
        IntList dropped = new IntList();
        int kept = nodeCount;
        for (int position = nodeCount; position < entries.size(); position++) {
            Entry entry = entries.get(position);
            boolean mayGo = !entry.limited && entry.key.kind() != Kind.EQUATION;
            entry.slackSolves = mayGo && basis.isSlack(position) ? entry.slackSolves + 1 : 0;
            if (entry.slackSolves > solvesKept) {
                dropped.add(position);
                retire(entry);
            } else {
                entry.position = kept;
                entries.set(kept++, entry);
            }
        }
        if (!dropped.isEmpty()) {
            entries.subList(kept, entries.size()).clear();
            simplex.deleteRows(dropped.toArray());
        }
    }

    private void retire(Entry entry) {
        entryOf.remove(entry.key);
        if (entry.cut == null) {
            return;
        }
        pool.add(entry.cut);
        poolTerms += entry.row.size();
        while (poolTerms > POOL_TERMS) {
            poolTerms -= pool.remove().even().size();
        }
    }

    /** Makes sure that rows are in the LP, so that limits on them leave the shape of a basis alone. */
    void prepare(List<Row> rows) {
        appendMissing(rows.stream().map(row -> new Entry(row, Kind.BRANCH, null)));
    }

    /** Replaces the branching limits. */
    void limitTo(List<BranchLimit> limits) {
        prepare(limits.stream().map(BranchLimit::row).toList());
        for (Entry entry : limited) {
            entry.limited = false;
            setRange(entry, -Simplex.INFINITY, Simplex.INFINITY);
        }
        limited.clear();
        for (BranchLimit limit : limits) {
            Entry entry = Objects.requireNonNull(entryOf.get(new Key(limit.row(), Kind.BRANCH)));
            entry.limited = true;
            limited.add(entry);
            setRange(entry, Math.max(entry.lower, limit.lower()), Math.min(entry.upper, limit.upper()));
        }
    }

    private void setRange(Entry entry, double from, double to) {
        entry.lower = from;
        entry.upper = to;
        simplex.setRowRange(entry.position, from - entry.row.constant(), to - entry.row.constant());
    }

    /** Solves, but gives up once it is clear that nothing costs less than a cutoff. */
    void solve(int iterationLimit, long cutoff) {
        outcome = simplex.solve(iterationLimit, (cutoff - baseCost) / unit);
    }

    boolean isOptimal() {
        return outcome == Simplex.Outcome.OPTIMAL;
    }

    /** Returns the objective as the simplex sees it, for guidance only. */
    double estimate() {
        return outcome == Simplex.Outcome.CUT_OFF ? Double.POSITIVE_INFINITY : baseCost + unit * simplex.objective();
    }

    /** Returns the proof that the duals give, after a solve without branching limits. */
    Fixing fixing() {
        return new Fixing(proofOf(costs, simplex.duals(), 1), lower, upper);
    }

    /**
     * Returns the bound of the last solve's duals with a lightest T-join in place of the odd cuts. Every solution's
     * extra passes hold a T-join, so this is what all odd cuts together could prove beside the other duals. It holds
     * for the solutions that keep to the branching limits and to the fixed columns.
     */
    long boundByParity() {
        double[] duals = simplex.duals();
        for (Entry entry : entries) {
            duals[entry.position] = entry.cut != null && entry.cut.odd() ? 0 : duals[entry.position];
        }
        DualBound proof = proofOf(costs, duals, 1);
        double[] prices = new double[costs.length];
        Arrays.setAll(
                prices,
                column -> isFixedAtZero(column)
                        ? Double.POSITIVE_INFINITY
                        : Math.floor(Math.min(HIGHEST_PRICE, FINE * proof.costOfRaising(column))));
        long join = TJoin.weightOfLightest(formulation.streets, formulation.weightsByLink(prices))
                .orElse(0);
        return toBound(proof.value() + Math.nextDown((double) join) / FINE);
    }

    private DualBound proofOf(double[] objective, double[] multipliers, int sign) {
        DualBound proof = new DualBound(objective);
        for (Entry entry : entries) {
            proof.use(entry.row, entry.lower, entry.upper, sign * multipliers[entry.position]);
        }
        proof.finish(lower, upper);
        return proof;
    }

    /** Returns a proven bound under the present limits, at most the cutoff. */
    long bound(long cutoff) {
        long bound = toBound(proofOf(costs, simplex.duals(), 1).value());
        return bound >= cutoff || (outcome == Simplex.Outcome.CUT_OFF && isProvenInfeasible()) ? cutoff : bound;
    }

    private boolean isProvenInfeasible() {
        double[] zero = new double[costs.length];
        return simplex.ray()
                .filter(ray -> proofOf(zero, ray, 1).value() > 0
                        || proofOf(zero, ray, -1).value() > 0)
                .isPresent();
    }

    private long toBound(double objective) {
        double units = Math.ceil(Math.nextDown(objective) * unit);
        long bound = Double.isNaN(units) ? 0 : baseCost + (long) Math.max(-0x1p61, Math.min(0x1p61, units));
        return -Math.floorDiv(-bound, step) * step;
    }

    /** Fixes the columns that cannot move in a solution below a cutoff. The proof may be another LP's. */
    void fixColumns(Fixing fixing, long cutoff) {
        DualBound proof = fixing.proof;
        double bound = proof.value();
        for (int column = 0; column < costs.length; column++) {
            lower[column] = Math.max(lower[column], fixing.lower[column]);
            upper[column] = Math.min(upper[column], fixing.upper[column]);
            if (lower[column] == upper[column]) {
                continue;
            }
            if (toBound(bound + proof.costOfRaising(column)) >= cutoff && proof.costOfRaising(column) > 0) {
                upper[column] = lower[column];
            } else if (upper[column] == 1
                    && proof.costOfLowering(column) > 0
                    && toBound(bound + proof.costOfLowering(column)) >= cutoff) {
                lower[column] = 1;
            }
        }
        simplex.narrowColumns(lower, upperForSimplex());
    }

    boolean isFixedAtZero(int column) {
        return upper[column] == 0;
    }

    /** Returns the columns' reduced costs as if there were no odd cuts, in fine units; infinite where fixed at zero. */
    double[] pricesWithoutOddCuts() {
        return prices(false);
    }

    /** Returns the columns' reduced costs in the same units. */
    double[] prices() {
        return prices(true);
    }

    private double[] prices(boolean withOddCuts) {
        double[] duals = simplex.duals();
        double[] prices = costs.clone();
        for (Entry entry : entries) {
            double dual = !withOddCuts && entry.cut != null && entry.cut.odd() ? 0 : duals[entry.position];
            for (int i = 0; dual != 0 && i < entry.row.size(); i++) {
                prices[entry.row.column(i)] -= dual * entry.row.value(i);
            }
        }
        Arrays.setAll(prices, column -> isFixedAtZero(column) ? Double.POSITIVE_INFINITY : FINE * prices[column]);
        return prices;
    }

    /** Returns the duals of the balance rows, {@code scale} times finer than costs. */
    long[] potentials(long scale) {
        double[] duals = simplex.duals();
        long[] potentials = new long[nodeCount];
        Arrays.setAll(potentials, node -> Math.round(Math.max(-0x1p59, Math.min(0x1p59, duals[node] * unit * scale))));
        return potentials;
    }

    Simplex simplex() {
        return simplex;
    }

    @Override
    public void close() {
        simplex.close();
    }
}
