package org.mcpp.heuristics.search;

import java.util.Arrays;
import java.util.concurrent.locks.ReentrantLock;
import org.mcpp.api.GtspRequest;
import org.mcpp.model.Gtsp;

/** The tour that all threads work on, and its exchange with the rest of the run. Safe to share between threads. */
final class SharedTour {
    private static final long LEAST_NANOS_BETWEEN_EXCHANGES = 150_000_000;
    /** An exchange checks a whole route, so on a large problem it must be rare. */
    private static final int WORK_PER_EXCHANGE = 12;

    private static final double PATIENCE_PER_SQUARED_CLUSTER = 3000;

    private final GtspRequest request;
    private final Gtsp gtsp;
    private final ReentrantLock exchanging = new ReentrantLock();
    private final double patience;
    private volatile PricedTour best;
    private volatile long effortSinceGain;
    private volatile boolean abandoned;
    private int[] lastKnown;
    private long lastOffered = Long.MAX_VALUE;
    private long nextExchange = System.nanoTime();

    SharedTour(GtspRequest request, int[] first) {
        this.request = request;
        gtsp = request.gtsp();
        best = PricedTour.of(gtsp, gtsp.explorer(), first);
        lastKnown = first;
        patience = PATIENCE_PER_SQUARED_CLUSTER * first.length * first.length;
    }

    PricedTour best() {
        return best;
    }

    /** Takes a tour unless it is worse. An equal one is welcome, since it gives the next subproblems other segments. */
    synchronized void propose(PricedTour tour, long effort) {
        effortSinceGain = tour.cost() < best.cost() ? 0 : effortSinceGain + effort;
        if (tour.cost() <= best.cost()) {
            best = tour;
        }
    }

    boolean isOver() {
        return abandoned || effortSinceGain > patience || request.budget().isSpent();
    }

    /** Stops the other threads when one ends, be it by a fault. */
    void abandon() {
        abandoned = true;
    }

    /** From time to time, takes up a better tour from another solver and offers its own. */
    void exchange(Gtsp.Explorer explorer) {
        if (!exchanging.tryLock()) {
            return;
        }
        try {
            long start = System.nanoTime();
            if (start - nextExchange >= 0) {
                exchangeNow(explorer);
                long took = System.nanoTime() - start;
                nextExchange = start + Math.max(LEAST_NANOS_BETWEEN_EXCHANGES, WORK_PER_EXCHANGE * took);
            }
        } finally {
            exchanging.unlock();
        }
    }

    private void exchangeNow(Gtsp.Explorer explorer) {
        int[] known = request.knownTour().orElse(lastKnown);
        if (!Arrays.equals(known, lastKnown)) {
            lastKnown = known;
            PricedTour other = PricedTour.of(gtsp, explorer, known);
            if (other.cost() < best.cost()) {
                propose(other, 0);
            }
        }
        PricedTour own = best;
        if (own.cost() < lastOffered) {
            lastOffered = own.cost();
            request.offer(own.nodes);
        }
    }
}
