package org.mcpp.app;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Builds a jar with one GTSP solver, outside the reactor, with nothing but the JDK's tools and the image. */
final class PluginJar {
    /** Visits the clusters in order: a poor tour, but a legal one. */
    static final String IN_ORDER = "return inOrder(request);";

    private static final String SOURCE = """
            package third.party;

            import org.mcpp.api.*;

            public class Solver implements GtspSolver {
                public String id() { return "%s"; }
                public String description() { return "From a third party"; }
                public int[] solve(GtspRequest request) { %s }
                static int[] inOrder(GtspRequest request) {
                    int[] tour = new int[request.gtsp().clusterCount()];
                    java.util.Arrays.setAll(tour, cluster -> request.gtsp().nodesOf(cluster)[0]);
                    return tour;
                }
                %s
            }
            """;
    private static final String MODULE =
            "module third.party { requires org.mcpp.api; provides org.mcpp.api.GtspSolver with third.party.Solver; }";

    private PluginJar() {}

    /** Builds a jar from the body of its {@code solve} method and further members. All use the same class name. */
    static Path build(Path jar, boolean modular, String id, String body, String members) throws IOException {
        return compile(jar, modular, "GtspSolver", SOURCE.formatted(id, body, members));
    }

    /** Builds a plain jar with a provider of any service, from all the members of its class but its names. */
    static Path buildProvider(Path jar, String service, String id, String members) throws IOException {
        return compile(jar, false, service, """
                package third.party;
                import java.util.*;
                import org.mcpp.api.*;
                import org.mcpp.model.*;
                public class Solver implements %s {
                    public String id() { return "%s"; }
                    public String description() { return "From a third party"; }
                    static void hang() { for (;;) java.util.concurrent.locks.LockSupport.park(); }
                    %s
                }""".formatted(service, id, members));
    }

    private static Path compile(Path jar, boolean modular, String service, String source) throws IOException {
        Files.createDirectories(jar.getParent());
        Path work = Files.createTempDirectory(jar.getParent().getParent(), "build");
        Path classes = work.resolve("classes");
        List<String> arguments = new ArrayList<>(List.of("--system", Image.HOME.toString(), "-d", classes.toString()));
        arguments.add(Files.writeString(work.resolve("Solver.java"), source).toString());
        if (modular) {
            arguments.add(
                    Files.writeString(work.resolve("module-info.java"), MODULE).toString());
        } else {
            Path services = Files.createDirectories(classes.resolve("META-INF/services"));
            Files.writeString(services.resolve("org.mcpp.api." + service), "third.party.Solver\n");
        }
        tool("javac", arguments.toArray(String[]::new));
        tool("jar", "--create", "--file", jar.toString(), "-C", classes.toString(), ".");
        return jar;
    }

    private static void tool(String name, String... arguments) {
        assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, arguments), name);
    }
}
