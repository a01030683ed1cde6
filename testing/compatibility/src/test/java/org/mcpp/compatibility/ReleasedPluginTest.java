package org.mcpp.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mcpp.engine.Input;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.SolveSettings;
import org.mcpp.model.Network;
import org.mcpp.model.NetworkBuilder;
import org.mcpp.model.Problem;

/** Compiles a plugin against the released API alone, and runs its jar on this build. */
class ReleasedPluginTest {
    private static final String SOURCE = """
            package earlier;

            import java.util.*;
            import org.mcpp.api.*;
            import org.mcpp.model.*;

            public class Solvers {
                public static class InOrder implements GtspSolver {
                    public String id() { return "in-order"; }
                    public String description() { return "Visits the clusters in order"; }
                    public int rank() { return 1; }
                    public int[] solve(GtspRequest request) {
                        int[] tour = new int[request.gtsp().clusterCount()];
                        Arrays.setAll(tour, cluster -> request.gtsp().nodesOf(cluster)[0]);
                        return tour;
                    }
                }

                public static class Delegating implements RouteSolver {
                    public String id() { return "delegating"; }
                    public String description() { return "Asks the other solvers"; }
                    public Set<Feature> features() { return Feature.singleRoute(); }
                    public void solve(RouteRequest request) {
                        Problem fixed = request.problem().toBuilder().closedAt(0).build();
                        RouteRequest other = RouteRequest.of(fixed, request.budget());
                        request.delegate(other);
                        request.offer(other.best().orElseThrow().routes());
                    }
                }
            }
            """;

    @Test
    void aPluginBuiltAgainstTheReleaseRuns(@TempDir Path folder) throws IOException {
        Api released = Signatures.read(Files.readAllLines(Path.of("released-api.txt")));
        // The baseline holds constants as text, which javac refuses. ReleasedApiTest compares their values.
        released.classes().forEach(type -> type.fields.forEach(field -> field.value = null));
        Path api = released.writeJar(folder.resolve("api.jar"));
        Path classes = folder.resolve("classes");
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve("org.mcpp.api.GtspSolver"), "earlier.Solvers$InOrder\n");
        Files.writeString(services.resolve("org.mcpp.api.RouteSolver"), "earlier.Solvers$Delegating\n");
        Path plugins = Files.createDirectories(folder.resolve("plugins"));
        tool("javac", "-cp", api, "-d", classes, Files.writeString(folder.resolve("Solvers.java"), SOURCE));
        tool("jar", "--create", "--file", plugins.resolve("earlier.jar"), "-C", classes, ".");

        NetworkBuilder path = Network.builder();
        path.addTwoWay("a", "b", BigDecimal.ONE);
        path.addTwoWay("b", "c", BigDecimal.TEN);
        Input input = Input.of(Problem.builder(path.build()).build());
        List<String> warnings = new ArrayList<>();
        Mcpp mcpp = Mcpp.load(List.of(plugins), warnings::add);

        for (String solver : List.of("in-order", "delegating", "auto")) {
            assertEquals(
                    new BigDecimal(22),
                    mcpp.solve(input, SolveSettings.defaults().withSolver(solver))
                            .cost(),
                    solver);
        }
        assertEquals(List.of(), warnings);
    }

    private static void tool(String name, Object... arguments) {
        String[] words = List.of(arguments).stream().map(Object::toString).toArray(String[]::new);
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, words), name);
    }
}
