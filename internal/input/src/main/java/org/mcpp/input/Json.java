package org.mcpp.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.stream.Stream;

/** Parses JSON within limits, and forgives what editing by hand and common scripts leave in it. */
public final class Json {
    private static final int MAX_NUMBER_CHARS = 1000;

    private Json() {}

    /** Reads what it wants of a file. A {@link JsonParseException} that it throws is reported with the line. */
    @FunctionalInterface
    public interface Body<R> {
        /** Reads from a parser that stands before the first token. */
        R read(JsonParser json) throws IOException;
    }

    /**
     * Reads a file.
     *
     * @param kind what the file should be, such as "GeoJSON"
     */
    public static <R> R read(TextInput text, String kind, Body<R> body) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                        JsonReadFeature.ALLOW_RS_CONTROL_CHAR)
                .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(TextInput.MAX_DEPTH)
                        .maxStringLength(TextInput.MAX_VALUE_CHARS)
                        .maxNumberLength(MAX_NUMBER_CHARS)
                        .build())
                .build();
        try (Reader reader = text.open();
                JsonParser json = factory.createParser(reader)) {
            try {
                return body.read(json);
            } catch (JsonProcessingException e) {
                throw text.request().error(json.currentLocation().getLineNr(), explain(e, kind));
            }
        }
    }

    private static String explain(JsonProcessingException fault, String kind) {
        if (fault instanceof StreamConstraintsException) {
            return "the JSON passes a limit: 100 levels of nesting, or 16 million characters in a string, 50,000 in a"
                    + " name or 1,000 in a number";
        }
        String cause = String.valueOf(fault.getOriginalMessage()).split(" \\(|: was|\n", 2)[0];
        return "this is not %s, or is cut short (%.200s); save it again".formatted(kind, cause);
    }

    /** Tells whether the start of a file is that of JSON. */
    public static boolean begins(String head) {
        return Stream.of("{", "[", "//", "/*").anyMatch(head.stripLeading()::startsWith);
    }

    /** Throws unless the parser stands on a token of some kind. */
    public static void expect(JsonParser json, JsonToken token) throws JsonParseException {
        if (json.currentToken() != token) {
            throw new JsonParseException(json, "expected " + token.asString());
        }
    }

    /** Returns the coordinate at hand, which may be in quotes, or NaN if it is none. */
    public static double coordinate(JsonParser json) throws IOException {
        JsonToken token = json.currentToken();
        if (token == JsonToken.VALUE_STRING) {
            return Numbers.coordinate(json.getText());
        }
        double value = token != null && token.isNumeric() ? json.getDoubleValue() : Double.NaN;
        return Math.abs(value) <= Numbers.MAX_COORDINATE ? value : Double.NaN;
    }
}
