package org.mcpp.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mcpp.engine.Fakes.anytime;
import static org.mcpp.engine.Fakes.awaitStop;
import static org.mcpp.engine.Fakes.first;
import static org.mcpp.engine.Fakes.offerLaps;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.mcpp.api.BoundProver;
import org.mcpp.api.InputException;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.Options;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.SolverUnavailableException;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Uncovered;

class DispatcherTest {
    private static final Input TRIANGLE = Input.of(Fakes.triangle());
    private static final SolveSettings SETTINGS = SolveSettings.defaults().withThreads(4);
    private static final Consumer<RouteRequest> TWO_LAPS = request -> offerLaps(request, 2);
    private static final Consumer<RouteRequest> PROVE = request -> {
        offerLaps(request, 1);
        request.offerBound(3);
    };

    private final Fakes fakes = new Fakes();
    private final Map<String, Integer> threads = new ConcurrentHashMap<>();

    private Consumer<RouteRequest> counted(String id, Consumer<RouteRequest> work) {
        return request -> {
            threads.put(id, request.budget().threads());
            work.accept(request);
        };
    }

    private static Plan solve(Mcpp mcpp, SolveSettings settings) {
        return mcpp.solve(TRIANGLE, settings).plan().orElseThrow();
    }

    private record Prover(String id, Consumer<RouteRequest> work) implements BoundProver {
        @Override
        public String description() {
            return "";
        }

        @Override
        public boolean appliesTo(Problem problem) {
            return true;
        }

        @Override
        public void prove(RouteRequest request) {
            work.accept(request);
        }
    }

    @Test
    void aProverTakesNoThreadFromTheSolversAndCanEndTheRun() {
        Consumer<RouteRequest> search = request -> {
            offerLaps(request, 1);
            Fakes.awaitStop(request);
        };
        Mcpp mcpp = fakes.with(
                anytime("search", 50, 4, counted("search", search)),
                new Prover("cuts", request -> request.offerBound(3)));
        assertTrue(solve(mcpp, SETTINGS.withTimeLimit(Duration.ofDays(1))).isOptimal());
        assertEquals(Map.of("search", 4), threads);
    }

    @Test
    void proversEndWithTheSolversAndAFaultyOneCostsAWarning() {
        Mcpp mcpp = fakes.with(
                first("first", 1, TWO_LAPS), new Prover("slow", Fakes::awaitStop), new Prover("broken", request -> {
                    throw new IllegalStateException("no proof");
                }));
        assertEquals(
                6,
                solve(mcpp, SETTINGS.withTimeLimit(Duration.ofDays(1)))
                        .solution()
                        .cost());
        assertEquals(1, fakes.warnings.size());
        assertTrue(fakes.warnings.get(0).contains("the prover 'broken'"), fakes.warnings::toString);
    }

    @Test
    void aProvenFirstRouteStartsNoOtherSolver() {
        Mcpp mcpp = fakes.with(
                first("worse", 1, counted("worse", PROVE)),
                first("best", 9, counted("best", PROVE)),
                anytime("later", 50, 1, counted("later", PROVE)));
        assertTrue(solve(mcpp, SETTINGS).isOptimal());
        assertEquals(Map.of("best", 4), threads);
    }

    @Test
    void aSpentBudgetOrAMetGapStopsAfterTheFirstRoute() {
        Mcpp mcpp = fakes.with(
                first("first", 1, TWO_LAPS.andThen(request -> request.offerBound(3))), anytime("later", 50, 1, PROVE));
        assertEquals(
                6, solve(mcpp, SETTINGS.withTimeLimit(Duration.ZERO)).solution().cost());
        assertEquals(6, solve(mcpp, SETTINGS.withGap(100)).solution().cost());
        assertEquals(3, solve(mcpp, SETTINGS.withGap(99)).solution().cost());
    }

    @Test
    void threadsGoByRankAndPassOnWhenASolverEnds() {
        Mcpp mcpp = fakes.with(
                anytime("a", 90, 1, counted("a", Fakes::awaitStop)),
                anytime("b", 80, 99, counted("b", TWO_LAPS)),
                anytime("c", 70, 99, counted("c", PROVE)),
                anytime("unranked", 0, 1, counted("unranked", PROVE)));
        assertEquals("c", solve(mcpp, SETTINGS).solver());
        assertEquals(Map.of("a", 1, "b", 3, "c", 3), threads);
    }

