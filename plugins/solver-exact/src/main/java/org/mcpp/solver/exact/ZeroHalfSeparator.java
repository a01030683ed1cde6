package org.mcpp.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.mcpp.graph.IntList;
import org.mcpp.solver.exact.lp.Cut;
import org.mcpp.solver.exact.lp.Row;
import org.mcpp.solver.exact.lp.RowSum;

/**
 * Finds cuts that follow from others by parity. Add up some valid rows and column limits so that every coefficient is
 * even but the constant is odd. The sum is then odd on every solution, and so at least 1. An LP solution violates that
 * if the chosen rows and limits together have less slack. Zigzag, K-C and path-bridge inequalities arise this way.
 *
 * <p>Such sums are sought by Gaussian elimination modulo 2, on the terms with most slack first. The search is a
 * heuristic, but each cut is derived in exact arithmetic.
 *
 * <p><b>Source.</b> Caprara and Fischetti, "{0, 1/2}-Chvátal-Gomory cuts", Mathematical Programming 74 (1996); Koster,
 * Zymolka and Kutschka, "Algorithms to separate {0, 1/2}-Chvátal-Gomory cuts", Algorithmica 55 (2009).
 */
final class ZeroHalfSeparator {
    private static final double MOST_SLACK = 0.8;
    private static final int MOST_TERMS = 200;
    private static final int MOST_COEFFICIENTS = 600;
    /** Sums that mostly share their terms with this many others add little. */
    private static final int MOST_USES = 2;
    /** Keeps repeated halving far from the end of a double's digits. */
    private static final double FINEST_COEFFICIENT = 0x1p-10;

    /** A sum modulo 2: its terms in rising order, so the one with most slack first. */
    private static final class Sum {
        final int[] terms;
        final boolean odd;

        Sum(int[] terms, boolean odd) {
            this.terms = terms;
            this.odd = odd;
        }
    }

    private final Formulation formulation;
    private final LpRelaxation relaxation;
    private final List<Cut> nodeRows = new ArrayList<>();
    private final RowSum rowSum;
    private final Row nothing;
    private final SplittableRandom random = new SplittableRandom(1);
    private final int[] merged = new int[2 * MOST_TERMS];

    private double[] point = new double[0];
    private List<Cut> rows = List.of();
    /** What each term stands for: a column, or a row after the columns. */
    private int[] meanings = new int[0];

    private double[] slacks = new double[0];

    ZeroHalfSeparator(Formulation formulation, LpRelaxation relaxation) {
        this.formulation = formulation;
        this.relaxation = relaxation;
        rowSum = new RowSum(formulation.columnCount());
        nothing = rowSum.take();
        for (int node = 0; node < formulation.streets.nodeCount(); node++) {
            nodeRows.add(new Cut(nothing, formulation.balance(node), false));
            nodeRows.add(formulation.cutSetInequality(new int[] {node}));
        }
    }

    /** Returns violated cuts, derived from the balance rows, the single nodes' cut sets and some more cuts. */
    List<Cut> find(double[] lpPoint, List<Cut> more, BooleanSupplier stop) {
        point = lpPoint;
        rows = usableRows(more);
        int[] termOf = numberTerms();
        Sum[] pivots = new Sum[meanings.length];
        List<Sum> found = new ArrayList<>();
        for (int i = 0; i < rows.size() && (i % 256 != 0 || !stop.getAsBoolean()); i++) {
            eliminate(sumOf(i, termOf), pivots, found);
        }
        found.sort(Comparator.comparingDouble(sum -> sum.terms.length / (1 - slackOf(sum))));
        List<Cut> cuts = new ArrayList<>();
        int[] uses = new int[meanings.length];
        for (Sum sum : found) {
            int worn = 0;
            for (int term : sum.terms) {
                worn += uses[term] >= MOST_USES ? 1 : 0;
            }
            if (2 * worn <= sum.terms.length) {
                derive(sum).ifPresent(cuts::add);
                Arrays.stream(sum.terms).forEach(term -> uses[term]++);
            }
        }
        return cuts;
    }

    /** Tight and short rows go first, as they are the likeliest to become pivots. Ties fall differently each time. */
    private List<Cut> usableRows(List<Cut> more) {
        record Ranked(Cut cut, double rank) {}
        List<Ranked> ranked = new ArrayList<>();
        Set<Row> known = new HashSet<>();
        List<Cut> equations = relaxation.rows().equations().stream()
                .map(row -> new Cut(nothing, row, false))
                .toList();
        for (List<Cut> cuts : List.of(nodeRows, equations, more)) {
            for (Cut cut : cuts) {
                double slack = cut.whole().at(point);
                if (slack < MOST_SLACK && known.add(cut.whole())) {
                    ranked.add(new Ranked(
                            cut, 1000 * Math.max(0, slack) + cut.even().size() * (1 + random.nextDouble())));
                }
            }
        }
        ranked.sort(Comparator.comparingDouble(Ranked::rank));
        return ranked.stream().map(Ranked::cut).toList();
    }

    private boolean countsFromOne(int column) {
        return formulation.isDirection(column) && point[column] > 0.5;
    }

