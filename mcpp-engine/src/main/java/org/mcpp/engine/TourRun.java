package org.mcpp.engine;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Budget;
import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Tour;
import org.mcpp.model.TourPlan;

/**
 * One run on a GTSP input. {@code auto} takes the best-ranked GTSP solver, and the next if that fails. A third
 * party's solver works beside the best of ours.
 */
final class TourRun {
    private final long startNanos = System.nanoTime();
    private final Registry registry;
    private final Input input;
    private final Gtsp gtsp;
    private final SolveSettings settings;
    private final Consumer<String> warnings;
    private volatile @Nullable TourPlan best;

    TourRun(Registry registry, Input input, Gtsp gtsp, SolveSettings settings, Consumer<String> warnings) {
        this.registry = registry;
        this.input = input;
        this.gtsp = gtsp;
        this.settings = settings;
        this.warnings = warnings;
    }

    Result solve() {
        boolean auto = settings.solver.equals(SolveSettings.AUTO);
        Dispatcher dispatcher = new Dispatcher(registry, input, settings.solver, warnings);
        List<Installed<GtspSolver>> solvers = dispatcher.gtspSolvers();
        Budget budget = settings.start(auto || solvers.get(0).ask(solvers.get(0).plugin()::isAnytime));
        try (SolverThreads running = new SolverThreads(budget, () -> best != null)) {
            if (auto) {
                runByRank(new ArrayDeque<>(solvers), running, dispatcher);
            } else {
                start(solvers.get(0), running);
                running.awaitSuccess();
            }
        }
        TourPlan found = best;
        if (found == null) {
            throw dispatcher.noTour();
        }
        return new Result(input, null, TourPlan.of(found.tour(), found.solver(), elapsed()), Duration.ZERO);
    }

    private void runByRank(Deque<Installed<GtspSolver>> waiting, SolverThreads running, Dispatcher dispatcher) {
        for (boolean begun = false; ; begun = true) {
            while (!waiting.isEmpty() && !running.isOursAtWork() && (!begun || best == null)) {
                start(waiting.remove(), running);
            }
            Optional<SolverThreads.Finish> finish = running.next();
            if (finish.isEmpty()) {
                running.blameOverrun(dispatcher::warnOnce);
                return;
            }
            finish.get()
                    .failure()
                    .ifPresent(fault -> dispatcher.warnOnce(finish.get().solver(), fault));
        }
    }

    private void start(Installed<GtspSolver> solver, SolverThreads running) {
        GtspRequest request = GtspRequest.of(gtsp, running.budget()).withProgress(tour -> offer(solver, tour));
        running.start(
                solver,
                running.budget().threads(),
                () -> offer(solver, solver.plugin().solve(request)));
    }

    private synchronized void offer(Installed<GtspSolver> solver, int[] nodes) {
        Tour tour = Tour.of(gtsp, nodes);
        TourPlan known = best;
        if (known == null || tour.cost() < known.tour().cost()) {
            best = TourPlan.of(tour, solver.id(), elapsed());
        }
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - startNanos);
    }
}
