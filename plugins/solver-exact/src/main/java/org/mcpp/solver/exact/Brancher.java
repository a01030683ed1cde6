package org.mcpp.solver.exact;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Chooses among {@link Split splits} by the rise in the bound that each has brought so far, and tries out those with
 * little history.
 *
 * <p><b>Source.</b> Reliability branching: Achterberg, Koch and Martin, "Branching rules revisited", Operations
 * Research Letters 33 (2005).
 */
final class Brancher {
    private static final int MOST_TRIALS = 8;
    private static final int TRIAL_ITERATIONS = 40;
    private static final int TRIALS_TO_TRUST = 2;

    private final Formulation formulation;
    private final Relaxation relaxation;
    /** By twice a split's id plus its side: the sum of the gains seen for each unit of distance. */
    private final double[] gains;

    private final int[] samples;
    private double allGains;
    private int allSamples;

    Brancher(Formulation formulation, Relaxation relaxation) {
        this.formulation = formulation;
        this.relaxation = relaxation;
        gains = new double[2 * (formulation.streets.linkCount() + formulation.streets.nodeCount())];
        samples = new int[gains.length];
    }

    /** Picks a split of the LP solution that was found last, within some limits. */
    Split choose(List<Split> splits, List<Limit> limits, long cutoff, BooleanSupplier stop) {
        double estimate = relaxation.estimate();
        splits.sort(Comparator.comparingDouble(split -> -expectedScore(split)));
        List<Split> trials = splits.stream()
                .limit(3L * MOST_TRIALS)
                .filter(split -> !isTrusted(split))
                .limit(MOST_TRIALS)
                .toList();
        Split best = splits.stream().filter(this::isTrusted).findFirst().orElse(splits.get(0));
        double bestScore = isTrusted(best) ? expectedScore(best) : -1;
        relaxation.prepare(trials.stream().map(split -> split.row(formulation)).toList());
        byte[] basis = relaxation.simplex().basis();
        for (Split split : trials) {
            double score = 1;
            for (int side = Split.DOWN; side <= Split.UP && !stop.getAsBoolean(); side++) {
                relaxation.limitTo(Limit.adding(limits, split.limit(formulation, side)));
                relaxation.solve(TRIAL_ITERATIONS, cutoff);
                double gain = Math.min((double) cutoff, relaxation.estimate()) - estimate;
                learn(split, side, gain);
                score *= Math.max(gain, 1e-3 * (cutoff - estimate));
                relaxation.simplex().restore(basis);
            }
            if (score > bestScore) {
                best = split;
                bestScore = score;
            }
        }
        return best;
    }

    /** Records how much the objective rose on one side of a split. */
    void learn(Split split, int side, double gain) {
        double perUnit = Math.max(0, gain) / Math.max(0.1, split.distance(side));
        gains[2 * split.id() + side] += perUnit;
        samples[2 * split.id() + side]++;
        allGains += perUnit;
        allSamples++;
    }

    int cheaperSide(Split split) {
        return expectedGain(split, Split.DOWN) < expectedGain(split, Split.UP) ? Split.DOWN : Split.UP;
    }

    private double expectedScore(Split split) {
        return expectedGain(split, Split.DOWN) * expectedGain(split, Split.UP);
    }

    private double expectedGain(Split split, int side) {
        int index = 2 * split.id() + side;
        double usual = allSamples == 0 ? 1 : allGains / allSamples;
        double perUnit = samples[index] == 0 ? usual : gains[index] / samples[index];
        return split.distance(side) * (perUnit + 1e-3 * usual);
    }

    private boolean isTrusted(Split split) {
        return Math.min(samples[2 * split.id()], samples[2 * split.id() + 1]) >= TRIALS_TO_TRUST;
    }
}
