package org.mcpp.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.planner.PlannerServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "Opens a planner in the browser: find a place or drop a file, plan, and download the routes.",
        footer = {"  mcpp serve", "  mcpp serve town.osm.pbf --tiles none", "  mcpp serve --port 8080 --no-browser"})
final class ServeCommand extends BaseCommand {
    private static final int HIGHEST_PORT = 0xFFFF;

    @Parameters(arity = "0..1", paramLabel = "INPUT", description = "Streets or a saved job to begin with.")
    @Nullable
    Path file;

    @Option(names = "--port", order = 1, paramLabel = "N", description = "Default: 0, which takes any free port.")
    int port;

    @Option(names = "--no-browser", order = 2, description = "Only print the planner's address.")
    boolean noBrowser;

    @Mixin
    ServerOptions servers = new ServerOptions();

    @Option(
            names = "--tiles",
            order = 23,
            paramLabel = "URL|none",
            description = "The server for the background map. Default: MCPP_TILES, or OpenStreetMap.")
    @Nullable
    String tiles;

    ServeCommand(Terminal terminal) {
        super(terminal);
    }

    @Override
    int run() throws IOException {
        if (port < 0 || port > HIGHEST_PORT) {
            throw new InputException("--port %s: give a number from 0 to %s".formatted(port, HIGHEST_PORT));
        }
        Options options = tiles == null ? Options.none() : Options.none().with("tiles", tiles);
        PlannerServer.Services services = new PlannerServer.Services(
                this::load, terminal::warn, servers.nominatim(), servers.overpass(), options);
        try (PlannerServer server = new PlannerServer(port, services)) {
            if (file != null) {
                server.beginWith(file);
            }
            Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(server), "mcpp-planner-stop"));
            terminal.row("Planner", server.address());
            terminal.out().println("The address is for you alone. Ctrl-C stops the planner.");
            if (!noBrowser) {
                openBrowser(server.address());
            }
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return ExitCode.DONE;
    }

    /** Ctrl-C is the usual way to end, and no failure. */
    private static void stop(PlannerServer server) {
        server.close();
        Runtime.getRuntime().halt(ExitCode.DONE);
    }

    private void openBrowser(String address) throws InterruptedException {
        String system = System.getProperty("os.name", "");
        String chosen = System.getenv().getOrDefault("BROWSER", "");
        List<String> command = List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
        if (!chosen.isEmpty()) {
            command = List.of(chosen, address);
        } else if (system.startsWith("Windows")) {
            command = List.of("rundll32", "url.dll,FileProtocolHandler", address);
        }
        String advice = "no browser could be opened; paste the address into one";
        try {
            Process opener = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (opener.waitFor() != 0) {
                terminal.warn(advice);
            }
        } catch (IOException e) {
            terminal.warn(advice);
        }
    }
}
