package org.mcpp.solver.exact.lp;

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

/**
 * The rows of a {@link Simplex}: first a balance row for each node, and then equations, cuts and branching limits as
 * they come. Cuts that stay slack move to a pool, from which they return when violated.
 */
public final class LpRows {
    private static final int SLACK_SOLVES_KEPT = 1;
    /** A reference, and a share of a row that only kept bases still hold. */
    private static final long BYTES_PER_KEPT_ROW = 100;

    private static final int POOL_TERMS = 1_000_000;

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
    public static final class Start {
        /** The rows that follow the balance rows in the basis. */
        private final List<Entry> rows;

        private final Basis basis;
        private final long bytes;

        private Start(List<Entry> rows, Basis basis, long bytes) {
            this.rows = rows;
            this.basis = basis;
            this.bytes = bytes;
        }

        public long bytes() {
            return bytes;
        }
    }

    private final Simplex simplex;
    private final int columnCount;
    private final int nodeCount;
    private final List<Entry> entries = new ArrayList<>();
    private final List<Row> equations = new ArrayList<>();
    /** The entries after the balance rows. */
    private final Map<Key, Entry> entryOf = new HashMap<>();

    private final List<Entry> limited = new ArrayList<>();
    private final Deque<Cut> pool = new ArrayDeque<>();
    private int poolTerms;

    /** Gives the balance rows to a simplex that has no rows yet. */
    public LpRows(Simplex simplex, int columnCount, List<Row> balances) {
        this.simplex = simplex;
        this.columnCount = columnCount;
        nodeCount = balances.size();
        append(balances.stream().map(row -> new Entry(row, Kind.EQUATION, null)).toList());
    }

    /** Adds rows that are zero on every solution, for good. */
    public void addEquations(List<Row> rows) {
        appendMissing(rows.stream().map(row -> new Entry(row, Kind.EQUATION, null)));
    }

    /** Returns the equations beyond the balance rows. */
    public List<Row> equations() {
        return equations;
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

    public boolean has(Cut cut) {
        return entryOf.containsKey(new Key(cut.even(), Kind.CUT));
    }

    /** Adds the cuts that are not in the LP yet. */
    public void add(List<Cut> cuts) {
        appendMissing(cuts.stream().map(cut -> new Entry(cut.even(), Kind.CUT, cut)));
    }

    /** Returns the cuts in the LP. */
    public List<Cut> cuts() {
        return entries.stream().map(entry -> entry.cut).filter(Objects::nonNull).toList();
    }

    /** Takes the cuts that a point violates out of the pool. */
    public List<Cut> violatedInPool(double[] point, double margin) {
        List<Cut> violated = new ArrayList<>();
        pool.removeIf(cut -> cut.even().at(point) < -margin && violated.add(cut));
        violated.forEach(cut -> poolTerms -= cut.even().size());
        return violated;
    }

    /** Returns the present basis. */
    public Start start() {
        Basis basis = simplex.basis();
        int[] kept = IntStream.range(0, entries.size())
                .filter(position -> position < nodeCount || !basis.isSlack(position))
                .toArray();
        List<Entry> rows = Arrays.stream(kept, nodeCount, kept.length)
                .mapToObj(entries::get)
                .toList();
        return new Start(rows, basis.withRows(kept), columnCount + nodeCount + BYTES_PER_KEPT_ROW * rows.size());
    }

    /** Makes the next solve begin from a basis, whose limits must be among that solve's. */
    public void resume(Start start) {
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
    public void dropSlackRows() {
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
    public void prepare(List<Row> rows) {
        appendMissing(rows.stream().map(row -> new Entry(row, Kind.BRANCH, null)));
    }

    /** Replaces the branching limits. */
    public void limitTo(List<BranchLimit> limits) {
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

    /** Returns the last solve's duals, with zero for each odd cut. */
    public double[] dualsWithoutOddCuts() {
        double[] duals = simplex.duals();
        for (Entry entry : entries) {
            if (entry.cut != null && entry.cut.odd()) {
                duals[entry.position] = 0;
            }
        }
        return duals;
    }

    /** Adds every row with its present range to a proof, times its multiplier and a sign. */
    public void useIn(DualBound proof, double[] multipliers, int sign) {
        for (Entry entry : entries) {
            proof.use(entry.row, entry.lower, entry.upper, sign * multipliers[entry.position]);
        }
    }

    /** Returns the columns' reduced costs under some duals, for guidance only. */
    public double[] reducedCosts(double[] costs, double[] duals) {
        double[] reduced = costs.clone();
        for (Entry entry : entries) {
            double dual = duals[entry.position];
            for (int i = 0; dual != 0 && i < entry.row.size(); i++) {
                reduced[entry.row.column(i)] -= dual * entry.row.value(i);
            }
        }
        return reduced;
    }
}
