package org.mcpp.heuristics.search;

import java.util.SplittableRandom;
import org.mcpp.api.Budget;
import org.mcpp.api.GtspRequest;
import org.mcpp.model.Gtsp;

/** One thread of the search. Its unit of effort is one step of the annealer. */
final class Worker {
    private static final int FEWEST_PIECES = 3;
    private static final long MOST_MATRIX_BYTES = 64L << 20;
    private static final int MATRIX_ENTRIES_PER_STEP = 16;
    private static final int MOST_GROWTH = 32;

    private final Gtsp gtsp;
    private final Budget budget;
    private final Progress progress;
    private final SplittableRandom random;
    private final Gtsp.Explorer explorer;
    private final Cuts cuts;
    private final CostRows rows;
    private final Portfolio portfolio = new Portfolio();
    private final int mostPieces;
    private final double mostNodes;
    private int wholeTourGrowth = 1;
    private long effort;

    Worker(GtspRequest request, Progress progress, long seed) {
        gtsp = request.gtsp();
        budget = request.budget();
        this.progress = progress;
        random = new SplittableRandom(seed);
        explorer = gtsp.explorer();
        cuts = new Cuts(gtsp, explorer);
        rows = new CostRows(gtsp, explorer);
        long bytes = Math.min(MOST_MATRIX_BYTES, Runtime.getRuntime().maxMemory() / 5 / budget.threads());
        mostNodes = Math.sqrt((double) bytes / Long.BYTES);
        mostPieces = (int) Math.max(FEWEST_PIECES, mostNodes * gtsp.clusterCount() / gtsp.nodeCount());
    }

    void run() {
        try {
            while (!progress.isOver()) {
                progress.exchange(explorer);
                apply(portfolio.next(), progress.best());
            }
        } finally {
            progress.abandon();
        }
    }

    private void apply(Recipe recipe, PricedTour tour) {
        int centre = tour.nodes[random.nextInt(tour.nodes.length)];
        int[] positions = cuts.around(tour, centre, Math.min(recipe.cuts, mostPieces), recipe.reach, random);
        Window window = new Window(gtsp, tour, positions);
        SmallGtsp small = window.toGtsp(rows);
        int[] before = window.current();
        int sweeps = recipe.sweeps * (recipe == Recipe.TURN_ALL ? wholeTourGrowth : 1);
        effort = tour.nodes.length / 8;
        int[] after = recipe.reorients ? reorient(small, before, sweeps) : anneal(small, before, sweeps);
        long gain = small.cost(before) - small.cost(after);
        if (recipe == Recipe.TURN_ALL && gain >= 0) {
            wholeTourGrowth = Math.min(MOST_GROWTH, 2 * wholeTourGrowth);
        }
        portfolio.record(recipe, gain, effort);
        progress.propose(gain < 0 ? tour : window.expand(small, after, explorer), effort);
    }

    private int[] anneal(SmallGtsp small, int[] tour, int sweeps) {
        int[] annealed = new Annealer(small, tour, random).run(heat(0.3, 1.2), sweeps, budget);
        int[] reassigned = Assignment.reorder(small, annealed);
        effort += matrixEffort(small) + (long) sweeps * tour.length;
        return small.cost(reassigned) <= small.cost(annealed) ? reassigned : annealed;
    }

    private int[] reorient(SmallGtsp small, int[] tour, int sweeps) {
        effort += matrixEffort(small);
        Ties ties = new Ties(small, tour, random);
        if (ties.nodeCount() > Math.max(mostNodes, small.nodeCount)) {
            return tour;
        }
        return ties.around((tied, tiedTour) -> {
            Reorienter reorienter = new Reorienter(tied, tiedTour, random);
            int[] turned = reorienter.run(heat(0.2, 0.5), sweeps, budget);
            effort += reorienter.effort() + matrixEffort(tied) / 2;
            return Assignment.reorder(tied, turned);
        });
    }

    private static long matrixEffort(SmallGtsp small) {
        return (long) small.nodeCount * small.nodeCount / MATRIX_ENTRIES_PER_STEP;
    }

    private double heat(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
