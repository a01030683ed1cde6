package org.mcpp.solver.exact;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.mcpp.solver.exact.lp.Basis;
import org.mcpp.solver.exact.lp.BranchLimit;

/**
 * Chooses among {@link BranchCandidate candidates} by the rise in the bound that each has brought so far, and tries out
 * those with little history.
 *
 * <p><b>Source.</b> Reliability branching: Achterberg, Koch and Martin, "Branching rules revisited", Operations
 * Research Letters 33 (2005).
 */
final class Brancher {
    private static final int MOST_TRIALS = 4;
    private static final int TRIAL_ITERATIONS = 40;

    private final Formulation formulation;
    private final LpRelaxation relaxation;
    private final PseudoCosts history;

    Brancher(Formulation formulation, LpRelaxation relaxation, PseudoCosts history) {
        this.formulation = formulation;
        this.relaxation = relaxation;
        this.history = history;
    }

    /** Picks a candidate of the LP solution that was found last, within some limits. */
    BranchCandidate choose(
            List<BranchCandidate> unranked, List<BranchLimit> limits, long cutoff, BooleanSupplier stop) {
        double estimate = relaxation.estimate();
        // Other threads change the scores, which a sort could not bear.
        record Scored(BranchCandidate candidate, double score) {}
        List<BranchCandidate> candidates = unranked.stream()
                .map(candidate -> new Scored(candidate, history.score(candidate)))
                .sorted(Comparator.comparingDouble(scored -> -scored.score()))
                .map(Scored::candidate)
                .toList();
        List<BranchCandidate> trials = candidates.stream()
                .limit(3L * MOST_TRIALS)
                .filter(candidate -> !history.isTrusted(candidate))
                .limit(MOST_TRIALS)
                .toList();
        BranchCandidate best =
                candidates.stream().filter(history::isTrusted).findFirst().orElse(candidates.get(0));
        double bestScore = history.isTrusted(best) ? history.score(best) : -1;
        relaxation
                .rows()
                .prepare(trials.stream()
                        .map(candidate -> candidate.row(formulation))
                        .toList());
        Basis basis = relaxation.simplex().basis();
        for (BranchCandidate candidate : trials) {
            double score = 1;
            for (int side = BranchCandidate.DOWN; side <= BranchCandidate.UP && !stop.getAsBoolean(); side++) {
                relaxation.rows().limitTo(BranchLimit.adding(limits, candidate.limit(formulation, side)));
                relaxation.solve(TRIAL_ITERATIONS, cutoff);
                double gain = Math.min((double) cutoff, relaxation.estimate()) - estimate;
                history.learn(candidate, side, gain);
                score *= Math.max(gain, 1e-3 * (cutoff - estimate));
                relaxation.simplex().setBasis(basis);
            }
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }
}
