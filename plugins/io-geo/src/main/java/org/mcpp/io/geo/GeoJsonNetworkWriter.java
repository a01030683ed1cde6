package org.mcpp.io.geo;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import org.mcpp.api.InstanceWriter;
import org.mcpp.api.Options;
import org.mcpp.api.WriteRequest;
import org.mcpp.layer.Column;
import org.mcpp.layer.LinkCollector;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Instance;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.Timing;

/** Writes a network as one line feature for each link, which {@link GeoJsonReader} reads back. */
public final class GeoJsonNetworkWriter implements InstanceWriter {
    /** Makes the writer. */
    public GeoJsonNetworkWriter() {}

    @Override
    public String id() {
        return "geojson";
    }

    @Override
    public String description() {
        return "The network as GeoJSON lines, without its turn rules";
    }

    @Override
    public Set<String> extensions() {
        return Set.of("geojson");
    }

    @Override
    public Optional<String> refusal(Instance instance, Options options) {
        if (!(instance instanceof Problem problem)) {
            return InstanceWriter.super.refusal(instance, options);
        }
        Network network = problem.network();
        Optional<Geometry> geometry = network.geometry();
        for (int arc = 0; arc < network.arcCount(); arc++) {
            int junction = network.tail(arc);
            if (geometry.isEmpty()
                    || !new Point(geometry.get().x(junction), geometry.get().y(junction)).isKnown()) {
                return Optional.of("junction %s has no coordinates; give them with --nodes, or write a .csv file"
                        .formatted(network.junctionId(junction)));
            }
        }
        return Optional.empty();
    }

    @Override
    public void write(Instance instance, WriteRequest request) throws IOException {
        Problem problem = (Problem) instance;
        LinkCollector.warnOfLosses(problem, request);
        Network network = problem.network();
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
                .build();
        try (JsonGenerator json = factory.createGenerator(request.open())) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            if (!network.credit().isEmpty()) {
                json.writeStringField("attribution", network.credit());
            }
            if (network.geometry().map(Geometry::kind).equals(Optional.of(Geometry.Kind.PLANE))) {
                json.writeFieldName("crs");
                json.writeRawValue("{\"type\":\"name\",\"properties\":{\"name\":\"plane\"}}");
            }
            json.writeArrayFieldStart("features");
            for (int link = 0; link < network.linkCount(); link++) {
                writeFeature(json, problem, link);
                json.writeRaw('\n');
            }
            json.writeEndArray();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private static void writeFeature(JsonGenerator json, Problem problem, int link) throws IOException {
        Network network = problem.network();
        int arc = Arcs.forward(link);
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeObjectFieldStart("properties");
        json.writeStringField(Column.ID.header(), network.linkId(link));
        json.writeStringField(Column.NAME.header(), network.linkName(link));
        json.writeStringField(Column.FROM.header(), network.junctionId(network.tail(arc)));
        json.writeStringField(Column.TO.header(), network.junctionId(network.head(arc)));
        json.writeNumberField(Column.COST.header(), cost(network, arc));
        json.writeNumberField(Column.REVERSE_COST.header(), cost(network, Arcs.reverse(arc)));
        json.writeBooleanField(Column.REQUIRED.header(), problem.isRequired(link));
        writeServiceRules(json, problem, link);
        json.writeEndObject();
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", "LineString");
        json.writeArrayFieldStart("coordinates");
        double[] shape = network.shape(arc);
        for (int i = 0; i < shape.length; i += 2) {
            json.writeArray(shape, i, 2);
        }
        json.writeEndArray();
        json.writeEndObject();
        json.writeEndObject();
    }

    private static BigDecimal cost(Network network, int arc) {
        return network.isOpen(arc) ? network.scale().toDecimal(network.cost(arc)) : BigDecimal.valueOf(-1);
    }

    private static void writeServiceRules(JsonGenerator json, Problem problem, int link) throws IOException {
        if (problem.priority(link) != Problem.NO_PRIORITY) {
            json.writeNumberField(Column.PRIORITY.header(), problem.priority(link));
        }
        Timing timing = problem.timing();
        if (timing.isGiven() && timing.earliest(link) > 0) {
            json.writeNumberField(Column.EARLIEST.header(), timing.scale().toDecimal(timing.earliest(link)));
        }
        if (timing.isGiven() && timing.latest(link) != Timing.NO_LIMIT) {
            json.writeNumberField(Column.LATEST.header(), timing.scale().toDecimal(timing.latest(link)));
        }
        // The two times of a link differ only where they follow its costs, which is the default.
        Network network = problem.network();
        int arc = network.isOpen(Arcs.forward(link)) ? Arcs.forward(link) : Arcs.backward(link);
        if (timing.isGiven()
                && network.isOpen(arc)
                && (!network.isTwoWay(link) || timing.time(arc) == timing.time(Arcs.reverse(arc)))) {
            json.writeNumberField(Column.TIME.header(), timing.scale().toDecimal(timing.time(arc)));
        }
    }
}
