package org.mcpp.engine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.api.SolverUnavailableException;
import org.mcpp.model.Problem;

/**
 * The {@code auto} solver, for one run and all that the run delegates. It takes a first route from the best solver
 * that is not anytime, then hands its threads to the anytime solvers, best first. A solver that fails costs one
 * warning, and its threads go to the next in rank. Safe to share between threads.
 */
final class Auto {
    private final List<Installed<RouteSolver>> solvers;
    private final Consumer<String> warnings;
    private final Set<String> failed = ConcurrentHashMap.newKeySet();
    private final Set<String> unavailable = ConcurrentHashMap.newKeySet();

    private record Candidate(Installed<RouteSolver> solver, int rank, boolean anytime) {}

    Auto(List<Installed<RouteSolver>> solvers, Consumer<String> warnings) {
        this.solvers = solvers;
        this.warnings = warnings;
    }

    /** Tells whether any solver has failed so far. */
    boolean hasFailures() {
        return !failed.isEmpty();
    }

    /**
     * Works on a run. It has no solution afterwards if no solver applies, or all that do fail.
     *
     * @throws NoRouteException if a solver says so, and no other finds a route
     */
    void solve(RouteRequest request) {
        List<Candidate> ranked = rank(request.problem());
        List<NoRouteException> refusals = new ArrayList<>();
        try (Crew crew = new Crew(request.budget(), () -> request.best().isPresent())) {
            for (Candidate first : ranked) {
                if (!first.anytime() && request.best().isEmpty() && refusals.isEmpty()) {
                    start(first.solver(), request.budget().threads(), crew, request);
                    crew.next().ifPresent(finish -> settle(finish, request, refusals));
                }
            }
            Deque<Candidate> waiting =
                    new ArrayDeque<>(ranked.stream().filter(Candidate::anytime).toList());
            int free = request.budget().threads();
            while (true) {
                free -= handOut(free, waiting, crew, request);
                Optional<Crew.Finish> finish = crew.next();
                if (finish.isEmpty()) {
                    break;
                }
                settle(finish.get(), request, refusals);
                free += finish.get().threads();
            }
        }
        if (request.best().isEmpty() && !refusals.isEmpty()) {
            throw refusals.get(0);
        }
    }

    /** Starts waiting solvers, and returns how many threads they took. */
    private int handOut(int free, Deque<Candidate> waiting, Crew crew, RouteRequest request) {
        int taken = 0;
        while (taken < free && !waiting.isEmpty()) {
            // With no time left only a first route is wanted, and one solver is enough for that.
            boolean someoneWorks = free - taken < request.budget().threads();
            if (crew.budget().isSpent() && (someoneWorks || request.best().isPresent())) {
                break;
            }
            Installed<RouteSolver> solver = waiting.remove().solver();
            int available = free - taken;
            try {
                int wanted = solver.call(() -> solver.plugin().threadsWanted(request.problem(), available));
                int threads = Math.max(1, Math.min(available, wanted));
                start(solver, threads, crew, request);
                taken += threads;
            } catch (RuntimeException e) {
                warnOnce(solver, e);
            }
        }
        return taken;
    }

    /** Starts one solver, which may delegate to this {@code auto}. */
    void start(Installed<RouteSolver> solver, int threads, Crew crew, RouteRequest request) {
        RouteRequest share = request.delegatingTo(this::solve)
                .forSolver(solver.id(), crew.budget().withThreads(threads));
        crew.start(solver, threads, () -> solver.plugin().solve(share));
    }

    private void settle(Crew.Finish finish, RouteRequest request, List<NoRouteException> refusals) {
        Throwable fault = finish.fault();
        if (fault instanceof NoRouteException refusal) {
            refusals.add(refusal);
        } else if (fault instanceof OutOfMemoryError full && request.best().isEmpty()) {
            throw full;
        } else if (fault != null) {
            warnOnce(finish.solver(), fault);
        }
    }

    private void warnOnce(Installed<?> solver, Throwable fault) {
        String message = (fault instanceof PluginException ? fault : solver.fault(fault)).getMessage();
        if (fault instanceof SolverUnavailableException) {
            unavailable.add(solver.id());
            message = solver + " is unavailable: " + fault.getMessage();
        }
        if (failed.add(solver.id())) {
            warnings.accept(String.valueOf(message));
        }
    }

    private List<Candidate> rank(Problem problem) {
        List<Candidate> ranked = new ArrayList<>();
        for (Installed<RouteSolver> solver : solvers) {
            RouteSolver plugin = solver.plugin();
            try {
                if (!unavailable.contains(solver.id())
                        && solver.call(plugin::features).containsAll(problem.features())) {
                    ranked.add(solver.call(() -> new Candidate(solver, plugin.rank(problem), plugin.isAnytime())));
                }
            } catch (RuntimeException e) {
                warnOnce(solver, e);
            }
        }
        ranked.removeIf(candidate -> candidate.rank() <= 0);
        ranked.sort(Comparator.comparingInt(Candidate::rank).reversed());
        return ranked;
    }
}
