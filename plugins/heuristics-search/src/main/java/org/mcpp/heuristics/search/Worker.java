package org.mcpp.heuristics.search;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.mcpp.api.Budget;
import org.mcpp.api.GtspRequest;
import org.mcpp.model.Gtsp;

/** One thread of the search. */
final class Worker {
    private static final int FEWEST_PIECES = 3;
    private static final int MOST_GROWTH = 32;
    private static final double POSTMAN_SHARE = 8;
    private static final int PIECES_PER_FAILURE = 12;

    private final Gtsp gtsp;
    private final Budget budget;
    private final Progress progress;
    private final SplittableRandom random;
    private final Gtsp.Explorer explorer;
    private final Cuts cuts;
    private final WindowSolver solver;
    private final Portfolio portfolio;
    private int wholeTourSweeps = Recipe.TURN_ALL.sweeps;

    Worker(GtspRequest request, Progress progress, long seed) {
        gtsp = request.gtsp();
        budget = request.budget();
        this.progress = progress;
        random = new SplittableRandom(seed);
        explorer = gtsp.explorer();
        cuts = new Cuts(gtsp, explorer);
        solver = new WindowSolver(gtsp, explorer, budget, random);
        portfolio = new Portfolio(gtsp.clusterCount());
    }

    void run() {
        try {
            while (!progress.isOver()) {
                progress.exchange(explorer);
                Recipe recipe = portfolio.next();
                PricedTour before = progress.best();
                long effortBefore = solver.effort();
                PricedTour after = apply(recipe, before, before.nodes[random.nextInt(before.nodes.length)]);
                portfolio.record(recipe, before.cost() - after.cost(), solver.effort() - effortBefore);
                progress.propose(after, solver.effort() - effortBefore);
            }
        } finally {
            progress.abandon();
        }
    }

    private PricedTour apply(Recipe recipe, PricedTour tour, int centre) {
        return switch (recipe.method) {
            case ANNEAL -> solver.anneal(tour, cut(tour, centre, recipe.cuts, recipe.reach), recipe.sweeps);
            case REORIENT -> reorient(recipe, tour, cut(tour, centre, recipe.cuts, recipe.reach));
            case REBUILD -> rebuild(recipe, tour, centre);
        };
    }

    private int[] cut(PricedTour tour, int centre, int count, double reach) {
        return cuts.around(tour, centre, Math.max(FEWEST_PIECES, Math.min(count, solver.mostPieces())), reach, random);
    }

    /** Each run on the whole tour must beat the last, so it gets twice as long. */
    private PricedTour reorient(Recipe recipe, PricedTour tour, int[] positions) {
        boolean whole = recipe == Recipe.TURN_ALL && positions.length == tour.nodes.length;
        PricedTour result = solver.reorient(tour, positions, whole ? wholeTourSweeps : recipe.sweeps);
        boolean promising = solver.wasPlainPostman() ? result.cost() <= tour.cost() : result.cost() < tour.cost();
        if (whole) {
            wholeTourSweeps = Math.min(MOST_GROWTH * recipe.sweeps, 2 * wholeTourSweeps);
            portfolio.setShare(recipe, promising ? POSTMAN_SHARE : recipe.share);
        }
        return result;
    }

    /** Leaves the local optimum: solves a region anew, polishes it, and keeps what is better in either tour. */
    private PricedTour rebuild(Recipe recipe, PricedTour tour, int centre) {
        int[] positions = cut(tour, centre, random.nextInt(recipe.cuts / 3, recipe.cuts), recipe.reach);
        int[] region = Arrays.stream(positions).map(at -> tour.nodes[at]).toArray();
        PricedTour rival = solver.rebuild(tour, positions, recipe.sweeps);
        for (int failures = 0; failures * PIECES_PER_FAILURE < region.length && !budget.isSpent(); failures++) {
            PricedTour polished = apply(Recipe.SMALL, rival, region[random.nextInt(region.length)]);
            failures = polished.cost() < rival.cost() ? -1 : failures;
            rival = polished;
        }
        PricedTour best = progress.best();
        return rival.cost() <= best.cost() ? recombine(rival, best) : recombine(best, rival);
    }

    /** Anneals a tour with the stretches fixed that it shares with another. */
    private PricedTour recombine(PricedTour tour, PricedTour other) {
        int[] differences = IntStream.range(0, tour.nodes.length)
                .filter(at -> !hasMove(other, tour.nodes[at], tour.nodes[tour.next(at)]))
                .toArray();
        boolean fits = differences.length <= Math.min(Recipe.WIDER.cuts, solver.mostPieces());
        return differences.length >= FEWEST_PIECES && fits
                ? solver.anneal(tour, differences, Recipe.AFRESH.sweeps)
                : tour;
    }

    private boolean hasMove(PricedTour tour, int from, int to) {
        int at = tour.positionOf(gtsp.clusterOf(from));
        return (tour.nodes[at] == from && tour.nodes[tour.next(at)] == to)
                || (tour.nodes[at] == gtsp.reverseOf(from) && tour.nodes[tour.previous(at)] == gtsp.reverseOf(to));
    }
}
