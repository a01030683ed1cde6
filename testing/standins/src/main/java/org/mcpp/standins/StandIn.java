package org.mcpp.standins;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;

/** A server on loopback that gives prepared answers in turn, the last one for good, and records what it was asked. */
public final class StandIn implements AutoCloseable {
    /**
     * A reply.
     *
     * @param isCutOff whether the connection closes after half of the body
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Answer(int status, Map<String, String> headers, byte[] body, boolean isCutOff) {
        /** Returns a whole reply of text. */
        public static Answer of(int status, String type, String body) {
            return new Answer(status, Map.of("Content-Type", type), body.getBytes(StandardCharsets.UTF_8), false);
        }

        /** Returns this reply with one more header. */
        public Answer with(String header, String value) {
            Map<String, String> more = new TreeMap<>(headers);
            more.put(header, value);
            return new Answer(status, more, body, isCutOff);
        }

        /** Returns this reply, lost half way. */
        public Answer cutOff() {
            return new Answer(status, headers, body, true);
        }
    }

    /**
     * A request.
     *
     * @param target the path and query as sent; for a proxy, the whole address
     * @param parameters those of the query and of a posted form
     */
    public record Call(String target, Map<String, String> headers, Map<String, String> parameters) {}

    private final HttpServer server;
    private final Deque<Answer> answers = new ArrayDeque<>();
    private final List<Call> calls = new ArrayList<>();

    /** Starts to listen on a free port. */
    public StandIn(Answer... first) throws IOException {
        this(HttpServer.create(), first);
    }

    /** Starts a server that is not yet bound, such as one for HTTPS. */
    public StandIn(HttpServer unbound, Answer... first) throws IOException {
        answers.addAll(List.of(first));
        server = unbound;
        server.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", this::handle);
        server.start();
    }

    /** Returns the address, without a last slash. */
    public String address() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** Replaces the answers to come. */
    public synchronized void willAnswer(Answer... next) {
        answers.clear();
        answers.addAll(List.of(next));
    }

    /** Returns the requests so far. */
    public synchronized List<Call> calls() {
        return List.copyOf(calls);
    }

    private synchronized void handle(HttpExchange exchange) throws IOException {
        Map<String, String> headers = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        exchange.getRequestHeaders().forEach((name, values) -> headers.put(name, String.join(",", values)));
        String form = new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.UTF_8);
        Map<String, String> parameters = new TreeMap<>();
        for (String pair : (exchange.getRequestURI().getRawQuery() + "&" + form).split("&", -1)) {
            String[] parts = pair.split("=", 2);
            if (parts.length == 2) {
                parameters.put(parts[0], URLDecoder.decode(parts[1], StandardCharsets.UTF_8));
            }
        }
        calls.add(new Call(exchange.getRequestURI().toString(), headers, parameters));
        Answer answer = answers.size() > 1 ? answers.removeFirst() : answers.getFirst();
        answer.headers().forEach(exchange.getResponseHeaders()::set);
        byte[] body = answer.body();
        if (headers.getOrDefault("Accept-Encoding", "").contains("gzip")) {
            exchange.getResponseHeaders().set("Content-Encoding", "gzip");
            body = packed(body);
        }
        exchange.sendResponseHeaders(answer.status(), body.length);
        // Closing a body that is too short throws, and the server then drops the connection.
        try (OutputStream out = exchange.getResponseBody()) {
            out.write(body, 0, answer.isCutOff() ? body.length / 2 : body.length);
            out.flush();
        }
    }

    private static byte[] packed(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
