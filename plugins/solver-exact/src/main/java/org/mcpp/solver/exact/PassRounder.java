package org.mcpp.solver.exact;

import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.mcpp.model.Arcs;
import org.mcpp.postman.Postman;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.Prices;
import org.mcpp.postman.gradient.GradientAscent;

/** Rounds the LP's solution: a T-join under the LP's prices, drawn toward the LP's own extra passes. */
final class PassRounder implements Rounder {
    /** One rounding improves all of a large network, and a neighbourhood only a speck of it. */
    private static final double LARGE_TIME_SHARE = 20;

    /** Polishing on a large network gets about this many links' worth of flows. */
    private static final int POLISH_WORK = 300_000;

    /** The prices of a gradient ascent are a better guide than its passes. */
    private static final double LARGE_PULL = 0.25;

    private final PostmanGraph streets;
    private final Postman postman;
    private final PrimalDualBounds bounds;
    private final SplittableRandom random;
    private final BooleanSupplier stop;

    PassRounder(
            PostmanGraph streets,
            Postman postman,
            PrimalDualBounds bounds,
            SplittableRandom random,
            BooleanSupplier stop) {
        this.streets = streets;
        this.postman = postman;
        this.bounds = bounds;
        this.random = random;
        this.stop = stop;
    }

    @Override
    public double timeShare() {
        return GradientAscent.suits(streets) ? LARGE_TIME_SHARE : 1;
    }

    /** Returns when to stop polishing a new solution. On a large network the next LP solution gains more. */
    static BooleanSupplier polishLimit(PostmanGraph streets, BooleanSupplier stop) {
        if (!GradientAscent.suits(streets)) {
            return stop;
        }
        AtomicInteger left = new AtomicInteger(1 + POLISH_WORK / streets.linkCount());
        return () -> left.getAndDecrement() <= 0 || stop.getAsBoolean();
    }

    @Override
    public void polish(int[] solution) {
        postman.polish(solution, stop);
        bounds.offer(postman);
    }

    @Override
    public void round(PrimalDualBounds.LpSolution lpSolution) {
        Prices prices = postman.prices(lpSolution.potentials, PrimalDualBounds.LpSolution.SCALE);
        if (!streets.isScattered() && !GradientAscent.suits(streets)) {
            postman.prove(prices);
        }
        postman.roundAround(
                usedInFull(lpSolution), drawnWeights(streets, prices, lpSolution, random), polishLimit(streets, stop));
        bounds.offer(postman);
    }

    static boolean[] usedInFull(PrimalDualBounds.LpSolution lpSolution) {
        boolean[] used = new boolean[lpSolution.extras.length];
        for (int link = 0; link < used.length; link++) {
            used[link] = lpSolution.extras[link] > 0.99;
        }
        return used;
    }

    /** Returns the links' prices, lowered at random where the LP has extra passes. */
    static long[] drawnWeights(
            PostmanGraph streets, Prices prices, PrimalDualBounds.LpSolution lpSolution, SplittableRandom random) {
        long[] weights = prices.weights();
        double pull = random.nextDouble(0.1, 1) * (GradientAscent.suits(streets) ? LARGE_PULL : 1);
        for (int link = 0; link < weights.length; link++) {
            if (weights[link] >= 0) {
                double tieBreak = 0.05 * PrimalDualBounds.LpSolution.SCALE * streets.cost(Arcs.forward(link)) + 1;
                double unwanted = (1 - Math.min(1, lpSolution.extras[link])) * random.nextDouble(0.8, 1.2);
                weights[link] = Math.round(weights[link] * (1 - pull + pull * unwanted) + tieBreak * unwanted);
            }
        }
        return weights;
    }
}
