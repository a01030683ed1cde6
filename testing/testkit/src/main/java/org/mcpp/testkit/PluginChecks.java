package org.mcpp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;
import org.mcpp.api.Budget;
import org.mcpp.api.Plugin;
import org.mcpp.api.Solver;
import org.mcpp.api.SolverUnavailableException;

/** What is asked of every provider, and the ways of running a check. */
final class PluginChecks {
    /** Only catches a provider that never returns. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    /** For calls that have no work to do. The engine is stricter, but a machine that builds may be busy. */
    static final Duration PROMPTLY = Duration.ofSeconds(5);

    private static final Duration ANYTIME_LIMIT = Duration.ofMillis(15);

    /** A check of the input that a seed stands for. */
    @FunctionalInterface
    interface SeededCheck {
        void run(int seed) throws Exception;
    }

    private PluginChecks() {}

    static <T extends Plugin> Stream<DynamicTest> tests(T plugin, Class<T> service) {
        return Stream.of(
                test("has an id and a description", () -> {
                    assertTrue(plugin.id().matches("[a-z0-9-]+"), "An id has lower-case letters, digits and hyphens");
                    assertEquals(1, plugin.description().strip().lines().count(), "Lines in the description");
                }),
                test("is made at once, and has an id of its own", () -> {
                    List<T> all = assertTimeoutPreemptively(
                            PROMPTLY,
                            () -> ServiceLoader.load(service, plugin.getClass().getClassLoader()).stream()
                                    .map(ServiceLoader.Provider::get)
                                    .toList(),
                            "Put slow work off until the provider is used");
                    assertTrue(
                            !plugin.id().equals("auto")
                                    && all.stream()
                                            .noneMatch(other -> other.getClass() != plugin.getClass()
                                                    && other.id().equals(plugin.id())),
                            "The id " + plugin.id() + " is taken");
                }),
                test(
                        "is listed as a service",
                        () -> assertTrue(
                                ServiceLoader.load(service, plugin.getClass().getClassLoader()).stream()
                                        .filter(provider -> provider.type() == plugin.getClass())
                                        .anyMatch(
                                                provider -> provider.get().id().equals(plugin.id())),
                                "List " + plugin.getClass().getName() + " in META-INF/services/" + service.getName())));
    }

    static DynamicTest test(String name, Executable check) {
        return DynamicTest.dynamicTest(name, () -> assertTimeoutPreemptively(PATIENCE, check));
    }

    static DynamicTest forSeeds(String name, int seeds, int threads, SeededCheck check) {
        return test(name, () -> runSeeds(seeds, threads, check));
    }

    private static void runSeeds(int seeds, int threads, SeededCheck check) throws InterruptedException {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Future<Boolean>> runs = new ArrayList<>();
            for (int i = 0; i < seeds; i++) {
                int seed = i;
                runs.add(pool.submit(() -> {
                    check.run(seed);
                    return true;
                }));
            }
            for (int seed = 0; seed < seeds; seed++) {
                try {
                    runs.get(seed).get();
                } catch (ExecutionException e) {
                    assumeFalse(e.getCause() instanceof SolverUnavailableException, e.getMessage());
                    throw new AssertionError("Seed " + seed + ": " + e.getCause(), e.getCause());
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    /** As in the program, only an anytime solver gets a limit. */
    static Budget budgetFor(Solver solver) {
        Budget budget = Budget.unlimited().withThreads(2);
        return solver.isAnytime() ? budget.withTimeLimit(ANYTIME_LIMIT) : budget;
    }

    static Budget spentBudget() {
        return Budget.unlimited().withThreads(1).stoppingWhen(() -> true);
    }
}
