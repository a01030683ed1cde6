package org.mcpp.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.mcpp.testkit.PluginChecks.budgetFor;
import static org.mcpp.testkit.PluginChecks.forSeeds;

import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Tour;
import org.mcpp.oracle.MatrixGtsp;

/** The contract of {@link GtspSolver}. */
final class GtspSolverChecks {
    private final GtspSolver solver;

    GtspSolverChecks(GtspSolver solver) {
        this.solver = solver;
    }

    Stream<DynamicTest> tests() {
        return Stream.of(
                forSeeds("gives legal tours, from one cluster up", 30, 1, seed -> solve(request(seed, 100))),
                forSeeds("copes with costs that are all zero", 6, 1, seed -> solve(request(seed, 1))),
                forSeeds("gives a legal tour when one is known", 6, 1, this::solveFromKnownTour),
                forSeeds(
                        "finishes a tour when its budget is spent",
                        12,
                        1,
                        seed -> solve(GtspRequest.of(problem(seed, 100), PluginChecks.spentBudget()))),
                forSeeds("can be shared between threads", 24, 4, this::solveTwice));
    }

    private static Gtsp problem(int seed, int costLimit) {
        return MatrixGtsp.random(seed, 1 + seed, 1 + seed + (seed % 3) * (1 + seed / 2), costLimit);
    }

    private GtspRequest request(int seed, int costLimit) {
        return GtspRequest.of(problem(seed, costLimit), budgetFor(solver));
    }

    private int[] solve(GtspRequest request) {
        Queue<int[]> tours = new ConcurrentLinkedQueue<>();
        int[] last = solver.solve(request.withProgress(tours::add));
        tours.forEach(offered -> Tour.of(request.gtsp(), offered));
        return Tour.of(request.gtsp(), last).nodes();
    }

    private void solveFromKnownTour(int seed) {
        GtspRequest request = request(3 * seed, 100);
        Gtsp gtsp = request.gtsp();
        int[] known = IntStream.range(0, gtsp.clusterCount())
                .map(cluster -> gtsp.nodesOf(cluster)[0])
                .toArray();
        solve(request.withKnownTour(() -> Optional.of(known.clone())));
    }

    private void solveTwice(int seed) {
        int[] first = solve(request(seed, 5));
        if (!solver.isAnytime()) {
            assertArrayEquals(first, solve(request(seed, 5)), "The same problem and seed gave another tour");
        }
    }
}
