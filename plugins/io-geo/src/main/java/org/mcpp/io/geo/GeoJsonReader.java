package org.mcpp.io.geo;

import java.io.IOException;
import java.util.regex.Pattern;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Json;
import org.mcpp.input.TextInput;
import org.mcpp.layer.Layer;

/** Reads GeoJSON. */
public final class GeoJsonReader extends LayerReader {
    private static final Pattern TYPE =
            Pattern.compile("\"type\"\\s*:\\s*\"(Feature|GeometryCollection|(Multi)?(LineString|Point|Polygon))");

    /** With its keys sorted, a file may name no type before a long list of points. */
    private static final Pattern POINTS = Pattern.compile("\"coordinates\"\\s*:\\s*\\[");

    /** Makes the reader. */
    public GeoJsonReader() {}

    @Override
    public String id() {
        return "geojson";
    }

    @Override
    public String description() {
        return "GeoJSON lines, joined at shared points";
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        String text = TextInput.head(head);
        if (Json.begins(text)
                && (TYPE.matcher(text).find() || POINTS.matcher(text).find())) {
            return Match.CONTENT;
        }
        return isNamed(fileName, ".geojson") ? Match.NAME : Match.NONE;
    }

    @Override
    void parse(ReadRequest file, Purpose purpose, Layer layer) throws IOException {
        JsonFeatures.read(file, "GeoJSON", layer);
    }
}
