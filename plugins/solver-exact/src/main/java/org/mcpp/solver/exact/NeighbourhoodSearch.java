package org.mcpp.solver.exact;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcpp.model.Arcs;
import org.mcpp.postman.Neighbourhood;
import org.mcpp.postman.Postman;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.WalkProblem;

/**
 * Large neighbourhood search for better solutions, while {@link BranchAndCut} proves bounds.
 *
 * <p><b>Contract.</b> It rounds the LP's solution, and re-solves {@linkplain Neighbourhood neighbourhoods} of the best
 * solution, first where the two differ most. The neighbourhoods grow whenever a sweep over the network has found
 * nothing. The best solution never gets worse.
 *
 * <p><b>Complexity.</b> A step takes a few branches of a neighbourhood's own LP, and a copy of the solution if it
 * gains. With turn rules or scattered work it is also linear in the network.
 *
 * <p><b>Source.</b> Shaw, "Using constraint programming and local search methods to solve vehicle routing problems",
 * CP 1998.
 */
final class NeighbourhoodSearch {
    private static final int FIRST_SIZE = 100;
    private static final int BRANCHES_PER_NEIGHBOURHOOD = 10;

    /** A sweep ends early after this many neighbourhoods running that have gained nothing. */
    private static final int MOST_FAILURES = 25;

    private static final int SOLVES_PER_ROUNDING = 4;

    /** A centre is drawn from a run of at most this many links. */
    private static final int WINDOW = 20_000;

    private final WalkProblem problem;
    private final PostmanGraph streets;
    private final PrimalDualBounds bounds;
    private final SplittableRandom random;
    private final Rounder rounder;
    private final BooleanSupplier stop;
    private final boolean[] swept;
    private final int windows;
    private int window;
    private int size = FIRST_SIZE;
    private int failures;
    private long costAtSweepStart = Long.MAX_VALUE;
    private PrimalDualBounds.@Nullable LpSolution rounded;
    private long roundingNanos;
    private long solvingNanos;
    private volatile @Nullable BranchAndCut running;

    NeighbourhoodSearch(
            WalkProblem problem, Rounder rounder, PrimalDualBounds bounds, long seed, BooleanSupplier stop) {
        this.problem = problem;
        this.rounder = rounder;
        this.bounds = bounds;
        this.stop = stop;
        random = new SplittableRandom(seed);
        streets = problem.streets();
        swept = new boolean[streets.nodeCount()];
        windows = 1 + streets.linkCount() / WINDOW;
    }

    /** Does one rounding or one neighbourhood, whichever has had less time. */
    void step() {
        long start = System.nanoTime();

        PrimalDualBounds.LpSolution lpSolution = bounds.lpSolution().orElse(null);
        if (lpSolution != null && lpSolution != rounded && roundingNanos <= solvingNanos * rounder.timeShare()) {
            rounded = lpSolution;
            rounder.round(lpSolution);
            roundingNanos += System.nanoTime() - start;

        } else {
            solveNeighbourhood(lpSolution);
            solvingNanos += System.nanoTime() - start;
        }
    }

    private void solveNeighbourhood(PrimalDualBounds.@Nullable LpSolution lpSolution) {
        int[] best = bounds.best();
        int[] nodes = streets.nodesAround(nextCentre(best, lpSolution), size);
        Neighbourhood neighbourhood = problem.neighbourhood(best, nodes);
        for (int i = 0; i < (nodes.length + 1) / 2; i++) {
            swept[nodes[i]] = true;
        }
        PrimalDualBounds local = new PrimalDualBounds(neighbourhood.cost());
        solve(neighbourhood.problem(), local);
        failures = local.bestCost() < neighbourhood.cost() ? 0 : failures + 1;
        // An equally good solution opens new ways, but on a large network copying it costs more than that is worth.
        if (local.bestCost() <= neighbourhood.cost() - (windows > 1 ? 1 : 0)) {
            neighbourhood
                    .patch(bounds.best(), local.best())
                    .ifPresent(patched -> bounds.offer(patched, problem.costOf(patched)));
        }
    }

    private void solve(WalkProblem part, PrimalDualBounds local) {
        if (part.streets().firstNodeWithWork() < 0 || part.streets().linkCount() == 0) {
            local.offer(new int[0], 0);
            return;
        }
        Postman partPostman = new Postman(part.streets(), random.nextLong());
        Rounder partRounder = new PassRounder(part.streets(), partPostman, local, random, stop);
        AtomicInteger solves = new AtomicInteger();
        Runnable rounding = () -> {
            if (part instanceof PostmanGraph && solves.incrementAndGet() % SOLVES_PER_ROUNDING == 0) {
                local.lpSolution().ifPresent(partRounder::round);
            }
        };
        try (BranchAndCut search = new BranchAndCut(part, partPostman, local, stop, rounding)) {
            running = search;
            search.run(BRANCHES_PER_NEIGHBOURHOOD);
        }
    }

    /**
     * Draws a link of the next window among those not swept yet, with odds that rise with its cost of differing from
     * the LP's solution. Returns one of its ends, or -1.
     */
    private int drawCentre(int[] passes, PrimalDualBounds.@Nullable LpSolution lpSolution) {
        window = (window + 1) % windows;
        int centre = -1;
        double total = 0;
        for (int link = window * WINDOW; link < Math.min(streets.linkCount(), (window + 1) * WINDOW); link++) {
            int node = streets.tail(Arcs.forward(link));
            int extra = PostmanGraph.total(passes, link) - (streets.isRequired(link) ? 1 : 0);
            double difference = lpSolution == null ? extra : Math.abs(extra - lpSolution.extras[link]);
            if (!swept[node] && difference > 0.1) {
                double odds = difference * (1 + streets.cost(Arcs.forward(link)));
                total += odds;
                centre = random.nextDouble(total) < odds ? node : centre;
            }
        }
        return centre;
    }

    private int nextCentre(int[] best, PrimalDualBounds.@Nullable LpSolution lpSolution) {
        int[] passes = problem.passes(best);
        int centre = -1;
        for (int i = 0; i < windows && centre < 0; i++) {
            centre = drawCentre(passes, lpSolution);
        }
        if (centre >= 0 && failures < MOST_FAILURES) {
            return centre;
        }
        Arrays.fill(swept, false);
        boolean fruitless = bounds.bestCost() == costAtSweepStart || failures >= MOST_FAILURES;
        failures = 0;
        size = Math.min(streets.nodeCount(), fruitless ? 2 * size : size * 3 / 2);
        if (size > 0.7 * streets.nodeCount()) {
            size = FIRST_SIZE;
        }
        costAtSweepStart = bounds.bestCost();
        rounder.polish(best);
        return random.nextInt(streets.nodeCount());
    }

    /** Ends the running LP solve at once. Any thread may call it. */
    void interrupt() {
        BranchAndCut search = running;
        if (search != null) {
            search.interrupt();
        }
    }
}
