package org.mcpp.solver.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.mcpp.postman.turns.Subtours;
import org.mcpp.solver.exact.lp.Cut;
import org.mcpp.solver.exact.lp.Row;

/** Gathers violated cuts from the pool and the separators, cheapest source first, and adds the best to the LP. */
final class Separator {
    private static final double VIOLATION = 1e-3;
    private static final double NEARLY_TIGHT = 0.5;
    /** Moats with this much slack are added too, as they close the ways that the LP would try next. */
    private static final double MOAT_SLACK = 0.5;

    private static final int ODD_CUTS_FOR_MOATS = 3;
    /** Parity cuts are sought once no more than this share of the nodes yield cut-set inequalities. */
    private static final double CUT_SET_SHARE_FOR_PARITY = 0.02;
    /**
     * Dense rows slow every later solve. So a round adds about one coefficient for each column, and beyond this many
     * columns half as many.
     */
    private static final int MANY_COLUMNS = 20_000;

    private static final int LEAST_TERMS = 5000;

    private final Formulation formulation;
    private final LpRelaxation relaxation;
    private final CutSetSeparator cutSets;
    private final ZeroHalfSeparator parities;
    private final Optional<TurnSeparator> turns;
    private final BooleanSupplier stop;

    Separator(Formulation formulation, LpRelaxation relaxation, BooleanSupplier stop) {
        this.formulation = formulation;
        this.relaxation = relaxation;
        this.stop = stop;
        cutSets = new CutSetSeparator(formulation, stop);
        turns = formulation.turns.map(rows -> new TurnSeparator(formulation, rows));
        parities = new ZeroHalfSeparator(formulation, relaxation);
    }

    void seed(long[] weights) {
        addBest(cutSets.moats(weights), new double[formulation.columnCount()]);
    }

    /** Tells whether it added a cut that the point violates. */
    boolean addViolated(double[] point, double[] extras, boolean withMoats, boolean withParity) {
        List<Cut> violated = relaxation.rows().violatedInPool(point, VIOLATION);
        List<Cut> tight = new ArrayList<>(relaxation.rows().cuts());
        double margin = withParity ? NEARLY_TIGHT : -VIOLATION;
        List<Cut> found = new ArrayList<>(cutSets.find(extras, margin));
        turns.ifPresent(separator -> found.addAll(separator.hallCuts(point, margin)));
        for (Cut cut : found) {
            (cut.even().at(point) < -VIOLATION ? violated : tight).add(cut);
        }
        boolean fewCutSets = violated.size() < CUT_SET_SHARE_FOR_PARITY * formulation.streets.nodeCount() + 5;
        if (withMoats && violated.stream().filter(Cut::odd).count() >= ODD_CUTS_FOR_MOATS) {
            cutSets.moats(formulation.weightsByLink(relaxation.pricesWithoutOddCuts())).stream()
                    .filter(cut -> cut.even().at(point) < MOAT_SLACK)
                    .forEach(violated::add);
        }
        if (withMoats && cutSets.wantsConnectionMoats()) {
            cutSets.connectionMoats(relaxation.prices()).stream()
                    .filter(cut -> cut.even().at(point) < -VIOLATION)
                    .forEach(violated::add);
        }
        if (fewCutSets) {
            turns.ifPresent(separator -> violated.addAll(separator.subtourCuts(point)));
        }
        if (withParity && fewCutSets) {
            violated.addAll(parities.find(point, tight, stop));
        }
        if (violated.isEmpty() || stop.getAsBoolean()) {
            return false;
        }
        relaxation.rows().dropSlackRows();
        return addBest(violated, point);
    }

    /** Under turn rules, makes a solution with the passes of a whole LP solution, if they can be put in order. */
    Optional<int[]> order(double[] point) {
        return turns.flatMap(separator -> separator.pair(point)).flatMap(Subtours::join);
    }

    /** Expands the junctions that hide a whole LP solution's subtours, and tells whether there were any. */
    boolean expandSubtours(double[] point) {
        List<Row> equations =
                turns.map(separator -> separator.expandSubtours(point)).orElse(List.of());
        relaxation.rows().addEquations(equations);
        return !equations.isEmpty();
    }

    private boolean addBest(List<Cut> cuts, double[] point) {
        record Ranked(Cut cut, double slack, double rank) {}
        List<Ranked> ranked = new ArrayList<>();
        for (Cut cut : new LinkedHashSet<>(cuts)) {
            if (!relaxation.rows().has(cut)) {
                double slack = cut.even().at(point);
                ranked.add(new Ranked(cut, slack, cut.even().size() / Math.max(0.1, 0.2 - slack)));
            }
        }
        ranked.sort(Comparator.comparingDouble(Ranked::rank));
        int columns = formulation.linkColumnCount();
        int room = LEAST_TERMS + Math.max(Math.min(columns, MANY_COLUMNS), columns / 2);
        List<Cut> chosen = new ArrayList<>();
        boolean anyViolated = false;
        for (Ranked candidate : ranked) {
            boolean isViolated = candidate.slack() < -VIOLATION;
            if (room > 0 || (isViolated && !anyViolated)) {
                chosen.add(candidate.cut());
                room -= candidate.cut().even().size();
                anyViolated |= isViolated;
            }
        }
        relaxation.rows().add(chosen);
        return anyViolated;
    }
}
