package org.mcpp.io.track;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.Options;
import org.mcpp.api.PlanWriter;
import org.mcpp.api.WriteRequest;
import org.mcpp.io.output.Coordinates;
import org.mcpp.io.output.Steps;
import org.mcpp.io.output.TextOutput;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Instance;
import org.mcpp.model.Network;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.Route;
import org.mcpp.model.Uncovered;

/** Writes a plan as GeoJSON: a line for each step, then a feature for each thing left out. */
public final class GeoJsonPlanWriter implements PlanWriter {
    @Override
    public String id() {
        return "geojson";
    }

    @Override
    public String description() {
        return "A line for each step, with its order and repeat count, for GIS programs";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("geojson");
    }

    @Override
    public Optional<String> refusal(Instance instance, Options options) {
        return Coordinates.refusal(instance);
    }

    @Override
    public void write(Plan plan, WriteRequest request) throws IOException {
        Problem problem = plan.solution().problem();
        Network network = problem.network();
        try (JsonGenerator json = TextOutput.json(TextOutput.text(request.open()))) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            if (network.geometry().orElseThrow().kind() == Geometry.Kind.PLANE) {
                // In the 2008 specification this says that no coordinate system may be assumed.
                json.writeNullField("crs");
            }
            if (!network.credit().isEmpty()) {
                json.writeStringField("credit", network.credit());
            }
            json.writeArrayFieldStart("features");
            writeSteps(problem, plan.solution().routes(), json);
            for (Uncovered left : plan.uncovered()) {
                writeUncovered(network, left, json);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void writeSteps(Problem problem, List<Route> routes, JsonGenerator json) throws IOException {
        Network network = problem.network();
        int[] passes = new int[network.linkCount()];
        int[] passed = new int[network.linkCount()];
        for (Route route : routes) {
            for (int arc : route.arcs()) {
                passes[Arcs.link(arc)]++;
            }
        }
        for (int i = 0; i < routes.size(); i++) {
            Route route = routes.get(i);
            Steps steps = new Steps(problem, route);
            for (int step = 0; step < route.size(); step++) {
                int link = Arcs.link(route.arc(step));
                beginFeature(json);
                json.writeNumberField("route", i + 1);
                json.writeNumberField("order", step + 1);
                steps.writeFields(step, json);
                json.writeNumberField("pass", ++passed[link]);
                json.writeNumberField("passes", passes[link]);
                endFeature(network.shape(route.arc(step)), network, json);
            }
        }
    }

    private static void writeUncovered(Network network, Uncovered left, JsonGenerator json) throws IOException {
        Geometry geometry = network.geometry().orElseThrow();
        int index = left.index();
        beginFeature(json);
        json.writeStringField("uncovered", left.reason());
        json.writeNumberField("passes", 0);
        if (left.isLink()) {
            json.writeStringField("link", network.linkId(index));
            json.writeStringField("name", network.linkName(index));
            endFeature(network.shape(Arcs.forward(index)), network, json);
        } else {
            json.writeStringField("junction", network.junctionId(index));
            endFeature(new double[] {geometry.x(index), geometry.y(index)}, network, json);
        }
    }

    private static void beginFeature(JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
    }

    private static void endFeature(double[] points, Network network, JsonGenerator json) throws IOException {
        json.writeEndObject();
        if (Coordinates.areKnown(points)) {
            Geometry.Kind kind = network.geometry().orElseThrow().kind();
            boolean line = points.length > 2;
            json.writeObjectFieldStart("geometry");
            json.writeStringField("type", line ? "LineString" : "Point");
            json.writeFieldName("coordinates");
            if (line) {
                json.writeStartArray();
            }
            for (int i = 0; i < points.length; i += 2) {
                json.writeStartArray();
                json.writeNumber(Coordinates.format(points[i], kind));
                json.writeNumber(Coordinates.format(points[i + 1], kind));
                json.writeEndArray();
            }
            if (line) {
                json.writeEndArray();
            }
            json.writeEndObject();
        } else {
            json.writeNullField("geometry");
        }
        json.writeEndObject();
    }
}
