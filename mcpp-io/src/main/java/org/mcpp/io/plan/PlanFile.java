package org.mcpp.io.plan;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.Options;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Json;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;

/** Walks the JSON of a plan, one object at a time, so that a plan of millions of steps needs little memory. */
final class PlanFile {

    private static final int MAX_FIELDS = 1000;

    /** Hears a plan's parts in the order of the file. A route comes after its steps or nodes. */
    interface Visitor {
        void step(Fields step);

        void node(BigDecimal node);

        void route(Fields route);

        void uncovered(Fields entry);
    }

    /** Reads the element of an array that the parser stands on. */
    private interface Element {
        void read() throws IOException;
    }

    private final ReadRequest request;
    private final JsonParser json;
    private final Visitor visitor;
    private boolean hasRoutes;

    private PlanFile(ReadRequest request, JsonParser json, Visitor visitor) {
        this.request = request;
        this.json = json;
        this.visitor = visitor;
    }

    /** Reads a file, and returns the plan's own fields. */
    static Fields read(ReadRequest request, Visitor visitor) throws IOException {
        // The user's encoding is that of the input, and JSON shows its own.
        ReadRequest unset = ReadRequest.of(request.file(), Options.none(), warning -> {}, request::note);
        return Json.read(TextInput.of(unset), "valid JSON", json -> {
            json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
            return new PlanFile(request, json, visitor).readPlan();
        });
    }

    private Fields readPlan() throws IOException {
        json.nextToken();
        Fields plan = readObject("plan");
        if (json.nextToken() != null) {
            throw error("more follows the plan; a file holds one plan");
        }
        checkFormat(plan);
        if (!hasRoutes) {
            throw request.error("there is no list of \"routes\"; give a plan as 'mcpp solve -o plan.json' writes it");
        }
        return plan;
    }

    private void checkFormat(Fields plan) {
        String format = plan.text("format");
        if (format != null && !format.equals(JsonPlanWriter.FORMAT)) {
            throw request.error("the format is " + TextInput.quote(format) + ", not " + JsonPlanWriter.FORMAT);
        }
        BigDecimal version = plan.number("version");
        if (version != null && version.compareTo(BigDecimal.valueOf(JsonPlanWriter.VERSION)) != 0) {
            throw request.error("the plan has version " + version + ", and this mcpp reads version 1; update mcpp");
        }
    }

    private Fields readObject(String kind) throws IOException {
        if (json.currentToken() != JsonToken.START_OBJECT) {
            throw error("each " + kind + " must be a JSON object");
        }
        Fields fields = new Fields(request, json.currentLocation().getLineNr());
        for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
            JsonToken value = json.nextToken();
            if (fields.values.size() > MAX_FIELDS) {
                throw error("an object has more than " + MAX_FIELDS + " fields; this is no plan");
            }
            if (value != JsonToken.VALUE_NULL && !readList(kind + "." + name, fields)) {
                fields.values.put(name, value.isScalarValue() ? json.getText() : "[...]");
                json.skipChildren();
            }
        }
        return fields;
    }

    private boolean readList(String path, Fields soFar) throws IOException {
        switch (path) {
            case "plan.routes" -> {
                checkFormat(soFar);
                hasRoutes = true;
                readEach(() -> visitor.route(readObject("route")));
            }
            case "plan.uncovered" -> readEach(() -> visitor.uncovered(readObject("uncovered entry")));
            case "plan.classes", "route.classes" -> readEach(() -> soFar.classes.add(readObject("class")));
            case "route.steps" -> readEach(() -> visitor.step(readObject("step")));
            case "route.nodes" ->
                readEach(() -> {
                    if (!json.currentToken().isScalarValue() || !Numbers.isNumber(json.getText())) {
                        throw error("each node must be a number");
                    }
                    Fields node = new Fields(request, json.currentLocation().getLineNr());
                    visitor.node(node.parse("node", json.getText()));
                });
            default -> {
                return false;
            }
        }
        return true;
    }

    private void readEach(Element element) throws IOException {
        if (json.currentToken() != JsonToken.START_ARRAY) {
            throw error("\"" + json.currentName() + "\" must be a list");
        }
        while (json.nextToken() != JsonToken.END_ARRAY) {
            element.read();
        }
    }

    private InputException error(String cause) {
        return request.error(json.currentLocation().getLineNr(), cause);
    }

    /** The plain values of one JSON object. Each getter gives null for a field that is absent or null. */
    static final class Fields {
        private final Map<String, String> values = new HashMap<>();
        private final List<Fields> classes = new ArrayList<>();
        private final ReadRequest request;
        private final long line;

        private Fields(ReadRequest request, long line) {
            this.request = request;
            this.line = line;
        }

        /** Returns the entries of the list that says when each priority is finished. */
        List<Fields> classes() {
            return classes;
        }

        @Nullable
        String text(String name) {
            return values.get(name);
        }

        @Nullable
        BigDecimal number(String name) {
            String text = values.get(name);
            return text == null ? null : parse(name, text);
        }

        private BigDecimal parse(String name, String text) {
            try {
                return Numbers.parse(text, '.');
            } catch (NumberFormatException | ArithmeticException e) {
                throw error("\"" + name + "\" must be a number of at most 18 digits, not " + TextInput.quote(text));
            }
        }

        @Nullable
        Boolean flag(String name) {
            String text = values.get(name);
            if (text != null && !text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
                throw error("\"" + name + "\" must be true or false, not " + TextInput.quote(text));
            }
            return text == null ? null : Boolean.valueOf(text);
        }

        InputException error(String cause) {
            return request.error(line, cause);
        }
    }
}
