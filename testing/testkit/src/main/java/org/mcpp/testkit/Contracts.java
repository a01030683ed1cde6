package org.mcpp.testkit;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.mcpp.api.GtspSolver;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;

/**
 * The tests that a provider must pass. Return them from a test factory:
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> keepsTheContract() {
 *     return Contracts.of(new MySolver());
 * }
 * }</pre>
 *
 * <p>Every provider needs a well-formed id, a description of one line, and an entry in {@code META-INF/services}. All
 * random inputs have fixed seeds, and a failure names its seed. A solver that is unavailable on this machine is
 * skipped.
 */
public final class Contracts {
    private Contracts() {}

    /**
     * Returns the tests of a GTSP solver. It must give legal tours, also with one cluster, equal costs, a known tour or
     * a spent budget, and when threads share it. Unless it is anytime, one problem must always give the same tour.
     */
    public static Stream<DynamicTest> of(GtspSolver solver) {
        return Stream.concat(PluginChecks.tests(solver, GtspSolver.class), new GtspSolverChecks(solver).tests());
    }

    /**
     * Returns the tests of a route solver, on small multigraphs with the features that it lists. It must give a legal
     * route, also with a spent budget and when threads share it, and no bound above the optimum.
     */
    public static Stream<DynamicTest> of(RouteSolver solver) {
        return of(solver, request -> {});
    }

    /** Returns the tests of a route solver that calls {@link RouteRequest#delegate}, with code that answers it. */
    public static Stream<DynamicTest> of(RouteSolver solver, Consumer<RouteRequest> delegate) {
        return Stream.concat(
                PluginChecks.tests(solver, RouteSolver.class), new RouteSolverChecks(solver, delegate).tests());
    }

    /**
     * Returns the tests of a reader. It must recognise and read the sample, and must not claim random bytes. An empty
     * file must be refused, and a damaged copy read or refused, by an {@link org.mcpp.api.InputException} that names
     * the file.
     *
     * @param sample a small, good file in the reader's format
     */
    public static Stream<DynamicTest> of(InstanceReader reader, Path sample) {
        return Stream.concat(
                PluginChecks.tests(reader, InstanceReader.class), new ReaderChecks(reader, sample).tests());
    }
}
