package org.mcpp.planner;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.mcpp.api.Options;
import org.mcpp.engine.Mcpp;
import org.mcpp.fetch.Nominatim;
import org.mcpp.fetch.Overpass;
import org.mcpp.standins.Answers;
import org.mcpp.standins.StandIn;

/** A planner whose outside services are one stand-in, and the requests that its page would make. */
final class LocalPlanner implements AutoCloseable {
    static final String SQUARE = """
            from,to,length_m,name,lon1,lat1,lon2,lat2
            A,B,100,High Street,8,50,8,50.001
            B,C,70,<b>Mill Lane,8,50.001,8.001,50.001
            C,A,130,Back Lane,8.001,50.001,8,50
            """;

    static {
        // The JDK reads this as its first server starts, which here is the stand-in.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    final StandIn outside = new StandIn(Answers.places(Answers.TOWN));
    final PlannerServer server;
    final URI address;

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .executor(Runnable::run)
            .build();

    LocalPlanner(Path cache) throws IOException {
        Map<String, String> environment = Map.of("MCPP_CACHE", cache.toString());
        server = new PlannerServer(
                0,
                new PlannerServer.Services(
                        warnings -> Mcpp.load(List.of(), warnings),
                        warning -> {},
                        new Nominatim(outside.address(), "1", environment),
                        new Overpass(outside.address(), "1", environment),
                        Options.none().with("tiles", outside.address())));
        address = URI.create(server.address());
    }

    /** Sends bytes as they are, and anything else as JSON. */
    <T> HttpResponse<T> post(String action, Object body, HttpResponse.BodyHandler<T> handler) throws Exception {
        byte[] bytes = body instanceof byte[] raw ? raw : HttpCall.JSON.writeValueAsBytes(body);
        return client.send(
                HttpRequest.newBuilder(address.resolve("api/" + action))
                        .POST(HttpRequest.BodyPublishers.ofByteArray(bytes))
                        .build(),
                handler);
    }

    /** Returns the last message of the reply. */
    JsonNode ask(String action, Object body) throws Exception {
        List<String> lines =
                post(action, body, HttpResponse.BodyHandlers.ofLines()).body().toList();
        return HttpCall.JSON.readTree(lines.get(lines.size() - 1));
    }

    byte[] download(String action, Object body) throws Exception {
        HttpResponse<byte[]> response = post(action, body, HttpResponse.BodyHandlers.ofByteArray());
        assertEquals(200, response.statusCode(), () -> new String(response.body(), StandardCharsets.UTF_8));
        return response.body();
    }

    String newJob() throws Exception {
        return ask("new", Map.of()).get("id").asText();
    }

    JsonNode upload(String job, String name, String content) throws Exception {
        return ask(
                job + "/upload?" + URLEncoder.encode(name, StandardCharsets.UTF_8),
                content.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns a job that has the square as in.csv. */
    String squareJob() throws Exception {
        String job = newJob();
        upload(job, "in.csv", SQUARE);
        return job;
    }

    static Map<String, Object> spec(String option, String... values) {
        return Map.of("input", "in.csv", "options", Map.of(option, List.of(values)));
    }

    /** Sends a request's head with headers that the JDK's client would not allow, and returns the reply's. */
    String raw(String method, String path, String headers) throws IOException {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            String head = method + " " + path + " HTTP/1.1\r\nConnection: close\r\n" + headers + "\r\n\r\n";
            socket.getOutputStream().write(head.getBytes(StandardCharsets.UTF_8));
            socket.shutdownOutput();
            return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\r\n\r\n")[0];
        }
    }

    @Override
    public void close() {
        server.close();
        outside.close();
    }
}
