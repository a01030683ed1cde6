package org.mcpp.io.page;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.guide.Directions;
import org.mcpp.io.guide.Leg;
import org.mcpp.io.guide.Totals;
import org.mcpp.io.guide.Wording;
import org.mcpp.io.output.Coordinates;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Uncovered;

/**
 * Writes what the scripts show, as fields of a JSON object that is open. Only they read it, so its form may change
 * freely; data.js describes it.
 */
@SuppressWarnings("exports") // The planner reads Jackson itself.
public final class PageData {
    private final Problem problem;
    private final Network network;
    private final @Nullable Geometry geometry;
    private final JsonGenerator json;

    /** Prepares to write about a problem. */
    public PageData(Problem problem, JsonGenerator json) {
        this.problem = problem;
        this.json = json;
        network = problem.network();
        geometry = network.geometry().orElse(null);
    }

    /** Writes a plan and its network as the content of a script element. */
    static void embed(Plan plan, WriteRequest request, TileServer tiles, Writer out) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setCharacterEscapes(new NoMarkup());
            json.writeStartObject();
            json.writeStringField("title", request.title());
            json.writeStringField("tiles", tiles.template());
            PageData data = new PageData(plan.solution().problem(), json);
            data.writeNetwork();
            data.writePlan(plan, request.notes());
            json.writeEndObject();
        }
    }

    /** Writes the streets and the required junctions. */
    public void writeNetwork() throws IOException {
        json.writeStringField("credit", network.credit());
        json.writeBooleanField("geographic", geometry != null && geometry.kind() == Geometry.Kind.GEOGRAPHIC);
        json.writeArrayFieldStart("links");
        for (int link = 0; link < network.linkCount(); link++) {
            writePoints(geometry == null ? new double[0] : network.shape(Arcs.forward(link)));
        }
        json.writeEndArray();
        json.writeArrayFieldStart("names");
        for (int link = 0; link < network.linkCount(); link++) {
            json.writeString(network.linkName(link));
        }
        json.writeEndArray();
        json.writeArrayFieldStart("stops");
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            if (problem.isJunctionRequired(junction)) {
                writePlace(junction);
            }
        }
        json.writeEndArray();
    }

    /** Writes the totals, the routes with their directions, and what is left out. */
    public void writePlan(Plan plan, List<String> notes) throws IOException {
        writeFacts(Totals.of(plan));
        json.writeArrayFieldStart("notes");
        for (String note : notes) {
            json.writeString(note);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("routes");
        Directions directions = new Directions(problem);
        for (Route route : plan.solution().routes()) {
            writeRoute(route, directions);
        }
        json.writeEndArray();
        json.writeArrayFieldStart("uncovered");
        for (Uncovered left : plan.uncovered()) {
            writeUncovered(left);
        }
        json.writeEndArray();
    }

    /** Writes as much of a route as it takes to draw it. */
    public void writeSteps(Route route) throws IOException {
        json.writeFieldName("arcs");
        json.writeArray(route.arcs(), 0, route.size());
        StringBuilder serves = new StringBuilder();
        for (int step = 0; step < route.size(); step++) {
            serves.append(route.serves(step) ? '1' : '0');
        }
        json.writeStringField("serves", serves.toString());
    }

    private void writeFacts(Map<String, String> facts) throws IOException {
        json.writeObjectFieldStart("facts");
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            json.writeStringField(fact.getKey(), fact.getValue());
        }
        json.writeEndObject();
    }

    private void writeRoute(Route route, Directions directions) throws IOException {
        json.writeStartObject();
        writeFacts(Totals.of(problem, route));
        json.writeFieldName("start");
        writePlace(route.start());
        json.writeFieldName("end");
        writePlace(route.size() == 0 ? route.start() : network.head(route.arc(route.size() - 1)));
        json.writeArrayFieldStart("refills");
        for (int step = 0; step < route.size(); step++) {
            if (route.refills(step)) {
                writePlace(network.head(route.arc(step)));
            }
        }
        json.writeEndArray();
        writeSteps(route);
        json.writeArrayFieldStart("legs");
        for (Leg leg : directions.of(route)) {
            json.writeStartObject();
            json.writeNumberField("first", leg.first());
            json.writeNumberField("end", leg.end());
            json.writeStringField("turn", leg.turn().name().toLowerCase(Locale.ROOT));
            json.writeStringField("text", leg.instruction());
            json.writeStringField("detail", leg.detail());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeUncovered(Uncovered left) throws IOException {
        json.writeStartObject();
        json.writeStringField("text", Wording.uncovered(network, left));
        if (left.isLink()) {
            json.writeNumberField("link", left.index());
        } else {
            json.writeFieldName("place");
            writePlace(left.index());
        }
        json.writeEndObject();
    }

    private void writePlace(int junction) throws IOException {
        writePoints(geometry == null ? new double[0] : new double[] {geometry.x(junction), geometry.y(junction)});
    }

    /** Writes no points at all where one is unknown. */
    private void writePoints(double[] points) throws IOException {
        json.writeStartArray();
        if (geometry != null && Coordinates.areKnown(points)) {
            for (double value : points) {
                json.writeNumber(Coordinates.format(value, geometry.kind()));
            }
        }
        json.writeEndArray();
    }

    /** Without a literal {@code <}, no text can end the script element that holds it. */
    private static final class NoMarkup extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] escapes = standardAsciiEscapesForJSON();
            escapes['<'] = ESCAPE_STANDARD;
            return escapes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return null;
        }
    }
}
