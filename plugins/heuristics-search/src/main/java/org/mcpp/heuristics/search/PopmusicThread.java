package org.mcpp.heuristics.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.api.GtspRequest;
import org.mcpp.model.Gtsp;

/** One thread of the search. */
final class PopmusicThread {
    private static final int FEWEST_SEGMENTS = 3;
    private static final int MOST_GROWTH = 32;
    private static final double POSTMAN_SHARE = 8;
    private static final int SEGMENTS_PER_FAILURE = 12;

    private final Gtsp gtsp;
    private final Budget budget;
    private final SharedTour shared;
    private final SplittableRandom random;
    private final Gtsp.Explorer explorer;
    private final Breakpoints cuts;
    private final SubproblemSolver solver;
    private final OperatorSelection selection;
    private int wholeTourSweeps = Operator.TURN_ALL.sweeps;

    PopmusicThread(GtspRequest request, SharedTour shared, long seed) {
        gtsp = request.gtsp();
        budget = request.budget();
        this.shared = shared;
        random = new SplittableRandom(seed);
        explorer = gtsp.explorer();
        cuts = new Breakpoints(gtsp, explorer);
        solver = new SubproblemSolver(gtsp, explorer, budget, random);
        selection = new OperatorSelection(gtsp.clusterCount());
    }

    void run() {
        try {
            while (!shared.isOver()) {
                shared.exchange(explorer);
                Operator operator = selection.next();
                PricedTour before = shared.best();
                long effortBefore = solver.effort();
                PricedTour after = apply(operator, before, before.nodes[random.nextInt(before.nodes.length)]);
                selection.record(operator, before.cost() - after.cost(), solver.effort() - effortBefore);
                shared.propose(after, solver.effort() - effortBefore);
            }
        } finally {
            shared.abandon();
        }
    }

    private PricedTour apply(Operator operator, PricedTour tour, int centre) {
        return switch (operator.method) {
            case ANNEAL -> solver.anneal(tour, cut(tour, centre, operator.cuts, operator.reach), operator.sweeps);
            case REORIENT -> reorient(operator, tour, cut(tour, centre, operator.cuts, operator.reach));
            case REBUILD -> rebuild(operator, tour, centre);
        };
    }

    private int[] cut(PricedTour tour, int centre, int count, double reach) {
        return cuts.around(
                tour, centre, Math.max(FEWEST_SEGMENTS, Math.min(count, solver.mostSegments())), reach, random);
    }

    /** Each run on the whole tour must beat the last, so it gets twice as long. */
    private PricedTour reorient(Operator operator, PricedTour tour, int[] positions) {
        boolean whole = operator == Operator.TURN_ALL && positions.length == tour.nodes.length;
        PricedTour result = solver.reorient(tour, positions, whole ? wholeTourSweeps : operator.sweeps);
        boolean promising = solver.wasPlainPostman() ? result.cost() <= tour.cost() : result.cost() < tour.cost();
        if (whole) {
            wholeTourSweeps = Math.min(MOST_GROWTH * operator.sweeps, 2 * wholeTourSweeps);
            selection.setShare(operator, promising ? POSTMAN_SHARE : operator.share);
        }
        return result;
    }

    /** Leaves the local optimum: solves a region anew, polishes it, and keeps what is better in either tour. */
    private PricedTour rebuild(Operator operator, PricedTour tour, int centre) {
        int[] positions = cut(tour, centre, random.nextInt(operator.cuts / 3, operator.cuts), operator.reach);
        int[] region = Arrays.stream(positions).map(at -> tour.nodes[at]).toArray();
        PricedTour rival = solver.rebuild(tour, positions, operator.sweeps);
        for (int failures = 0; failures * SEGMENTS_PER_FAILURE < region.length && !budget.isSpent(); failures++) {
            PricedTour polished = apply(Operator.SMALL, rival, region[random.nextInt(region.length)]);
            failures = polished.cost() < rival.cost() ? -1 : failures;
            rival = polished;
        }
        PricedTour best = shared.best();
        return rival.cost() <= best.cost() ? recombine(rival, best) : recombine(best, rival);
    }

    /** Anneals a tour with the stretches fixed that it shares with another. */
    private PricedTour recombine(PricedTour tour, PricedTour other) {
        int[] differences = IntStream.range(0, tour.nodes.length)
                .filter(at -> !hasMove(other, tour.nodes[at], tour.nodes[tour.next(at)]))
                .toArray();
        boolean fits = differences.length <= Math.min(Operator.WIDER.cuts, solver.mostSegments());
        return differences.length >= FEWEST_SEGMENTS && fits
                ? solver.anneal(tour, differences, Operator.AFRESH.sweeps)
                : tour;
    }

    private boolean hasMove(PricedTour tour, int from, int to) {
        int at = tour.positionOf(gtsp.clusterOf(from));
        return (tour.nodes[at] == from && tour.nodes[tour.next(at)] == to)
                || (tour.nodes[at] == gtsp.reverseOf(from) && tour.nodes[tour.previous(at)] == gtsp.reverseOf(to));
    }
}
