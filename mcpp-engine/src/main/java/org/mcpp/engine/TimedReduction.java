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
import org.mcpp.reduction.Reduction;

/** A GTSP solver as a route solver, which reports how much of each run was spent outside the GTSP solver. */
record TimedReduction(GtspSolver solver, Consumer<Duration> reductionTime) implements RouteSolver {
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
    public Set<Feature> features() {
        return Reduction.asRouteSolver(solver).features();
    }

    @Override
    public void solve(RouteRequest request) {
        AtomicLong nanosInside = new AtomicLong();
        long start = System.nanoTime();
        Reduction.asRouteSolver(new Stopwatch(solver, nanosInside)).solve(request);
        reductionTime.accept(Duration.ofNanos(System.nanoTime() - start - nanosInside.get()));
    }

    private record Stopwatch(GtspSolver solver, AtomicLong nanos) implements GtspSolver {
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
        public int[] solve(GtspRequest request) {
            long start = System.nanoTime();
            int[] tour = solver.solve(request);
            nanos.addAndGet(System.nanoTime() - start);
            return tour;
        }
    }
}
