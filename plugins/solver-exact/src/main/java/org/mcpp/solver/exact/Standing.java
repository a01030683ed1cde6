package org.mcpp.solver.exact;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpp.postman.Postman;
import org.mcpp.postman.Streets;

/** The best solution and bound of one {@link Streets} problem, and the LP's latest advice. Shared between threads. */
final class Standing {
    private volatile int[] best = new int[0];
    private volatile long bestCost = Long.MAX_VALUE;
    private volatile long cutoff;
    private volatile long bound;
    private volatile @Nullable Advice advice;

    /** An LP solution: each link's extra passes, and potentials {@link #SCALE} times finer than costs. */
    static final class Advice {
        static final int SCALE = 16;

        final double[] extras;
        final long[] potentials;

        Advice(double[] extras, long[] potentials) {
            this.extras = extras;
            this.potentials = potentials;
        }
    }

    /** Starts with no solution, but with the cost of one that is known elsewhere. */
    Standing(long cutoff) {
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

    void advise(Advice latest) {
        advice = latest;
    }

    Optional<Advice> advice() {
        return Optional.ofNullable(advice);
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
