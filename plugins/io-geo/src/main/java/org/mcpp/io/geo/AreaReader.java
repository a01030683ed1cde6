package org.mcpp.io.geo;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import org.mcpp.api.InputException;
import org.mcpp.api.OverlayReader;
import org.mcpp.api.ReadRequest;
import org.mcpp.api.filter.FieldFilter;
import org.mcpp.input.Ground;
import org.mcpp.input.Json;
import org.mcpp.input.Packing;
import org.mcpp.input.PolygonReader;
import org.mcpp.input.TextInput;
import org.mcpp.layer.Area;
import org.mcpp.layer.Layer;
import org.mcpp.layer.TableLayer;
import org.mcpp.model.Arcs;
import org.mcpp.model.Attributes;
import org.mcpp.model.Feature;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** Keeps required only the links that lie at least half within the polygons of a file. */
public final class AreaReader implements OverlayReader, PolygonReader {
    private static final String WHERE = "area-where";

    /** Makes the reader. */
    public AreaReader() {}

    @Override
    public String id() {
        return "area";
    }

    @Override
    public String description() {
        return "Polygons in any format of layers; streets outside them may be used but are not required";
    }

    @Override
    public Set<String> options() {
        return Set.of(TextInput.ENCODING, WHERE, LayerReader.Purpose.AREA.option);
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
        Area area = new Area(readLayer(request), geometry, (fields, rowCount) -> choose(fields, rowCount, request));
        boolean geographic = geometry.kind() == Geometry.Kind.GEOGRAPHIC;
        ProblemBuilder changed = problem.toBuilder();
        int kept = 0;
        int dropped = 0;
        double droppedMetres = 0;
        for (int link = 0; link < network.linkCount(); link++) {
            double[] line = network.shape(Arcs.forward(link));
            if (problem.isRequired(link) && area.excludes(line)) {
                changed.required(link, false);
                dropped++;
                droppedMetres += geographic ? Ground.length(line) : 0;
            } else if (problem.isRequired(link)) {
                kept++;
            }
        }
        // A junction is required by name, so it stays required wherever it lies.
        if (kept == 0 && (dropped > 0 || !problem.features().contains(Feature.REQUIRED_JUNCTIONS))) {
            throw request.error("no required street lies within this area; "
                    + (geographic
                            ? "check its coordinate system, and that it has longitude before latitude"
                            : "it must be in the network's coordinates, unless --crs names the network's system"));
        }
        request.note("Outside the area, usable but not required: %s links%s."
                .formatted(dropped, geographic ? ", " + Ground.kilometres(droppedMetres) : ""));
        return changed.build();
    }

    @Override
    public Polygons readInDegrees(ReadRequest request) throws IOException {
        Layer layer = readLayer(request);
        List<List<double[]>> polygons =
                Area.inDegrees(layer, Optional.empty(), (fields, rowCount) -> choose(fields, rowCount, request));
        return new Polygons(polygons, Area.creditOf(layer));
    }

    private static Layer readLayer(ReadRequest request) throws IOException {
        Optional<LayerReader> reader = LayerReader.recognising(request);
        if (reader.isPresent()) {
            return reader.get().readLayer(request, LayerReader.Purpose.AREA);
        }
        return Json.begins(TextInput.head(Packing.firstBytes(request, 1 << 10)))
                ? new GeoJsonReader().readLayer(request, LayerReader.Purpose.AREA)
                : TableLayer.readShapes(request);
    }

    private static IntPredicate choose(Attributes fields, int rowCount, ReadRequest request) {
        try {
            List<FieldFilter> filters = FieldFilter.all(
                    WHERE,
                    request,
                    rowCount,
                    name -> fields.field(name).stream().toList());
            return FieldFilter.every(filters, rowCount)::get;
        } catch (InputException e) {
            throw request.error(e.getMessage() + ". Its fields are: " + String.join(", ", fields.names()));
        }
    }
}
