package org.mcpp.engine;

import java.time.Duration;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.model.Feature;
import org.mcpp.model.Problem;
import org.mcpp.reduction.Reduction;

/** A GTSP solver as a route solver, which reports how much of a run was spent outside it. For one run at a time. */
final class TimedReduction implements RouteSolver {
    private final AtomicLong nanosInside = new AtomicLong();
    private final RouteSolver reduction;
    private final Consumer<Duration> reductionTime;

    TimedReduction(GtspSolver solver, Consumer<Duration> reductionTime) {
        reduction = Reduction.asRouteSolver(new Stopwatch(solver, nanosInside));
        this.reductionTime = reductionTime;
    }

    @Override
    public String id() {
        return reduction.id();
    }

    @Override
    public String description() {
        return reduction.description();
    }

    @Override
    public boolean isAnytime() {
        return reduction.isAnytime();
    }

    @Override
    public Set<Feature> features() {
        return reduction.features();
    }

    @Override
    public int rank(Problem problem) {
        return reduction.rank(problem);
    }

    @Override
    public int threadsWanted(Problem problem, int available) {
        return reduction.threadsWanted(problem, available);
    }

    @Override
    public void solve(RouteRequest request) {
        long start = System.nanoTime();
        reduction.solve(request);
        reductionTime.accept(Duration.ofNanos(System.nanoTime() - start - nanosInside.getAndSet(0)));
    }

    record Stopwatch(GtspSolver solver, AtomicLong nanos) implements GtspSolver {
        @Override
        public String id() {
            return solver.id();
        }

        @Override
        public String description() {
            return solver.description();
        }

        @Override
        public boolean isAnytime() {
            return solver.isAnytime();
        }

        @Override
        public int rank() {
            return solver.rank();
        }

        @Override
        public int[] solve(GtspRequest request) {
            long start = System.nanoTime();
            try {
                return solver.solve(request);
            } finally {
                nanos.addAndGet(System.nanoTime() - start);
            }
        }
    }
}
