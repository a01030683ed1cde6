package org.mcpp.solver.exact;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.mcpp.solver.exact.lp.Simplex;

/**
 * Chooses among {@link BranchCandidate candidates} by the rise in the bound that each has brought so far, and tries out
 * those with little history.
 *
 * <p><b>Source.</b> Reliability branching: Achterberg, Koch and Martin, "Branching rules revisited", Operations
 * Research Letters 33 (2005).
 */
final class Brancher {
    private static final int MOST_TRIALS = 8;
    private static final int TRIAL_ITERATIONS = 40;
    private static final int TRIALS_TO_TRUST = 2;

    private final Formulation formulation;
    private final LpRelaxation relaxation;
    /** By twice a candidate's id plus its side: the sum of the gains seen for each unit of distance. */
    private final double[] gains;

    private final int[] samples;
    private double allGains;
    private int allSamples;

    Brancher(Formulation formulation, LpRelaxation relaxation) {
        this.formulation = formulation;
        this.relaxation = relaxation;
        gains = new double[2 * BranchCandidate.idLimit(formulation)];
        samples = new int[gains.length];
    }

    /** Picks a candidate of the LP solution that was found last, within some limits. */
    BranchCandidate choose(
            List<BranchCandidate> candidates, List<BranchLimit> limits, long cutoff, BooleanSupplier stop) {
        double estimate = relaxation.estimate();
        candidates.sort(Comparator.comparingDouble(candidate -> -expectedScore(candidate)));
        List<BranchCandidate> trials = candidates.stream()
                .limit(3L * MOST_TRIALS)
                .filter(candidate -> !isTrusted(candidate))
                .limit(MOST_TRIALS)
                .toList();
        BranchCandidate best =
                candidates.stream().filter(this::isTrusted).findFirst().orElse(candidates.get(0));
        double bestScore = isTrusted(best) ? expectedScore(best) : -1;
        relaxation.prepare(
                trials.stream().map(candidate -> candidate.row(formulation)).toList());
        Simplex.Basis basis = relaxation.simplex().basis();
        for (BranchCandidate candidate : trials) {
            double score = 1;
            for (int side = BranchCandidate.DOWN; side <= BranchCandidate.UP && !stop.getAsBoolean(); side++) {
                relaxation.limitTo(BranchLimit.adding(limits, candidate.limit(formulation, side)));
                relaxation.solve(TRIAL_ITERATIONS, cutoff);
                double gain = Math.min((double) cutoff, relaxation.estimate()) - estimate;
                learn(candidate, side, gain);
                score *= Math.max(gain, 1e-3 * (cutoff - estimate));
                basis.restore();
            }
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    /** Records how much the objective rose on one side of a candidate. */
    void learn(BranchCandidate candidate, int side, double gain) {
        double perUnit = Math.max(0, gain) / Math.max(0.1, candidate.distance(side));
        gains[2 * candidate.id() + side] += perUnit;
        samples[2 * candidate.id() + side]++;
        allGains += perUnit;
        allSamples++;
    }

    int cheaperSide(BranchCandidate candidate) {
        return expectedGain(candidate, BranchCandidate.DOWN) < expectedGain(candidate, BranchCandidate.UP)
                ? BranchCandidate.DOWN
                : BranchCandidate.UP;
    }

    private double expectedScore(BranchCandidate candidate) {
        return expectedGain(candidate, BranchCandidate.DOWN) * expectedGain(candidate, BranchCandidate.UP);
    }

    private double expectedGain(BranchCandidate candidate, int side) {
        int index = 2 * candidate.id() + side;
        double usual = allSamples == 0 ? 1 : allGains / allSamples;
        double perUnit = samples[index] == 0 ? usual : gains[index] / samples[index];
        return candidate.distance(side) * (perUnit + 1e-3 * usual);
    }

    private boolean isTrusted(BranchCandidate candidate) {
        return Math.min(samples[2 * candidate.id()], samples[2 * candidate.id() + 1]) >= TRIALS_TO_TRUST;
    }
}