    /** Returns the term of each row, and of each column that is off its limit; -1 for the other columns. */
    private int[] numberTerms() {
        int[] termOf = new int[point.length + rows.size()];
        long[] keys = new long[termOf.length];
        double[] slackOf = new double[termOf.length];
        int count = 0;
        for (int i = 0; i < termOf.length; i++) {
            boolean isRow = i >= point.length;
            double slack =
                    isRow ? rows.get(i - point.length).whole().at(point) : countsFromOne(i) ? 1 - point[i] : point[i];
            termOf[i] = -1;
            slackOf[i] = slack > LpRelaxation.TOLERANCE ? Math.min(1, slack) : 0;
            if (isRow || slackOf[i] > 0) {
                long rank = slackOf[i] == 0
                        ? Integer.MAX_VALUE
                        : Math.round(1000 * (1 - slackOf[i])) << 16 | random.nextInt(1 << 16);
                keys[count++] = rank << Integer.SIZE | i;
            }
        }
        Arrays.sort(keys, 0, count);
        meanings = new int[count];
        slacks = new double[count];
        for (int term = 0; term < count; term++) {
            meanings[term] = (int) keys[term];
            slacks[term] = slackOf[meanings[term]];
            termOf[meanings[term]] = term;
        }
        return termOf;
    }

    private Sum sumOf(int index, int[] termOf) {
        Row row = rows.get(index).whole();
        IntList terms = new IntList();
        terms.add(termOf[point.length + index]);
        boolean odd = isOdd(row.constant());
        for (int i = 0; i < row.size(); i++) {
            if (isOdd(row.value(i))) {
                odd ^= countsFromOne(row.column(i));
                if (termOf[row.column(i)] >= 0) {
                    terms.add(termOf[row.column(i)]);
                }
            }
        }
        int[] sorted = terms.toArray();
        Arrays.sort(sorted);
        return new Sum(sorted, odd);
    }

    private static boolean isOdd(double whole) {
        return ((long) whole & 1) == 1;
    }

    private void eliminate(Sum row, Sum[] pivots, List<Sum> found) {
        Sum sum = row;
        Sum best = null;
        double bestSlack = MOST_SLACK;
        while (sum.terms.length > 0 && sum.terms.length <= MOST_TERMS) {
            double slack = sum.odd ? slackOf(sum) : 1;
            if (slack < bestSlack) {
                best = sum;
                bestSlack = slack - 0.05;
            }
            int lead = sum.terms[0];
            Sum pivot = pivots[lead];
            if (slacks[lead] == 0) {
                break;
            }
            if (pivot == null || sum.terms.length < pivot.terms.length) {
                pivots[lead] = sum;
            }
            if (pivot == null) {
                break;
            }
            sum = plus(sum, pivot);
        }
        if (best != null) {
            found.add(best);
        }
    }

    private double slackOf(Sum sum) {
        double slack = 0;
        for (int i = 0; i < sum.terms.length && slack < 1 && slacks[sum.terms[i]] > 0; i++) {
            slack += slacks[sum.terms[i]];
        }
        return slack;
    }

    private Sum plus(Sum first, Sum second) {
        int[] a = first.terms;
        int[] b = second.terms;
        int i = 0;
        int j = 0;
        int size = 0;
        while (i < a.length || j < b.length) {
            if (j == b.length || (i < a.length && a[i] < b[j])) {
                merged[size++] = a[i++];
            } else if (i == a.length || b[j] < a[i]) {
                merged[size++] = b[j++];
            } else {
                i++;
                j++;
            }
        }
        return new Sum(Arrays.copyOf(merged, size), first.odd ^ second.odd);
    }

    private Optional<Cut> derive(Sum sum) {
        List<Cut> chosen = Arrays.stream(sum.terms)
                .filter(term -> meanings[term] >= point.length)
                .mapToObj(term -> rows.get(meanings[term] - point.length))
                .toList();
        chosen.forEach(cut -> rowSum.add(cut.whole(), 1));
        Row total = takeUnfixed();
        for (int i = 0; i < total.size(); i++) {
            if (isOdd(total.value(i))) {
                boolean fromOne = countsFromOne(total.column(i));
                rowSum.add(total.column(i), fromOne ? -1 : 1);
                rowSum.addConstant(fromOne ? 1 : 0);
            }
        }
        rowSum.addConstant(-1);
        Row limits = rowSum.take();
        rowSum.add(total, 0.5);
        rowSum.add(limits, 0.5);
        Row whole = rowSum.take();
        chosen.forEach(cut -> rowSum.add(cut.even(), 0.5));
        rowSum.add(limits, 1);
        Row even = takeUnfixed();
        boolean usable = !isOdd(total.constant() + limits.constant())
                && even.size() <= MOST_COEFFICIENTS
                && even.constant() % FINEST_COEFFICIENT == 0
                && IntStream.range(0, even.size()).allMatch(term -> even.value(term) % FINEST_COEFFICIENT == 0);
        return usable ? Optional.of(new Cut(even, whole, false)) : Optional.empty();
    }

    private Row takeUnfixed() {
        Row row = rowSum.take();
        for (int i = 0; i < row.size(); i++) {
            if (!relaxation.isFixedAtZero(row.column(i))) {
                rowSum.add(row.column(i), row.value(i));
            }
        }
        rowSum.addConstant(row.constant());
        return rowSum.take();
    }
}
