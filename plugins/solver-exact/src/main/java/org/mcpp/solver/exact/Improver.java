package org.mcpp.solver.exact;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcpp.model.Arcs;
import org.mcpp.postman.Postman;
import org.mcpp.postman.Streets;

/**
 * Looks for better solutions while {@link BranchAndCut} proves bounds. It rounds the LP's advice, and re-solves
 * {@link Window windows} of the best solution, first where it differs most from that advice. The windows grow whenever
 * a sweep over the network has found nothing.
 */
final class Improver {
    private static final int FIRST_WINDOW = 100;
    private static final int NODES_PER_WINDOW = 10;

    private static final double ROUNDING_SHARE = 1;
    private static final int SOLVES_PER_ROUNDING = 4;

    private final Streets streets;
    private final Postman postman;
    private final Standing standing;
    private final SplittableRandom random;
    private final Rounder rounder;
    private final BooleanSupplier stop;
    private final boolean[] swept;
    private int windowSize = FIRST_WINDOW;
    private long costAtSweepStart = Long.MAX_VALUE;
    private Standing.@Nullable Advice rounded;
    private long roundingNanos;
    private long windowNanos;
    private volatile @Nullable BranchAndCut running;

    Improver(Streets streets, Postman postman, Standing standing, long seed, BooleanSupplier stop) {
        this.streets = streets;
        this.postman = postman;
        this.standing = standing;
        this.stop = stop;
        random = new SplittableRandom(seed);
        rounder = new Rounder(streets, postman, standing, random, stop);
        swept = new boolean[streets.nodeCount()];
    }

    /** Does one rounding or one window, whichever has had less time. */
    void step() {
        long start = System.nanoTime();

        Standing.Advice advice = standing.advice().orElse(null);
        if (advice != null && advice != rounded && roundingNanos <= windowNanos * ROUNDING_SHARE) {
            rounded = advice;
            rounder.round(advice);
            roundingNanos += System.nanoTime() - start;

        } else {
            solveWindow(advice);
            windowNanos += System.nanoTime() - start;
        }
    }

    private void solveWindow(Standing.@Nullable Advice advice) {
        int[] passes = standing.best();
        Window window = new Window(streets, passes, nextCentre(passes, advice), windowSize);
        for (int i = 0; i < (window.nodes().size() + 1) / 2; i++) {
            swept[window.nodes().get(i)] = true;
        }
        Standing local = new Standing(window.cost());
        solve(window.streets(), local);
        if (local.bestCost() <= window.cost()) {
            window.patch(standing.best(), local.best())
                    .ifPresent(patched -> standing.offer(patched, streets.costOf(patched)));
        }
    }

    private void solve(Streets part, Standing local) {
        if (part.linkCount() == 0) {
            local.offer(new int[0], 0);
            return;
        }
        Postman partPostman = new Postman(part, random.nextLong());
        Rounder partRounder = new Rounder(part, partPostman, local, random, stop);
        AtomicInteger solves = new AtomicInteger();
        Runnable rounding = () -> {
            if (solves.incrementAndGet() % SOLVES_PER_ROUNDING == 0) {
                local.advice().ifPresent(partRounder::round);
            }
        };
        try (BranchAndCut search = new BranchAndCut(part, partPostman, local, stop, rounding)) {
            running = search;
            search.run(NODES_PER_WINDOW);
        }
    }

    /** Draws a link among those not swept yet, with odds that rise with its cost of differing from the advice. */
    private int nextCentre(int[] passes, Standing.@Nullable Advice advice) {
        int centre = -1;
        double total = 0;
        for (int link = 0; link < streets.linkCount(); link++) {
            int node = streets.tail(Arcs.forward(link));
            int extra = Streets.total(passes, link) - (streets.isRequired(link) ? 1 : 0);
            double difference = advice == null ? extra : Math.abs(extra - advice.extras[link]);
            if (!swept[node] && difference > 0.1) {
                double odds = difference * (1 + streets.cost(Arcs.forward(link)));
                total += odds;
                centre = random.nextDouble(total) < odds ? node : centre;
            }
        }
        if (centre >= 0) {
            return centre;
        }
        Arrays.fill(swept, false);
        boolean fruitless = standing.bestCost() == costAtSweepStart;
        windowSize = Math.min(streets.nodeCount(), fruitless ? 2 * windowSize : windowSize * 3 / 2);
        if (windowSize > 0.7 * streets.nodeCount()) {
            windowSize = FIRST_WINDOW;
        }
        costAtSweepStart = standing.bestCost();
        postman.polish(passes, stop);
        standing.offer(postman);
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
