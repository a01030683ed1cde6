package org.mcpp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.Plugin;
import org.mcpp.api.ReadRequest;
import org.mcpp.api.RouteRequest;
import org.mcpp.api.RouteSolver;
import org.mcpp.model.Feature;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;
import org.mcpp.reduction.Reduction;

/** Shows that the contracts catch the usual mistakes. */
class ContractsTest {
    private static final String UNLISTED = "is listed as a service";

    private abstract static class Faulty implements Plugin {
        @Override
        public String id() {
            return "faulty";
        }

        @Override
        public String description() {
            return "Makes one mistake";
        }
    }

    private static final class GivesUp extends Faulty implements GtspSolver {
        @Override
        public int[] solve(GtspRequest request) {
            Gtsp gtsp = request.gtsp();
            return IntStream.range(0, request.budget().isSpent() ? 1 : gtsp.clusterCount())
                    .map(cluster -> gtsp.nodesOf(cluster)[0])
                    .toArray();
        }
    }

    private static final class Boasts extends Faulty implements RouteSolver {
        @Override
        public Set<Feature> features() {
            return Feature.singleRoute();
        }

        @Override
        public void solve(RouteRequest request) {
            GtspSolver greedy = ServiceLoader.load(GtspSolver.class).stream()
                    .map(ServiceLoader.Provider::get)
                    .filter(solver -> solver.id().equals("nn"))
                    .findFirst()
                    .orElseThrow();
            Reduction.asRouteSolver(greedy).solve(request);
            request.offerBound(request.best().orElseThrow().cost());
        }
    }

    private static final class Trusts extends Faulty implements InstanceReader {
        @Override
        public Match recognise(String fileName, byte[] head) {
            return Match.CONTENT;
        }

        @Override
        public Problem read(ReadRequest request) throws IOException {
            NetworkBuilder network = Network.builder();
            network.addTwoWay("A", "B", new BigDecimal(Files.readString(request.file())));
            return Problem.builder(network.build()).build();
        }
    }

    private static List<String> failures(Stream<DynamicTest> tests) {
        List<String> failed = new ArrayList<>();
        tests.forEach(test -> {
            try {
                test.getExecutable().execute();
            } catch (Throwable failure) {
                failed.add(test.getDisplayName());
            }
        });
        return failed;
    }

    @Test
    void catchesAnUnfinishedTour() {
        assertEquals(
                List.of(UNLISTED, "finishes a tour when its budget is spent"), failures(Contracts.of(new GivesUp())));
    }

    @Test
    void catchesAFalseBound() {
        assertTrue(failures(Contracts.of(new Boasts())).contains("gives a legal route and no false bound"));
    }

    @Test
    void catchesAReaderThatTrustsItsInput(@TempDir Path folder) throws IOException {
        assertEquals(
                List.of(
                        UNLISTED,
                        "does not claim random bytes",
                        "refuses an empty file",
                        "reads or refuses a damaged file, and never crashes"),
                failures(Contracts.of(new Trusts(), Files.writeString(folder.resolve("cost.txt"), "12"))));
    }
}
