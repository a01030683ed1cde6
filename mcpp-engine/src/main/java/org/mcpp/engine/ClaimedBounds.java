package org.mcpp.engine;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.mcpp.api.RouteRequest;
import org.mcpp.model.Plan;
import org.mcpp.model.Solution;

/**
 * The bounds that third parties offer. They are kept apart from the run, so that a false one can neither stop the other
 * solvers nor get their routes refused. Safe to share between threads.
 */
final class ClaimedBounds {
    private final Map<Installed<?>, Claim> claims = new LinkedHashMap<>();

    /** A bound of 0 claims nothing. */
    private record Claim(long objective, int routeCount) {
        Claim max(Claim other) {
            return new Claim(Math.max(objective, other.objective), Math.max(routeCount, other.routeCount));
        }

        /** The bound on the objective speaks only of solutions with the fewest routes. */
        boolean isDisprovedBy(Solution solution, int provenRouteCount) {
            int routes = solution.routes().size();
            return routes < routeCount
                    || (routes == Math.max(routeCount, provenRouteCount) && solution.objective() < objective);
        }
    }

    /** Returns a view of a run whose bounds come here. */
    RouteRequest collecting(Installed<?> author, RouteRequest request) {
        return request.withBoundsTo(
                bound -> add(author, new Claim(bound, 0)), count -> add(author, new Claim(0, count)));
    }

    private synchronized void add(Installed<?> author, Claim claim) {
        claims.merge(author, claim, Claim::max);
    }

    /** Reports each author whom the plan disproves, and returns it with the best claim that betters its own bounds. */
    synchronized Plan applyTo(Plan plan, BiConsumer<Installed<?>, Throwable> blame) {
        Plan best = plan;
        Solution solution = plan.solution();
        for (Map.Entry<Installed<?>, Claim> entry : claims.entrySet()) {
            Claim claim = entry.getValue();
            long bound = Math.min(claim.objective(), solution.objective());
            int routeCount = Math.max(claim.routeCount(), plan.routeCountBound());
            if (claim.isDisprovedBy(solution, plan.routeCountBound())) {
                blame.accept(entry.getKey(), new IllegalStateException("its bound is false: a checked plan beats it"));
            } else if (routeCount > best.routeCountBound()
                    || (routeCount == best.routeCountBound()
                            && bound > best.lowerBound().orElse(0))) {
                best = plan.withRouteCountBound(routeCount)
                        .withLowerBound(Math.max(bound, plan.lowerBound().orElse(0)))
                        .withBoundAuthor(entry.getKey().id());
            }
        }
        return best;
    }
}
