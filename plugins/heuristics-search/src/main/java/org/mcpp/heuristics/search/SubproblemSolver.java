package org.mcpp.heuristics.search;

import java.util.SplittableRandom;
import org.mcpp.api.Budget;
import org.mcpp.model.Gtsp;

/** Solves subproblems of tours, and counts its effort in steps of the annealer. For one thread. */
final class SubproblemSolver {
    private static final long MOST_MATRIX_BYTES = 64L << 20;
    private static final int MATRIX_ENTRIES_PER_STEP = 16;
    private static final int TOUR_NODES_PER_STEP = 8;

    private final Gtsp gtsp;
    private final Gtsp.Explorer explorer;
    private final Budget budget;
    private final SplittableRandom random;
    private final CostRows rows;
    private final int mostNodes;
    private long effort;
    private boolean plainPostman;

    SubproblemSolver(Gtsp gtsp, Gtsp.Explorer explorer, Budget budget, SplittableRandom random) {
        this.gtsp = gtsp;
        this.explorer = explorer;
        this.budget = budget;
        this.random = random;
        rows = new CostRows(gtsp, explorer);
        long bytes = Math.min(MOST_MATRIX_BYTES, Runtime.getRuntime().maxMemory() / 5 / budget.threads());
        mostNodes = (int) Math.sqrt((double) bytes / Long.BYTES);
    }

    /** Returns how many segments of the mean size a subproblem has memory for. */
    int mostSegments() {
        return (int) ((long) mostNodes * gtsp.clusterCount() / gtsp.nodeCount());
    }

    long effort() {
        return effort;
    }

    /**
     * Tells whether the last subproblem to be reoriented was one island of streets, where that method is at its best.
     */
    boolean wasPlainPostman() {
        return plainPostman;
    }

    /** Returns a tour that is no worse. */
    PricedTour anneal(PricedTour tour, int[] cuts, int sweeps) {
        Subproblem subproblem = new Subproblem(gtsp, tour, cuts);
        SmallGtsp small = matrixOf(subproblem);
        int[] annealed = annealer(small, subproblem.current(), sweeps).best();
        int[] reassigned = Assignment.reorder(small, annealed);
        return subproblem.expand(
                small, small.cost(reassigned) <= small.cost(annealed) ? reassigned : annealed, explorer);
    }

    /** Returns the tour that annealing ends with, however bad. */
    PricedTour rebuild(PricedTour tour, int[] cuts, int sweeps) {
        Subproblem subproblem = new Subproblem(gtsp, tour, cuts);
        SmallGtsp small = matrixOf(subproblem);
        return subproblem.expand(
                small, annealer(small, subproblem.current(), sweeps).last(), explorer);
    }

    private GtspAnnealer annealer(SmallGtsp small, int[] tour, int sweeps) {
        // Larger clusters need more tries.
        int scaled = (int) (sweeps * Math.max(1, small.nodeCount / 2.5 / tour.length));
        effort += (long) scaled * tour.length;
        GtspAnnealer annealer = new GtspAnnealer(small, tour, random);
        annealer.run(drawTemperature(0.3, 1.2), scaled, budget);
        return annealer;
    }

    /** Returns a tour that is no worse if all streets are two-way, none is free and no turn has a rule. */
    PricedTour reorient(PricedTour tour, int[] cuts, int sweeps) {
        Subproblem subproblem = new Subproblem(gtsp, tour, cuts);
        SmallGtsp small = matrixOf(subproblem);
        ConnectingLinks connectors = new ConnectingLinks(small, subproblem.current(), random);
        plainPostman = false;
        if (connectors.nodeCount() > Math.max(mostNodes, small.nodeCount)) {
            return tour;
        }
        int[] result = connectors.around((connected, connectedTour) -> {
            Reorienter reorienter = new Reorienter(connected, connectedTour, random);
            int[] turned = reorienter.run(drawTemperature(0.2, 0.5), sweeps, budget);
            effort += reorienter.effort()
                    + (long) connected.nodeCount * connected.nodeCount / MATRIX_ENTRIES_PER_STEP / 2;
            plainPostman = reorienter.effort() > 0 && connectors.nodeCount() == small.nodeCount;
            return Assignment.reorder(connected, turned);
        });
        return subproblem.expand(small, result, explorer);
    }

    private SmallGtsp matrixOf(Subproblem subproblem) {
        SmallGtsp small = subproblem.toGtsp(rows);
        effort += (long) small.nodeCount * small.nodeCount / MATRIX_ENTRIES_PER_STEP;
        effort += gtsp.clusterCount() / TOUR_NODES_PER_STEP;
        return small;
    }

    private double drawTemperature(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }
}
