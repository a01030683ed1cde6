package org.mcpp.fleet.search;

import org.mcpp.api.RouteRequest;
import org.mcpp.fleet.routes.Candidate;
import org.mcpp.fleet.routes.SearchContext;

/** The best routes so far, which go to the request whenever they are feasible. Safe to share between threads. */
final class BestCandidate {
    private final RouteRequest request;
    private volatile Candidate best;
    private boolean published;

    BestCandidate(RouteRequest request, Candidate first, SearchContext context) {
        this.request = request;
        best = first;
        publish(context);
    }

    Candidate get() {
        return best;
    }

    /** Takes routes if they are better, using the calling thread's context. */
    synchronized void offer(Candidate other, SearchContext context) {
        keep(other);
        publish(context);
    }

    /** Takes routes if they are better, but leaves it to {@link #publish} to spell them out. */
    synchronized void keep(Candidate other) {
        if (other.isBetterThan(best)) {
            best = other;
            published = false;
        }
    }

    synchronized void publish(SearchContext context) {
        if (!published && best.isFeasible()) {
            request.offer(best.spellOut(context));
        }
        published = true;
    }
}
