package org.mcpp.solver.exact.capacity;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;
import org.mcpp.api.BoundProver;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.graph.trips.TripNetwork;
import org.mcpp.graph.trips.TripRings;
import org.mcpp.model.Goal;
import org.mcpp.model.Problem;

/**
 * Bounds the total of a capacitated plan by cutting planes.
 *
 * <p><b>Contract.</b> The bound is safe against floating-point error. It begins with the cuts of the {@link TripRings},
 * and ends when no more are found or its share of the time is over.
 *
 * <p><b>Source.</b> Belenguer and Benavent, "A cutting plane algorithm for the capacitated arc routing problem",
 * Computers and Operations Research 30 (2003).
 */
public final class CapacityBound implements BoundProver {
    /** The rings' sets take memory in the square of the junctions, and a larger program gains little on them. */
    private static final int MOST_JUNCTIONS = 20_000;

    private static final double SHARE_OF_EACH_THREAD = 0.1;
    private static final double MOST_SHARE = 0.8;
    private static final Duration WITHOUT_LIMIT = Duration.ofSeconds(60);

    /** The effort doubles after each round that finds no cut. */
    private static final int MOST_EFFORT = 64;

    /** Makes the prover. Its native code loads at the first proof. */
    public CapacityBound() {}

    @Override
    public String id() {
        return "exact";
    }

    @Override
    public String description() {
        return "Capacity cuts: a bound on plans whose vehicles fill up or run out";
    }

    @Override
    public boolean appliesTo(Problem problem) {
        return TripNetwork.models(problem) && problem.network().junctionCount() <= MOST_JUNCTIONS;
    }

    /** Waits for the first plan, which matters more. */
    @Override
    public void prove(RouteRequest request) {
        Budget budget = request.budget();
        while (request.best().isEmpty() && !budget.isSpent()) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
        }
        double share = Math.min(MOST_SHARE, SHARE_OF_EACH_THREAD * budget.threads());
        long nanos = (long) (share * budget.timeLeft().orElse(WITHOUT_LIMIT).toNanos());
        Problem problem = request.problem();
        int parts = problem.goal() == Goal.SHORTEST_LONGEST_ROUTE
                ? problem.routeCount().orElseThrow()
                : 1;
        if (!budget.isSpent()) {
            prove(
                    problem,
                    budget.withTimeLimit(Duration.ofNanos(nanos))::isSpent,
                    total -> request.offerBound((total + parts - 1) / parts));
        }
    }

    /** Reports bounds on the total, in units. */
    static void prove(Problem problem, BooleanSupplier stop, LongConsumer totals) {
        TripNetwork trips = new TripNetwork(problem);
        TripSeparator separator = new TripSeparator(trips, stop);
        try (TripProgram program = new TripProgram(trips)) {
            List<TripCut> cuts = new TripRings(trips)
                    .regions().stream().map(separator::cutOf).toList();
            for (int effort = 1; effort <= MOST_EFFORT && !stop.getAsBoolean(); ) {
                program.addCuts(cuts);
                boolean solved = program.solve(stop);
                totals.accept(program.provenTotal());
                if (!solved) {
                    return;
                }
                cuts = separator.separate(program.passes(), program.bindingCuts(), effort);
                program.dropIdleCuts();
                effort = cuts.isEmpty() ? 2 * effort : Math.max(1, effort / 2);
            }
        }
    }
}
