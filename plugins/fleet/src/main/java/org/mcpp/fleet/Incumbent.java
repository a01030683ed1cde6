package org.mcpp.fleet;

import org.mcpp.api.RouteRequest;

/** The best draft so far, which goes to the request whenever it is legal. Safe to share between threads. */
final class Incumbent {
    private final RouteRequest request;
    private volatile Draft draft;

    Incumbent(RouteRequest request, Draft first, Workbench bench) {
        this.request = request;
        draft = first;
        publish(bench);
    }

    Draft draft() {
        return draft;
    }

    /** Takes a draft if it is better, using the calling thread's workbench. */
    synchronized void offer(Draft other, Workbench bench) {
        if (other.isBetterThan(draft, bench.work.goal)) {
            draft = other;
            publish(bench);
        }
    }

    private void publish(Workbench bench) {
        if (draft.isLegal()) {
            request.offer(new Unfolder(bench).routesOf(draft));
        }
    }
}
