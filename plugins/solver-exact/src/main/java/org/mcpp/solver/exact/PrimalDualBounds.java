package org.mcpp.solver.exact;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpp.postman.Postman;
import org.mcpp.postman.WalkProblem;

/**
 * The best solution and bound of one {@link WalkProblem}, and the LP's latest solution. Shared between
 * threads.
 */
final class PrimalDualBounds {
    private volatile int[] best = new int[0];
    private volatile long bestCost = Long.MAX_VALUE;
    private volatile long cutoff;
    private volatile long bound;
    private volatile @Nullable LpSolution lpSolution;

    /**
     * An LP solution: each link's extra passes, each arc's passes, and potentials {@link #SCALE} times finer than
     * costs.
     */
    static final class LpSolution {
        static final int SCALE = 16;

        final double[] extras;
        final double[] passes;
        final long[] potentials;

        LpSolution(double[] extras, double[] passes, long[] potentials) {
            this.passes = passes;
            this.extras = extras;
            this.potentials = potentials;
        }
    }

    /** Starts with no solution, but with the cost of one that is known elsewhere. */
    PrimalDualBounds(long cutoff) {
        this.cutoff = cutoff;
    }

    synchronized void offer(int[] passes, long cost) {
        if (cost <= bestCost) {
            best = passes;
            bestCost = cost;
            lowerCutoff(cost);
        }
    }

    /** Takes over what a postman has found. */
    void offer(Postman postman) {
        if (postman.hasSolution()) {
            offer(postman.best(), postman.bestCost());
        }
        raiseBound(postman.bound());
    }

    synchronized void lowerCutoff(long cost) {
        cutoff = Math.min(cutoff, cost);
    }

    /** Records that no solution below the cutoff costs less than this. */
    synchronized void raiseBound(long proven) {
        bound = Math.max(bound, Math.min(proven, cutoff));
    }

    void setLpSolution(LpSolution latest) {
        lpSolution = latest;
    }

    Optional<LpSolution> lpSolution() {
        return Optional.ofNullable(lpSolution);
    }

    int[] best() {
        return best;
    }

    long bestCost() {
        return bestCost;
    }

    /** Returns the least cost of any known solution. */
    long cutoff() {
        return cutoff;
    }

    long bound() {
        return bound;
    }

    boolean isSolved() {
        return bound >= cutoff;
    }
}
