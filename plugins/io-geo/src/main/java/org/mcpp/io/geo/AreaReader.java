package org.mcpp.io.geo;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.mcpp.api.OverlayReader;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;
import org.mcpp.model.Arcs;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** Keeps required only the links that lie at least half within the polygons of a GeoJSON file. */
public final class AreaReader implements OverlayReader {
    private static final int SAMPLES_PER_LINK = 16;

    /** Makes the reader. */
    public AreaReader() {}

    @Override
    public String id() {
        return "area";
    }

    @Override
    public String description() {
        return "GeoJSON polygons; streets outside them may be used but are not required";
    }

    @Override
    public Set<String> options() {
        return Set.of(TextInput.ENCODING);
    }

    @Override
    public int order() {
        return 10;
    }

    @Override
    public Problem apply(Problem problem, ReadRequest request) throws IOException {
        Network network = problem.network();
        Geometry geometry = network.geometry()
                .orElseThrow(() -> request.error("an area needs a network with coordinates; give them with --nodes"));
        Predicate<Point> area = readArea(request);
        Space space = new Space(geometry.kind(), new Point(0, 0));
        ProblemBuilder changed = problem.toBuilder();
        int kept = 0;
        int dropped = 0;
        double droppedLength = 0;
        for (int link = 0; link < network.linkCount(); link++) {
            List<Point> line = Point.listOf(network.shape(Arcs.forward(link)));
            if (problem.isRequired(link) && isOutside(line, space, area)) {
                changed.required(link, false);
                dropped++;
                droppedLength += space.length(line);
            } else if (problem.isRequired(link)) {
                kept++;
            }
        }
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            Point place = new Point(geometry.x(junction), geometry.y(junction));
            if (problem.isJunctionRequired(junction)) {
                boolean stays = !place.isKnown() || area.test(place);
                changed.junctionRequired(junction, stays);
                kept += stays ? 1 : 0;
            }
        }
        if (kept == 0) {
            throw request.error("no required street lies within this area; it must be in the network's coordinates, "
                    + "with longitude before latitude");
        }
        request.note("Outside the area, usable but not required: %s links%s."
                .formatted(dropped, space.isGeographic() ? ", " + Space.kilometres(droppedLength) : ""));
        return changed.build();
    }

    private static Predicate<Point> readArea(ReadRequest request) throws IOException {
        List<Polygon> polygons = GeoJson.read(request).features.stream()
                .flatMap(feature -> feature.polygons().stream())
                .map(Polygon::new)
                .toList();
        if (polygons.isEmpty()) {
            throw request.error("an area needs a Polygon or MultiPolygon, and this file has none");
        }
        return point -> polygons.stream().anyMatch(polygon -> polygon.contains(point));
    }

    /** A link whose place is unknown stays required. */
    private static boolean isOutside(List<Point> line, Space space, Predicate<Point> area) {
        double length = space.length(line);
        if (Double.isNaN(length) || length == 0) {
            return length == 0 && !area.test(line.get(0));
        }
        double inside = 0;
        for (int i = 1; i < line.size(); i++) {
            double share = space.distance(line.get(i - 1), line.get(i)) / length;
            int samples = (int) Math.ceil(share * SAMPLES_PER_LINK);
            for (int sample = 0; sample < samples; sample++) {
                inside +=
                        area.test(line.get(i - 1).towards(line.get(i), (sample + 0.5) / samples)) ? share / samples : 0;
            }
        }
        return inside < 0.5;
    }
}
