package org.mcpp.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Budget;
import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.api.InputException;
import org.mcpp.api.RouteSolver;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Tour;
import org.mcpp.model.TourPlan;

/** One run on a GTSP input. {@code auto} takes the best-ranked GTSP solver, and the next if that fails. */
final class TourRun {
    private final long startNanos = System.nanoTime();
    private final Registry registry;
    private final Input input;
    private final Gtsp gtsp;
    private final SolveSettings settings;
    private final Consumer<String> warnings;
    private volatile @Nullable TourPlan best;

    private record Candidate(Installed<GtspSolver> solver, int rank) {}

    TourRun(Registry registry, Input input, Gtsp gtsp, SolveSettings settings, Consumer<String> warnings) {
        this.registry = registry;
        this.input = input;
        this.gtsp = gtsp;
        this.settings = settings;
        this.warnings = warnings;
    }

    Result solve() {
        if (settings.solver.equals(SolveSettings.AUTO)) {
            runAuto();
        } else {
            Installed<GtspSolver> solver = named();
            run(solver, settings.start(solver.call(solver.plugin()::isAnytime)));
        }
        TourPlan found = best;
        if (found == null) {
            throw new PluginException(input.about("no GTSP solver found a tour"), null);
        }
        return new Result(input, null, TourPlan.of(found.tour(), found.solver(), elapsed()), Duration.ZERO);
    }

    private Installed<GtspSolver> named() {
        if (registry.find(RouteSolver.class, settings.solver).isPresent()) {
            throw new InputException(input.about(
                    "the solver '%s' needs streets, and this is a GTSP. Use --solver auto".formatted(settings.solver)));
        }
        return registry.find(GtspSolver.class, settings.solver)
                .orElseThrow(() -> registry.noSuchSolver(settings.solver));
    }

    private void runAuto() {
        Budget budget = settings.start(true);
        List<Candidate> ranked = new ArrayList<>();
        for (Installed<GtspSolver> solver : registry.all(GtspSolver.class)) {
            attempt(() -> ranked.add(new Candidate(solver, solver.call(solver.plugin()::rank))));
        }
        ranked.sort(Comparator.comparingInt(Candidate::rank).reversed());
        for (Candidate candidate : ranked) {
            if (best == null && candidate.rank() > 0) {
                attempt(() -> run(candidate.solver(), budget));
            }
        }
    }

    private void attempt(Runnable action) {
        try {
            action.run();
        } catch (PluginException e) {
            warnings.accept(String.valueOf(e.getMessage()));
        }
    }

    private void run(Installed<GtspSolver> solver, Budget budget) {
        try (Crew crew = new Crew(budget, () -> best != null)) {
            GtspRequest request = GtspRequest.of(gtsp, crew.budget()).withProgress(tour -> offer(solver, tour));
            crew.start(
                    solver,
                    budget.threads(),
                    () -> offer(solver, solver.plugin().solve(request)));
            Optional<RuntimeException> failure = crew.next().flatMap(Crew.Finish::failure);
            if (failure.isPresent()) {
                throw failure.get();
            }
        }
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
