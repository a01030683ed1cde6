package org.mcpp.io.output;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.mcpp.api.WriteRequest;
import org.mcpp.layer.geometry.CoordinateSystem;
import org.mcpp.model.Geometry;

/** Writes features as GeoJSON. A system other than WGS 84 is named as in the format's 2008 specification. */
public final class GeoJsonOutput {
    private GeoJsonOutput() {}

    /** Writes a plan, with degrees to about a centimetre. */
    public static void writePlan(Features features, WriteRequest request) throws IOException {
        write(features.withCodedSystem(), false, request);
    }

    /** Writes a network so that it reads back as it is. */
    public static void writeNetwork(Features features, WriteRequest request) throws IOException {
        write(features.withCodedSystem(), true, request);
    }

    private static void write(Features features, boolean exact, WriteRequest request) throws IOException {
        Optional<CoordinateSystem> system = features.system();
        boolean rounds = !exact && system.filter(CoordinateSystem::isGeographic).isPresent();
        try (JsonGenerator json = TextOutput.json(TextOutput.text(request.open()))) {
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            if (system.isEmpty() && !exact) {
                // This says that no coordinate system may be assumed.
                json.writeNullField("crs");
            } else if (system.filter(CoordinateSystem::isPlainDegrees).isEmpty()) {
                json.writeFieldName("crs");
                json.writeRawValue("{\"type\":\"name\",\"properties\":{\"name\":\"%s\"}}"
                        .formatted(system.map(known -> "urn:ogc:def:crs:EPSG::" + known.code())
                                .orElse("plane")));
            }
            if (!features.credit().isEmpty()) {
                json.writeStringField(exact ? "attribution" : "credit", features.credit());
            }
            json.writeArrayFieldStart("features");
            for (Features.Item item : features) {
                json.writeStartObject();
                json.writeStringField("type", "Feature");
                json.writeObjectFieldStart("properties");
                TextOutput.writeFields(item.properties(), json);
                json.writeEndObject();
                writeGeometry(item, rounds ? Geometry.Kind.GEOGRAPHIC : Geometry.Kind.PLANE, json);
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private static void writeGeometry(Features.Item item, Geometry.Kind kind, JsonGenerator json) throws IOException {
        double[] points = item.points();
        if (!Coordinates.areKnown(points)) {
            json.writeNullField("geometry");
            return;
        }
        json.writeObjectFieldStart("geometry");
        json.writeStringField("type", item.isPoint() ? "Point" : "LineString");
        json.writeFieldName("coordinates");
        if (!item.isPoint()) {
            json.writeStartArray();
        }
        for (int i = 0; i < points.length; i += 2) {
            json.writeStartArray();
            json.writeNumber(Coordinates.format(points[i], kind));
            json.writeNumber(Coordinates.format(points[i + 1], kind));
            json.writeEndArray();
        }
        if (!item.isPoint()) {
            json.writeEndArray();
        }
        json.writeEndObject();
    }
}
