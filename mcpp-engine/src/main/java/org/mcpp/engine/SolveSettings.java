package org.mcpp.engine;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.mcpp.api.Budget;
import org.mcpp.api.SolveListener;

/** How to solve: with which solver, for how long and on how many threads. Immutable, and may be used for many runs. */
public final class SolveSettings {
    static final String AUTO = "auto";
    private static final Duration DEFAULT_LIMIT = Duration.ofSeconds(10);

    final String solver;
    final double gapPercent;
    final SolveListener listener;
    private final Duration limit;
    private final boolean limitGiven;
    private final Budget budget;

    private SolveSettings(
            String solver,
            double gapPercent,
            SolveListener listener,
            Duration limit,
            boolean limitGiven,
            Budget budget) {
        this.solver = solver;
        this.gapPercent = gapPercent;
        this.listener = listener;
        this.limit = limit;
        this.limitGiven = limitGiven;
        this.budget = budget;
    }

    /** Returns the settings of plain {@code mcpp solve}: {@code auto} on all cores, until a proof or for 10 s. */
    public static SolveSettings defaults() {
        return new SolveSettings(AUTO, 0, new SolveListener() {}, DEFAULT_LIMIT, false, Budget.unlimited());
    }

    /** Returns these settings with the id of a solver, or {@code auto}. */
    public SolveSettings withSolver(String id) {
        return new SolveSettings(id, gapPercent, listener, limit, limitGiven, budget);
    }

    /**
     * Returns these settings with a time limit, counted from the start of each run. Without one, solvers that go on
     * improving get 10 s and the others run to their end. A first route is always finished.
     */
    public SolveSettings withTimeLimit(Duration time) {
        if (time.isNegative()) {
            throw new IllegalArgumentException("A time limit cannot be negative");
        }
        return new SolveSettings(solver, gapPercent, listener, time, true, budget);
    }

    /** Returns settings that stop once the route is proven within this many percent of the best. */
    public SolveSettings withGap(double percent) {
        if (!Double.isFinite(percent) || percent < 0) {
            throw new IllegalArgumentException("A gap is a percentage of zero or more, not " + percent);
        }
        return new SolveSettings(solver, percent, listener, limit, limitGiven, budget);
    }

    /** Returns these settings with another seed. */
    public SolveSettings withSeed(long seed) {
        return with(budget.withSeed(seed));
    }

    /** Returns these settings with another number of threads, at least one. */
    public SolveSettings withThreads(int count) {
        return with(budget.withThreads(count));
    }

    /** Returns settings that stop, as at the time limit, once a condition holds. It is asked often, from any thread. */
    public SolveSettings stoppingWhen(BooleanSupplier condition) {
        return with(budget.stoppingWhen(condition));
    }

    /** Returns these settings with a listener for the progress of a street problem. */
    public SolveSettings withListener(SolveListener progress) {
        return new SolveSettings(solver, gapPercent, progress, limit, limitGiven, budget);
    }

    private SolveSettings with(Budget other) {
        return new SolveSettings(solver, gapPercent, listener, limit, limitGiven, other);
    }

    /** Returns the budget of a run that starts now. */
    Budget start(boolean anytime) {
        return anytime || limitGiven ? budget.withTimeLimit(limit) : budget;
    }
}
