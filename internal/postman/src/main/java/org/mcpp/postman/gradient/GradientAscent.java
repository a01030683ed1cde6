package org.mcpp.postman.gradient;

import java.util.List;
import java.util.function.BooleanSupplier;
import org.mcpp.postman.Postman;
import org.mcpp.postman.PostmanGraph;

/**
 * Raises a postman's bound on a network too large for the simplex method. Stretches of a {@link GradientLp} take turns
 * with T-joins under its potentials. Each T-join proves a bound, and its moats are the cuts that the next stretch lacks
 * most.
 */
public final class GradientAscent {
    /** Beyond this many links the simplex method would take many seconds for its first LP. */
    private static final int MANY_LINKS = 15_000;

    /** This many iterations take about as long as a T-join. */
    private static final int SHORTEST_STRETCH = 200;

    private static final int STRETCHES_PER_DOUBLING = 6;
    private static final int LARGEST_MOAT = 1000;
    /** The ascent has stalled when doubling the iterations closes less than this share of the gap. */
    private static final double PROGRESS = 0.03;

    private final Postman postman;
    private final int scale;
    private final GradientLp lp;
    private List<int[]> moats = List.of();
    private long iterations;
    private long iterationsAtCheck;
    private long boundAtCheck;

    /** Starts from the postman's relaxation, with potentials an even number of times finer than costs. */
    public GradientAscent(PostmanGraph streets, Postman postman, int scale) {
        this.postman = postman;
        this.scale = scale;
        lp = new GradientLp(streets, postman.relaxedPotentials(scale), scale);
    }

    /** Tells whether a network is so large that this should come before the simplex method. */
    public static boolean suits(PostmanGraph streets) {
        return streets.linkCount() > MANY_LINKS;
    }

    /** Does a stretch of iterations, and returns the LP as it then stands. */
    public GradientLp iterate(BooleanSupplier stop) {
        int stretch = (int) Math.max(SHORTEST_STRETCH, iterations / STRETCHES_PER_DOUBLING);
        lp.iterate(stretch, moats, stop);
        iterations += stretch;
        return lp;
    }

    /** Raises the postman's bound, and tells whether it still rises quickly enough toward a known solution's cost. */
    public boolean prove(long cost) {
        moats = postman.proveByMoats(postman.prices(lp.potentials(), scale), LARGEST_MOAT);
        if (iterations < 2 * iterationsAtCheck) {
            return true;
        }
        boolean rising = iterationsAtCheck == 0 || postman.bound() - boundAtCheck > PROGRESS * (cost - boundAtCheck);
        iterationsAtCheck = iterations;
        boundAtCheck = postman.bound();
        return rising;
    }
}
