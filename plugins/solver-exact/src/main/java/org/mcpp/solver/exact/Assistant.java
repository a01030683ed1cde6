package org.mcpp.solver.exact;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.mcpp.postman.Postman;

/**
 * The work of one thread beside a proof. It looks for better solutions while it finds some. Once it has failed for a
 * while, most of its time goes to the proof's waiting subproblems.
 */
final class Assistant implements AutoCloseable {
    /** The search goes on alone for this share of the time that it took to reach the best solution. */
    private static final double PATIENCE = 0.15;

    private static final int PROVING_PER_SEARCHING = 6;

    private final NeighbourhoodSearch search;
    private final PrimalDualBounds bounds;
    private final Supplier<Postman> postmen;
    private volatile @Nullable BranchAndCut helper;
    private long cutoff = Long.MAX_VALUE;
    private long searchingNanos;
    private double provingCredit;

    Assistant(NeighbourhoodSearch search, PrimalDualBounds bounds, Supplier<Postman> postmen) {
        this.search = search;
        this.bounds = bounds;
        this.postmen = postmen;
    }

    /** Takes one step of the search, or one plunge into the tree of a proof if one is given. */
    void step(@Nullable BranchAndCut proof) {
        long start = System.nanoTime();
        if (proof != null && provingCredit > 0 && proof.wantsHelp()) {
            helperOf(proof).help();
            provingCredit -= (double) (System.nanoTime() - start);
            return;
        }
        search.step();
        long spent = System.nanoTime() - start;
        searchingNanos += spent;
        provingCredit += (double) PROVING_PER_SEARCHING * spent;
        if (bounds.cutoff() < cutoff) {
            cutoff = bounds.cutoff();
            provingCredit = -PROVING_PER_SEARCHING * PATIENCE * searchingNanos;
        }
    }

    private BranchAndCut helperOf(BranchAndCut proof) {
        BranchAndCut own = helper;
        if (own == null) {
            own = proof.newHelper(postmen.get());
            helper = own;
        }
        return own;
    }

    /** Ends the running LP solve at once. Any thread may call it. */
    void interrupt() {
        search.interrupt();
        BranchAndCut own = helper;
        if (own != null) {
            own.interrupt();
        }
    }

    /** Frees its LP, once its thread has ended. */
    @Override
    public void close() {
        BranchAndCut own = helper;
        if (own != null) {
            own.close();
        }
    }
}
