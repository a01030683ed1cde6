package org.mcpp.solver.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcpp.solver.exact.lp.BranchLimit;

/** Solves the LP of one subproblem, and adds cuts for as long as they close enough of the gap. */
final class CutLoop {
    private static final int ROOT_PATIENCE = 6;
    private static final double ROOT_PROGRESS = 0.02;

    /** While a slow LP has few odd cuts, a T-join proves much more than they do. */
    private static final int ROUNDS_WITH_PARITY_BOUND = 4;

    private static final int LINKS_FOR_SLOW_LP = 2500;
    private static final int NODE_PATIENCE = 1;
    private static final double NODE_PROGRESS = 0.05;

    private final Formulation formulation;
    private final LpRelaxation relaxation;
    private final Separator separator;
    private final PrimalDualBounds bounds;
    private final BooleanSupplier stop;
    private final Runnable afterSolve;
    private LpRelaxation.@Nullable Fixing fixing;
    private long cutoffOfFixing = Long.MAX_VALUE;
    private long solves;
    private int rootPatience = ROOT_PATIENCE;

    /**
     * What became of a subproblem.
     *
     * @param bound proven for it
     * @param firstEstimate the objective before any new cut
     * @param point the LP's solution; absent if it was cut off or not reached
     */
    record Result(long bound, double firstEstimate, Optional<double[]> point) {}

    CutLoop(
            Formulation formulation,
            LpRelaxation relaxation,
            PrimalDualBounds bounds,
            BooleanSupplier stop,
            Runnable afterSolve) {
        this.formulation = formulation;
        this.relaxation = relaxation;
        this.bounds = bounds;
        this.stop = stop;
        this.afterSolve = afterSolve;
        separator = new Separator(formulation, relaxation, stop);
    }

    /** Adds the first cuts: those that price parity under some weights. */
    void seed(long[] weights) {
        separator.seed(weights);
    }

    /** Sets over how many rounds the root must have made little progress before it branches. */
    void setRootPatience(int rounds) {
        rootPatience = rounds;
    }

    /** Returns the proof of the root's last LP solution. */
    LpRelaxation.Fixing rootFixing() {
        return Objects.requireNonNull(fixing);
    }

    /** Fixes columns by the proof of a root that another thread has solved. */
    void adopt(LpRelaxation.Fixing rootFixing) {
        fixing = rootFixing;
    }

    long solves() {
        return solves;
    }

    /**
     * Works on the subproblem within some limits. It never settles for a whole solution that violates a cut-set
     * inequality.
     */
    Result tighten(List<BranchLimit> limits) {
        return tighten(limits, false);
    }

    /** Like {@link #tighten}, but while the solution is not whole it solves once and leaves its cuts for next time. */
    Result glance(List<BranchLimit> limits) {
        return tighten(limits, true);
    }

    private Result tighten(List<BranchLimit> limits, boolean hasty) {
        boolean root = limits.isEmpty();
        relaxation.rows().limitTo(limits);
        List<Double> estimates = new ArrayList<>();
        long bound = 0;
        while (true) {
            long cutoff = bounds.cutoff();
            fixColumns(cutoff);
            bound = Math.max(bound, solve(cutoff));
            estimates.add(Math.min((double) cutoff, relaxation.estimate()));
            if (root) {
                bounds.raiseBound(bound);
            }
            if (!relaxation.isOptimal() || bound >= cutoff || stop.getAsBoolean()) {
                return new Result(bound, estimates.get(0), Optional.empty());
            }
            if (root) {
                fixing = relaxation.fixing();
                if (estimates.size() <= ROUNDS_WITH_PARITY_BOUND
                        && formulation.streets.linkCount() > LINKS_FOR_SLOW_LP) {
                    bounds.raiseBound(relaxation.boundByParity());
                }
                cutoffOfFixing = Long.MAX_VALUE;
            }
            double[] point = relaxation.simplex().values();
            double[] extras = formulation.extrasByLink(point);
            bounds.setLpSolution(new PrimalDualBounds.LpSolution(
                    extras, formulation.passes(point), relaxation.potentials(PrimalDualBounds.LpSolution.SCALE)));
            afterSolve.run();
            boolean whole = BranchCandidate.all(formulation, point).isEmpty();
            if (whole) {
                separator.order(point).ifPresent(found -> bounds.offer(found, formulation.problem.costOf(found)));
            }
            if (bound >= bounds.cutoff()) {
                return new Result(bound, estimates.get(0), Optional.empty());
            }
            boolean added =
                    (whole || !hasStalled(estimates, root)) && separator.addViolated(point, extras, root, !hasty);
            added = added || (whole && separator.expandSubtours(point));
            if (!added || (hasty && !whole)) {
                return new Result(bound, estimates.get(0), stop.getAsBoolean() ? Optional.empty() : Optional.of(point));
            }
        }
    }

    private long solve(long cutoff) {
        solves++;
        relaxation.solve(Integer.MAX_VALUE, cutoff);
        long bound = relaxation.bound(cutoff);
        if (relaxation.isOptimal() || bound >= cutoff || stop.getAsBoolean()) {
            return bound;
        }
        // The simplex gave up at the cutoff, but with duals that do not prove it.
        relaxation.solve(Integer.MAX_VALUE, Long.MAX_VALUE);
        return Math.max(bound, relaxation.bound(cutoff));
    }

    private boolean hasStalled(List<Double> estimates, boolean root) {
        int earlier = estimates.size() - 1 - (root ? rootPatience : NODE_PATIENCE);
        double latest = estimates.get(estimates.size() - 1);
        double gap = bounds.cutoff() - latest;
        return earlier >= 0 && latest - estimates.get(earlier) < (root ? ROOT_PROGRESS : NODE_PROGRESS) * gap;
    }

    private void fixColumns(long cutoff) {
        if (fixing != null && cutoff < cutoffOfFixing) {
            relaxation.fixColumns(fixing, cutoff);
            cutoffOfFixing = cutoff;
        }
    }
}
