package org.mcpp.planner;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** One request and its reply. */
final class HttpCall {
    static final JsonMapper JSON = JsonMapper.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .build();

    private static final int MAX_JSON_BYTES = 8 << 20;

    private final HttpExchange exchange;

    HttpCall(HttpExchange exchange) {
        this.exchange = exchange;
    }

    static JsonNode readJson(InputStream in) throws IOException {
        byte[] text = in.readNBytes(MAX_JSON_BYTES + 1);
        if (text.length > MAX_JSON_BYTES) {
            throw new HttpRefusal(413, "the description of a job or an area may take 8 MiB at most");
        }
        try {
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            throw new HttpRefusal(400, "the description of the job is not JSON: " + e.getOriginalMessage());
        }
    }

    JsonNode readJson() throws IOException {
        return readJson(body());
    }

    InputStream body() {
        return exchange.getRequestBody();
    }

    /** Returns the length that the request claims, or 0. The server has made sure that it is a number. */
    long declaredLength() {
        String length = exchange.getRequestHeaders().getFirst("Content-Length");
        return length == null ? 0 : Long.parseLong(length);
    }

    /** Returns the query, which is one value. */
    String query() {
        String query = exchange.getRequestURI().getRawQuery();
        return query == null ? "" : URLDecoder.decode(query, StandardCharsets.UTF_8);
    }

    OutputStream begin(int status, String type) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, 0);
        return exchange.getResponseBody();
    }

    OutputStream beginDownload(String name) throws IOException {
        String encoded = URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
        exchange.getResponseHeaders().set("Content-Disposition", "attachment; filename*=UTF-8''" + encoded);
        return begin(200, "application/octet-stream");
    }

    /** Sends a message as one line. A reply may have many; its status counts only for the first. */
    void send(int status, JsonMessage message) throws IOException {
        OutputStream out =
                exchange.getResponseCode() < 0 ? begin(status, "application/x-ndjson") : exchange.getResponseBody();
        try (JsonGenerator json = JSON.createGenerator(out)) {
            json.writeStartObject();
            message.writeFields(json);
            json.writeEndObject();
            json.writeRaw('\n');
        }
        out.flush();
    }

    void send(JsonMessage message) throws IOException {
        send(200, message);
    }
}
