package org.mcpp.planner;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.mcpp.api.InputException;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.Options;
import org.mcpp.engine.Mcpp;
import org.mcpp.engine.PluginException;
import org.mcpp.fetch.Nominatim;
import org.mcpp.fetch.Overpass;
import org.mcpp.io.page.TileServer;
import org.slf4j.LoggerFactory;

/** The planner's server, on loopback. Whatever goes wrong in a request ends that request alone. */
public final class PlannerServer implements AutoCloseable {
    private static final int THREADS = 16;
    private static final int IDLE_SECONDS = 5;

    /**
     * What a planner works with.
     *
     * @param engine loads the engine with a receiver for its warnings
     * @param warnings hears those that belong to no job
     * @param options may name the tile server
     */
    public record Services(
            Function<Consumer<String>, Mcpp> engine,
            Consumer<String> warnings,
            Nominatim nominatim,
            Overpass overpass,
            Options options) {}

    final Jobs jobs;

    private final ThreadPoolExecutor threads =
            new ThreadPoolExecutor(THREADS, THREADS, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>());
    private final HttpServer server;
    private final Gate gate;
    private final PlannerApi api;

    /** Starts to listen on a port, or with 0 on any that is free. */
    public PlannerServer(int port, Services services) throws IOException {
        TileServer tiles = TileServer.of(services.options());
        SharedEngine engine = new SharedEngine(services.engine(), services.warnings());
        // The JDK's server has no other way to be told to send at once, and to drop a request that never ends.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        System.setProperty("sun.net.httpserver.maxReqTime", "120");
        try {
            server = HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (BindException e) {
            throw new InputException(
                    "--port %s: %s. Choose another, or 0 for any that is free".formatted(port, e.getMessage()), e);
        }
        gate = new Gate(server.getAddress().getPort(), tiles.source());
        jobs = new Jobs();
        api = new PlannerApi(jobs, engine, services.nominatim(), services.overpass(), tiles.template());
        threads.allowCoreThreadTimeOut(true);
        server.setExecutor(threads);
        server.createContext("/", this::handle);
        server.start();
    }

    /** Has the page begin with a file: an input, or a saved job. */
    public void beginWith(Path file) throws IOException {
        try {
            api.beginWith(file);
        } catch (HttpRefusal e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    /** Returns the page's address, with the secret. */
    public String address() {
        return gate.address();
    }

    private void handle(HttpExchange exchange) throws IOException {
        HttpCall call = new HttpCall(exchange);
        UnaryOperator<String> wording = UnaryOperator.identity();
        try {
            String path = gate.admit(exchange);
            String[] parts = path.split("/", 3);
            boolean isAction = parts.length > 1 && parts[0].equals("api");
            if (!exchange.getRequestMethod().equals(isAction ? "POST" : "GET")) {
                throw new HttpRefusal(405, "the planner takes GET for its page, and POST for its actions");
            } else if (!isAction) {
                WebFiles.serve(path, call);
            } else if (parts.length == 2) {
                api.serve(parts[1], call);
            } else {
                Job job = jobs.find(parts[1]);
                wording = job.files::withoutFolder;
                api.serve(job, parts[2], call);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
            HttpRefusal refusal = explain(e);
            call.send(refusal.status, JsonMessage.of("error", wording.apply(String.valueOf(refusal.getMessage()))));
        } finally {
            exchange.close();
        }
    }

    private static HttpRefusal explain(Throwable fault) {
        if (fault instanceof HttpRefusal refusal) {
            return refusal;
        }
        LoggerFactory.getLogger(PlannerServer.class).debug("A request failed", fault);
        if (fault instanceof InputException || fault instanceof NoRouteException || fault instanceof PluginException) {
            return new HttpRefusal(422, String.valueOf(fault.getMessage()));
        } else if (fault instanceof CancellationException) {
            return new HttpRefusal(422, "the download was stopped");
        } else if (fault instanceof OutOfMemoryError) {
            return new HttpRefusal(507, "out of memory. Take a smaller area, or allow more with MCPP_OPTS=-Xmx8g");
        } else if (fault instanceof IOException) {
            return new HttpRefusal(500, "a file could not be read or written: " + fault.getMessage());
        }
        return new HttpRefusal(500, "a fault in the program: " + fault + ". mcpp serve --verbose shows more");
    }

    /** Stops all work, and removes the jobs' files. */
    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        jobs.close();
    }
}