    @Test
    void eachFailingSolverCostsOneWarningAlsoWhenDelegatedTo() {
        Problem simpler = Fakes.triangle().toBuilder().closedAt(0).build();
        Mcpp mcpp = fakes.with(
                first("illegal", 9, request -> offerLaps(request, 0)),
                anytime("native", 90, 4, request -> {
                    throw new SolverUnavailableException("no library", new UnsatisfiedLinkError());
                }),
                anytime("outer", 50, 4, request -> {
                    if (request.problem().start() == Problem.ANYWHERE) {
                        RouteRequest inner = RouteRequest.of(simpler, request.budget());
                        request.delegate(inner);
                        request.offer(inner.best().orElseThrow().routes());
                    } else {
                        offerLaps(request, 1);
                    }
                }));
        assertEquals(3, solve(mcpp, SETTINGS).solution().cost());
        assertEquals(2, fakes.warnings.size(), fakes.warnings.toString());
        assertTrue(fakes.warnings.get(0).matches("the solver 'illegal' from .* failed: The route is illegal.*"));
        assertTrue(fakes.warnings.get(1).matches("the solver 'native' from .* is unavailable: no library"));
    }

    @Test
    void aSolverThatAlwaysDelegatesIsPassedOverInTheEnd() {
        AtomicInteger calls = new AtomicInteger();
        Mcpp mcpp = fakes.with(first("plain", 1, PROVE), first("shirker", 9, request -> {
            calls.incrementAndGet();
            RouteRequest same = RouteRequest.of(request.problem(), request.budget());
            request.delegate(same);
            request.offer(same.best().orElseThrow().routes());
        }));
        assertEquals(3, solve(mcpp, SETTINGS).solution().cost());
        assertEquals(3, calls.get());
        assertEquals(List.of(), fakes.warnings);
    }

    @Test
    void delegatedWorkThatNoRouteJoinsIsRefusedAndReachesNoSolver() {
        NetworkBuilder islands = Network.builder();
        islands.addTwoWay("a", "b", BigDecimal.ONE);
        islands.addTwoWay("c", "d", BigDecimal.ONE);
        Problem apart = Problem.builder(islands.build()).build();
        Mcpp mcpp = fakes.with(first("only", 1, request -> {
            assertThrows(NoRouteException.class, () -> request.delegate(RouteRequest.of(apart, request.budget())));
            PROVE.accept(request);
        }));
        assertTrue(solve(mcpp, SETTINGS).isOptimal());
        assertEquals(List.of(), fakes.warnings);
    }

    @Test
    void aSolverThatIgnoresTheLimitIsLeftBehind() {
        Semaphore stuck = new Semaphore(0);
        Mcpp mcpp = fakes.with(anytime("deaf", 1, 1, TWO_LAPS.andThen(request -> stuck.acquireUninterruptibly())));
        for (String solver : List.of("auto", "deaf")) {
            assertEquals(
                    6,
                    solve(mcpp, SETTINGS.withSolver(solver).withTimeLimit(Duration.ZERO))
                            .solution()
                            .cost());
        }
        stuck.release(2);
    }

    @Test
    void interruptingTheCallerActsAsTheLimit() {
        Thread caller = Thread.currentThread();
        Mcpp mcpp = fakes.with(anytime("slow", 1, 1, request -> {
            caller.interrupt();
            awaitStop(request);
            offerLaps(request, 2);
        }));
        assertEquals(
                6,
                solve(mcpp, SETTINGS.withTimeLimit(Duration.ofDays(1)))
                        .solution()
                        .cost());
        assertTrue(Thread.interrupted());
    }

    @Test
    void onlyAnAnytimeSolverGetsALimitUnasked() {
        Consumer<RouteRequest> tellsByCost =
                request -> offerLaps(request, request.budget().timeLeft().isPresent() ? 2 : 1);
        Mcpp mcpp = fakes.with(first("once", 0, tellsByCost), anytime("ever", 0, 1, tellsByCost));
        assertEquals(3, solve(mcpp, SETTINGS.withSolver("once")).solution().cost());
        assertEquals(6, solve(mcpp, SETTINGS.withSolver("ever")).solution().cost());
    }

    @Test
    void aNamedSolverIsRefusedByFeatureAndBlamedForItsFaults() {
        Mcpp mcpp = fakes.with(first("idle", 1, request -> {}));
        Input open = Input.of(Fakes.triangle().toBuilder().between(0, 1).build());
        SolveSettings named = SETTINGS.withSolver("idle");
        assertEquals(
                "the solver 'idle' cannot honour an open route. Use --solver auto",
                assertThrows(InputException.class, () -> mcpp.solve(open, named))
                        .getMessage());
        assertTrue(assertThrows(PluginException.class, () -> mcpp.solve(TRIANGLE, named))
                .getMessage()
                .endsWith("it returned no route"));
    }

    @Test
    void whatASolverFindsOutOfReachIsSkippedOnlyOnRequest() {
        Mcpp mcpp = fakes.with(first("limited", 1, request -> {
            if (request.problem().isRequired(1)) {
                throw new NoRouteException("too far", List.of(Uncovered.link(1, "too far")));
            }
            offerLaps(request, 1);
        }));
        assertThrows(NoRouteException.class, () -> mcpp.solve(TRIANGLE));
        Input skipping = Input.of(Fakes.triangle(), Options.none().with("unreachable", "skip"));
        assertEquals(
                "too far",
                mcpp.solve(skipping).plan().orElseThrow().uncovered().get(0).reason());
    }
}
