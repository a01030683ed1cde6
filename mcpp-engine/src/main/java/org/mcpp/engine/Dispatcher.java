package org.mcpp.engine;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpp.api.BoundProver;
import org.mcpp.api.GtspSolver;
import org.mcpp.api.InputException;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.Plugin;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.api.SolverUnavailableException;
import org.mcpp.engine.plugins.OptionalModule;
import org.mcpp.engine.reach.Reachability;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.reduction.Reduction;

/**
 * Decides which solver runs, for one run and all that the run delegates. Safe to share between threads.
 *
 * <p>A solver that the user names runs alone. Otherwise {@code auto} takes a first route from the best solver that is
 * not anytime, then hands its threads to the anytime solvers, best first. A solver that fails costs one warning, and
 * its threads go to the next in rank.
 *
 * <p>A third party's solver works beside ours on threads of its own, so ours do what they would do without it. Its
 * routes count like any others. Its bounds are only {@linkplain ClaimedBounds claims}.
 *
 * <p>No solver calls another. It {@linkplain RouteRequest#delegate delegates} a simpler problem, which comes back here.
 * From a depth of {@value #FREE_DEPTH} on, a solver that is itself waiting for the answer is passed over, so the depth
 * never exceeds that number plus the number of solvers.
 */
final class Dispatcher {
    private static final int FREE_DEPTH = 3;

    private final Registry registry;
    private final Input input;
    private final String wanted;
    private final List<Installed<RouteSolver>> solvers;
    private final Consumer<String> warnings;
    private final Set<String> failed = ConcurrentHashMap.newKeySet();
    private final Set<String> unavailable = ConcurrentHashMap.newKeySet();
    private final ClaimedBounds claims = new ClaimedBounds();

    private record Applicant<T extends Plugin>(Installed<T> solver, int rank, boolean anytime) {}

    /** @param wanted the id of the solver that the user asks for, or {@code auto} */
    Dispatcher(Registry registry, Input input, String wanted, Consumer<String> warnings) {
        this.registry = registry;
        this.input = input;
        this.wanted = wanted;
        this.warnings = warnings;
        solvers = new ArrayList<>(registry.all(RouteSolver.class));
        registry.all(GtspSolver.class)
                .forEach(solver -> solvers.add(solver.as(Reduction.asRouteSolver(solver.plugin()))));
    }

    /** Returns the solver that the user names for streets. A GTSP solver reports the time spent outside it. */
    Optional<Installed<RouteSolver>> namedRouteSolver(Consumer<Duration> reductionTime) {
        if (wanted.equals(SolveSettings.AUTO)) {
            return Optional.empty();
        }
        return Optional.of(registry.find(GtspSolver.class, wanted)
                .map(solver -> solver.<RouteSolver>as(new TimedReduction(solver.plugin(), reductionTime)))
                .or(() -> registry.find(RouteSolver.class, wanted))
                .orElseThrow(() -> registry.noSuchSolver(wanted)));
    }

    /** Returns the solvers to try in turn on a GTSP input: the one that the user names, or all by rank. */
    List<Installed<GtspSolver>> gtspSolvers() {
        if (wanted.equals(SolveSettings.AUTO)) {
            return rank(
                            registry.all(GtspSolver.class),
                            solver -> new Applicant<>(solver, solver.plugin().rank(), true))
                    .stream()
                    .map(Applicant::solver)
                    .toList();
        }
        if (registry.find(RouteSolver.class, wanted).isPresent()) {
            throw new InputException(input.about(
                    "the solver '%s' needs streets, and this is a GTSP. Use --solver auto".formatted(wanted)));
        }
        return List.of(registry.find(GtspSolver.class, wanted).orElseThrow(() -> registry.noSuchSolver(wanted)));
    }

    PluginException noTour() {
        return new PluginException(
                input.about("no GTSP solver found a tour" + registry.missing(List.of(OptionalModule.SEARCH))), null);
    }

    /** Has one solver find a solution, and throws if it finds none. */
    void runNamed(Installed<RouteSolver> solver, RouteRequest request) {
        Set<Feature> refused = EnumSet.noneOf(Feature.class);
        refused.addAll(request.problem().features());
        refused.removeAll(solver.ask(solver.plugin()::features));
        if (!refused.isEmpty()) {
            throw new InputException(input.about(
                    "the solver '%s' cannot honour %s. Use --solver auto".formatted(solver.id(), describe(refused))));
        }
        try (SolverThreads running =
                new SolverThreads(request.budget(), () -> request.best().isPresent())) {
            start(solver, request.budget().threads(), running, request, List.of());
            running.awaitSuccess();
        }
        if (request.best().isEmpty()) {
            throw solver.fault(new IllegalStateException("it returned no route"));
        }
    }

