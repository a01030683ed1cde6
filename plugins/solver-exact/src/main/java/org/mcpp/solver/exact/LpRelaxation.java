package org.mcpp.solver.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.mcpp.postman.TJoin;
import org.mcpp.solver.exact.lp.DualBound;
import org.mcpp.solver.exact.lp.LpEngine;
import org.mcpp.solver.exact.lp.LpRows;
import org.mcpp.solver.exact.lp.Simplex;

/**
 * Solves the LP of a {@link Formulation} with its present {@link LpRows}, and turns the duals into bounds and prices.
 * All bounds that it gives are in cost units and safe against rounding.
 */
final class LpRelaxation implements AutoCloseable {
    static final double TOLERANCE = 1e-6;

    /** Costs are scaled to about this mean, where the simplex's absolute tolerances suit them. */
    private static final int MEAN_COST_BITS = 8;

    /** Prices are this many times finer than the scaled costs. */
    private static final int FINE = 1024;

    /** Keeps any sum of prices within a long. */
    private static final double HIGHEST_PRICE = 0x1p32;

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
    private final LpRows rows;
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
        rows = new LpRows(
                simplex,
                costs.length,
                IntStream.range(0, nodeCount).mapToObj(formulation::balance).toList());
        formulation.turns.ifPresent(turns -> rows.addEquations(turns.firstEquations()));
    }

    /** The limit on extra passes serves only the safe bound; the simplex is quicker without it. */
    private double[] upperForSimplex() {
        return Arrays.stream(upper)
                .map(limit -> limit > 1 ? Simplex.INFINITY : limit)
                .toArray();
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
        DualBound proof = proofOf(costs, rows.dualsWithoutOddCuts(), 1);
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
        rows.useIn(proof, multipliers, sign);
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
        return prices(rows.dualsWithoutOddCuts());
    }

    /** Returns the columns' reduced costs in the same units. */
    double[] prices() {
        return prices(simplex.duals());
    }

    private double[] prices(double[] duals) {
        double[] prices = rows.reducedCosts(costs, duals);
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

    LpRows rows() {
        return rows;
    }

    Simplex simplex() {
        return simplex;
    }

    @Override
    public void close() {
        simplex.close();
    }
}
