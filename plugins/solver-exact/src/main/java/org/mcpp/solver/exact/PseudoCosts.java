package org.mcpp.solver.exact;

/** The rise in the bound that each side of each {@link BranchCandidate} has brought so far. Shared between threads. */
final class PseudoCosts {
    /** By twice a candidate's id plus its side: the sum of the gains seen for each unit of distance. */
    private final double[] gains;

    private final int[] samples;
    private double allGains;
    private int allSamples;

    PseudoCosts(Formulation formulation) {
        gains = new double[2 * BranchCandidate.idLimit(formulation)];
        samples = new int[gains.length];
    }

    /** Records how much the objective rose on one side of a candidate. */
    synchronized void learn(BranchCandidate candidate, int side, double gain) {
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

    /** Returns the product of the gains expected on the two sides. */
    double score(BranchCandidate candidate) {
        return expectedGain(candidate, BranchCandidate.DOWN) * expectedGain(candidate, BranchCandidate.UP);
    }

    private synchronized double expectedGain(BranchCandidate candidate, int side) {
        int index = 2 * candidate.id() + side;
        double usual = allSamples == 0 ? 1 : allGains / allSamples;
        double perUnit = samples[index] == 0 ? usual : gains[index] / samples[index];
        return candidate.distance(side) * (perUnit + 1e-3 * usual);
    }

    /** Tells whether both sides have been seen. */
    synchronized boolean isTrusted(BranchCandidate candidate) {
        return samples[2 * candidate.id()] > 0 && samples[2 * candidate.id() + 1] > 0;
    }
}