    /** Has the best solvers find a solution, and throws if they find none. */
    void runAuto(RouteRequest request) {
        runBesideProvers(request);
        if (request.best().isPresent()) {
            return;
        }
        Set<Feature> features = request.problem().features();
        String missing = registry.missing(OptionalModule.solving(features));
        if (!failed.isEmpty()) {
            throw new PluginException(input.about("every solver that applies has failed" + missing), null);
        }
        throw new InputException(input.about("auto found no solver for a problem with %s. Name one with --solver%s"
                .formatted(features.isEmpty() ? "two-way links" : describe(features), missing)));
    }

    /** Provers have threads of their own, and are stopped when the solvers have ended. */
    private void runBesideProvers(RouteRequest request) {
        AtomicBoolean solved = new AtomicBoolean();
        try (SolverThreads proving = new SolverThreads(request.budget().stoppingWhen(solved::get), () -> true)) {
            registry.all(BoundProver.class).forEach(prover -> startIfItApplies(prover, proving, request));
            runByRank(request, List.of());
            solved.set(true);
            for (Optional<SolverThreads.Finish> end = proving.next(); end.isPresent(); end = proving.next()) {
                Throwable fault = end.get().fault();
                if (fault != null) {
                    warnOnce(end.get().solver(), fault);
                }
            }
            proving.blameOverrun(this::warnOnce);
        }
    }

    private void startIfItApplies(Installed<BoundProver> prover, SolverThreads proving, RouteRequest request) {
        try {
            if (prover.ask(() -> prover.plugin().appliesTo(request.problem()))) {
                RouteRequest share = request.forSolver(prover.id(), proving.budget());
                RouteRequest guarded = prover.isThirdParty() ? claims.collecting(prover, share) : share;
                proving.start(prover, 1, () -> prover.plugin().prove(guarded));
            }
        } catch (RuntimeException e) {
            warnOnce(prover, e);
        }
    }

    /** Adds what third parties claim of a finished run, under their names. */
    Plan withClaimedBounds(Plan plan) {
        return claims.applyTo(plan, this::warnOnce);
    }

    private static String describe(Set<Feature> features) {
        return features.stream().map(Feature::description).collect(Collectors.joining(", "));
    }

    /** Solvers are promised work that one route can join, and a delegated problem has not been checked for that. */
    private void runDelegated(RouteRequest request, List<String> callers) {
        Problem problem = request.problem();
        if (problem.goal() == Goal.LEAST_COST
                && !Reachability.unreachable(problem).isEmpty()) {
            throw new NoRouteException("no one route can join all the work");
        }
        runByRank(request, callers);
    }

    /**
     * Works on a run. It has no solution afterwards if no solver applies, or all that do fail.
     *
     * @param callers the solvers that wait for this run, the outermost first
     * @throws NoRouteException if a solver says so, and no other finds a route
     */
    private void runByRank(RouteRequest request, List<String> callers) {
        List<Applicant<RouteSolver>> ranked = rank(request.problem(), callers);
        Map<Installed<?>, NoRouteException> refusals = new LinkedHashMap<>();
        BooleanSupplier refused = () -> refusals.keySet().stream().anyMatch(solver -> !solver.isThirdParty());
        BooleanSupplier answered = () -> request.best().isPresent() || refused.getAsBoolean();
        try (SolverThreads running = new SolverThreads(request.budget(), answered)) {
            for (Applicant<RouteSolver> first : ranked) {
                if (!first.anytime() && !answered.getAsBoolean()) {
                    start(first.solver(), request.budget().threads(), running, request, callers);
                    awaitOurs(running, request, refusals);
                }
            }
            Deque<Applicant<RouteSolver>> waiting =
                    new ArrayDeque<>(ranked.stream().filter(Applicant::anytime).toList());
            int free = request.budget().threads();
            while (true) {
                free -= handOut(free, waiting, running, request, callers);
                Optional<SolverThreads.Finish> finish = running.next();
                if (finish.isEmpty()) {
                    break;
                }
                settle(finish.get(), request, refusals);
                free += finish.get().solver().isThirdParty() ? 0 : finish.get().threads();
            }
            running.blameOverrun(this::warnOnce);
        }
        refusals.forEach((solver, refusal) -> {
            if (solver.isThirdParty() && request.best().isPresent()) {
                warnOnce(solver, new IllegalStateException("it said that no route exists, and one does"));
            } else if (request.best().isEmpty() && !(solver.isThirdParty() && refused.getAsBoolean())) {
                throw refusal;
            }
        });
    }

