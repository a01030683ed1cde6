package org.mcpp.heuristics.search;

import java.util.concurrent.atomic.AtomicLong;
import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.heuristics.nn.greedy.Greedy;
import org.mcpp.heuristics.nn.greedy.Preference;
import org.mcpp.model.Gtsp;
import org.mcpp.search.Workers;

/**
 * Improves a tour by solving one small part of it after another.
 *
 * <p><b>Contract.</b> It starts from the known tour, or else from the nearest-neighbour tour, and takes up any better
 * known tour that appears. It never returns a worse one. It ends with its budget, or after a long time without gain.
 * A problem of about a dozen clusters is solved exactly.
 *
 * <p><b>Complexity.</b> Memory is linear in the nodes. Each step takes time linear in the clusters, plus a bounded
 * amount for its part.
 *
 * <p><b>Source.</b> The scheme is that of Taillard and Voss, "POPMUSIC: partial optimization metaheuristic under
 * special intensification conditions", Essays and Surveys in Metaheuristics (2002).
 */
public final class Popmusic implements GtspSolver {
    private static final int RANK = 50;

    @Override
    public String id() {
        return "search";
    }

    @Override
    public String description() {
        return "Local search: anneals and reassigns one part of the tour after another";
    }

    @Override
    public boolean isAnytime() {
        return true;
    }

    @Override
    public int rank() {
        return RANK;
    }

    @Override
    public int[] solve(GtspRequest request) {
        Gtsp gtsp = request.gtsp();
        if (TinyGtsp.suits(gtsp)) {
            return TinyGtsp.solve(gtsp);
        }
        int[] first = request.knownTour()
                .orElseGet(() -> new Greedy(gtsp, Preference.cheapest(gtsp.nodeCount())).growForward(0));
        if (request.budget().isSpent()) {
            return first;
        }
        SharedTour shared = new SharedTour(request, first);
        AtomicLong seeds = new AtomicLong(request.budget().seed() << Short.SIZE);
        Workers.run(
                request.budget().threads(), () -> new PopmusicThread(request, shared, seeds.getAndIncrement()).run());
        return shared.best().nodes;
    }
}
