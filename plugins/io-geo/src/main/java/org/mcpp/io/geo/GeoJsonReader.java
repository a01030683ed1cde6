package org.mcpp.io.geo;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.InstanceReader.Match;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Json;
import org.mcpp.input.Packing;
import org.mcpp.input.TextInput;
import org.mcpp.layer.LinkCollector;
import org.mcpp.model.Problem;

/** Reads the lines of a GeoJSON file as a network. */
public final class GeoJsonReader implements InstanceReader {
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
    public Set<String> options() {
        Set<String> options = new HashSet<>(LinkCollector.OPTIONS);
        options.addAll(List.of(Space.OPTION, LineNetwork.SNAP));
        return options;
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        String text = TextInput.head(head);
        if (Json.begins(text)
                && (TYPE.matcher(text).find() || POINTS.matcher(text).find())) {
            return Match.CONTENT;
        }
        return Packing.plainName(fileName).endsWith(".geojson") ? Match.NAME : Match.NONE;
    }

    @Override
    public Problem read(ReadRequest request) throws IOException {
        GeoJson file = GeoJson.read(request);
        List<GeoJson.Feature> streets = file.features.stream()
                .filter(feature -> !feature.lines().isEmpty())
                .toList();
        int polygons = file.features.size() - streets.size();
        if (streets.isEmpty() && polygons > 0) {
            throw request.error("it holds polygons, but lines are needed; to cover the streets within them, "
                    + "give a map as the input and this file as --area");
        }
        if (streets.isEmpty()) {
            throw request.error("it holds %s, but lines are needed; export the streets as LineString features"
                    .formatted(file.pointFeatures > 0 ? "only points" : "no features"));
        }
        if (polygons + file.pointFeatures > 0) {
            request.note("Features left out because they are not lines: " + (polygons + file.pointFeatures) + ".");
        }
        List<Point> points = streets.stream()
                .flatMap(feature -> feature.lines().stream())
                .flatMap(List::stream)
                .toList();
        return new LineNetwork(Space.of(file.system, points, request), request).build(streets, file.credit);
    }
}
