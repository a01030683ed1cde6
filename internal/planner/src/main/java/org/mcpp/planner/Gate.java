package org.mcpp.planner;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;

/**
 * Lets only the planner's own page in. The secret keeps out other programs and other sites. The check of Host keeps out
 * a site whose name has been made to point at this machine, and that of Origin a site that has learnt the secret.
 */
final class Gate {
    private static final int SECRET_BYTES = 16;

    private final List<String> hosts;
    private final String prefix;
    private final String policy;

    Gate(int port, String tileSource) {
        byte[] secret = new byte[SECRET_BYTES];
        new SecureRandom().nextBytes(secret);
        prefix = "/" + HexFormat.of().formatHex(secret) + "/";
        // Browsers leave the usual port out.
        String suffix = port == 80 ? "" : ":" + port;
        hosts = List.of("127.0.0.1" + suffix, "localhost" + suffix);
        policy = "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; base-uri 'none';"
                + " form-action 'none'; frame-ancestors 'none'; img-src data: " + tileSource;
    }

    String address() {
        return "http://" + hosts.get(0) + prefix;
    }

    /** Sets the headers of every reply, and returns the path after the secret. */
    String admit(HttpExchange exchange) {
        Headers reply = exchange.getResponseHeaders();
        reply.set("Content-Security-Policy", policy);
        reply.set("Referrer-Policy", "strict-origin");
        reply.set("X-Content-Type-Options", "nosniff");
        reply.set("Cross-Origin-Resource-Policy", "same-origin");
        reply.set("Cross-Origin-Opener-Policy", "same-origin");
        reply.set("Cache-Control", "no-store");
        Headers request = exchange.getRequestHeaders();
        String host = String.join(",", request.getOrDefault("Host", List.of()));
        List<String> origins = request.getOrDefault("Origin", List.of());
        String path = String.valueOf(exchange.getRequestURI().getRawPath());
        byte[] given =
                path.substring(0, Math.min(path.length(), prefix.length())).getBytes(StandardCharsets.UTF_8);
        if (!MessageDigest.isEqual(given, prefix.getBytes(StandardCharsets.UTF_8))
                || !hosts.contains(host)
                || !origins.stream().allMatch(("http://" + host)::equals)) {
            throw new HttpRefusal(403, "open the whole address that mcpp serve printed; it changes with each run");
        }
        return path.substring(prefix.length());
    }
}