    private void awaitOurs(SolverThreads running, RouteRequest request, Map<Installed<?>, NoRouteException> refusals) {
        while (running.isOursAtWork()) {
            Optional<SolverThreads.Finish> finish = running.next();
            if (finish.isEmpty()) {
                return;
            }
            settle(finish.get(), request, refusals);
        }
    }

    /** Starts waiting solvers, and returns how many threads they took. */
    private int handOut(
            int free,
            Deque<Applicant<RouteSolver>> waiting,
            SolverThreads running,
            RouteRequest request,
            List<String> callers) {
        int taken = 0;
        while (taken < free && !waiting.isEmpty()) {
            // With no time left only a first route is wanted, and one solver is enough for that.
            boolean someoneWorks = free - taken < request.budget().threads();
            if (running.budget().isSpent() && (someoneWorks || request.best().isPresent())) {
                break;
            }
            Installed<RouteSolver> solver = waiting.remove().solver();
            int available = free - taken;
            try {
                int asked = solver.ask(() -> solver.plugin().threadsWanted(request.problem(), available));
                int threads = Math.max(1, Math.min(available, asked));
                start(solver, threads, running, request, callers);
                taken += solver.isThirdParty() ? 0 : threads;
            } catch (RuntimeException e) {
                warnOnce(solver, e);
            }
        }
        return taken;
    }

    private void start(
            Installed<RouteSolver> solver,
            int threads,
            SolverThreads running,
            RouteRequest request,
            List<String> callers) {
        List<String> chain =
                Stream.concat(callers.stream(), Stream.of(solver.id())).toList();
        RouteRequest share = request.delegatingTo(simpler -> {
                    if (solver.isThirdParty()
                            && simpler.problem() == request.problem()
                            && wanted.equals(SolveSettings.AUTO)) {
                        warnOnce(solver, new IllegalStateException("it delegated its own problem, not a simpler one"));
                    }
                    runDelegated(simpler, chain);
                })
                .forSolver(solver.id(), running.budget().withThreads(threads));
        // A claim about a delegated problem is dropped, or its caller would pass it on as a proof.
        RouteRequest guarded = !solver.isThirdParty()
                ? share
                : (callers.isEmpty() ? claims : new ClaimedBounds()).collecting(solver, share);
        running.start(solver, threads, () -> solver.plugin().solve(guarded));
    }

    private void settle(
            SolverThreads.Finish finish, RouteRequest request, Map<Installed<?>, NoRouteException> refusals) {
        Throwable fault = finish.fault();
        if (fault instanceof NoRouteException refusal) {
            refusals.put(finish.solver(), refusal);
        } else if (fault instanceof OutOfMemoryError full
                && request.best().isEmpty()
                && !finish.solver().isThirdParty()) {
            throw full;
        } else if (fault != null) {
            warnOnce(finish.solver(), fault);
        }
    }

    void warnOnce(Installed<?> solver, Throwable fault) {
        String message = (fault instanceof PluginException ? fault : solver.fault(fault)).getMessage();
        if (fault instanceof SolverUnavailableException) {
            unavailable.add(solver.id());
            message = solver + " is unavailable: " + fault.getMessage();
        }
        if (failed.add(solver.id())) {
            warnings.accept(String.valueOf(message));
        }
    }

    private List<Applicant<RouteSolver>> rank(Problem problem, List<String> callers) {
        return rank(solvers, solver -> {
            RouteSolver plugin = solver.plugin();
            boolean tooDeep = callers.size() >= FREE_DEPTH && callers.contains(solver.id());
            if (tooDeep && solver.isThirdParty()) {
                throw new IllegalStateException("it keeps delegating to itself");
            }
            boolean applies = !unavailable.contains(solver.id())
                    && !tooDeep
                    && plugin.features().containsAll(problem.features());
            return new Applicant<>(solver, applies ? plugin.rank(problem) : 0, applies && plugin.isAnytime());
        });
    }

    private <T extends Plugin> List<Applicant<T>> rank(
            List<Installed<T>> all, Function<Installed<T>, Applicant<T>> ask) {
        List<Applicant<T>> ranked = new ArrayList<>();
        for (Installed<T> solver : all) {
            try {
                if (!solver.isThirdParty() || !failed.contains(solver.id())) {
                    ranked.add(solver.ask(() -> ask.apply(solver)));
                }
            } catch (RuntimeException e) {
                warnOnce(solver, e);
            }
        }
        ranked.removeIf(applicant -> applicant.rank() <= 0);
        ranked.sort(Comparator.comparingInt(Applicant<T>::rank).reversed());
        return ranked;
    }
}
