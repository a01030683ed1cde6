package org.mcpp.fleet.routes;

/**
 * What the {@link RouteEvaluator} adds to a route's cost, so that the search can pass through infeasible plans.
 *
 * @param targetLength the cost above which a route pays for its excess, even if its vehicle allows more
 * @param excessLength the price of the first unit of that excess
 * @param timeWarp the price of as much time warp as one unit of cost takes on average
 * @param dispersion the price of a unit of {@link Segment#dispersion()}
 * @param overload the price of as much overload as goes with one unit of cost on average
 */
public record Penalties(long targetLength, double excessLength, double timeWarp, double dispersion, double overload) {
    /** A price that puts a limit before cost. */
    public static final double STRICT = 1000;

    /** A price of overload to start from. At a low one, routes would merge before it had risen. */
    public static final double FIRST_OVERLOAD = 30;

    /** Makes penalties that are strict about loads. */
    public Penalties(long targetLength, double excessLength, double timeWarp, double dispersion) {
        this(targetLength, excessLength, timeWarp, dispersion, STRICT);
    }
}
