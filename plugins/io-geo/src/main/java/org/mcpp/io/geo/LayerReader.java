package org.mcpp.io.geo;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mcpp.api.InstanceReader;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Packing;
import org.mcpp.input.TextInput;
import org.mcpp.layer.Layer;
import org.mcpp.layer.LayerNetwork;
import org.mcpp.model.Problem;

/** A format of geographic layers. It only fills a {@link Layer}, which may then be a network or an area. */
abstract class LayerReader implements InstanceReader {
    /** What a layer is read for, and so which one of several is meant. */
    enum Purpose {
        STREETS("layer", "lines"),
        AREA("area-layer", "polygons");

        final String option;
        private final String shapes;

        Purpose(String option, String shapes) {
            this.option = option;
            this.shapes = shapes;
        }

        /**
         * Returns the layer that the user named, or else the only one that fits.
         *
         * @param fits whether a layer may hold the shapes that are wanted
         */
        String choose(List<String> names, Predicate<String> fits, ReadRequest request) {
            Optional<String> wanted = request.options().get(option);
            if (wanted.isPresent()) {
                return Stream.concat(
                                names.stream().filter(wanted.get()::equals),
                                names.stream().filter(wanted.get()::equalsIgnoreCase))
                        .findFirst()
                        .orElseThrow(() -> request.error("there is no layer %s; give --%s with one of these: %s"
                                .formatted(TextInput.quote(wanted.get()), option, list(names))));
            }
            List<String> fitting =
                    names.size() == 1 ? names : names.stream().filter(fits).toList();
            if (fitting.size() != 1) {
                throw request.error(
                        fitting.isEmpty()
                                ? "it has no layer of %s. Its layers are: %s".formatted(shapes, list(names))
                                : "it has several layers of %s; give --%s with one of these: %s"
                                        .formatted(shapes, option, list(fitting)));
            }
            if (names.size() > 1) {
                request.note("Read only the layer " + TextInput.quote(fitting.get(0)) + ".");
            }
            return fitting.get(0);
        }

        private static String list(List<String> names) {
            return names.isEmpty()
                    ? "none"
                    : names.stream().limit(50).map(TextInput::quote).collect(Collectors.joining(", "));
        }
    }

    /** Returns the reader that knows a file best, among those of lines and polygons. */
    static Optional<LayerReader> recognising(ReadRequest request) throws IOException {
        byte[] head = Packing.firstBytes(request, 1 << 16);
        String name = String.valueOf(request.file().getFileName()).toLowerCase(Locale.ROOT);
        return Stream.of(
                        new GeoJsonReader(),
                        new EsriJsonReader(),
                        new ShapefileReader(),
                        new GeoPackageReader(),
                        new KmlReader(),
                        new GpxReader())
                .filter(reader -> reader.recognise(name, head) != Match.NONE)
                .max(Comparator.comparing(reader -> reader.recognise(name, head)));
    }

    /** Tells whether a file, perhaps packed, has one of some extensions. */
    static boolean isNamed(String fileName, String... extensions) {
        return Stream.of(extensions).anyMatch(Packing.plainName(fileName)::endsWith);
    }

    /** Returns an empty layer with this format's limits. */
    Layer newLayer(ReadRequest request) {
        return new Layer(request, Layer.Kind.FEATURES, Layer.MAX_TEXT_POINTS);
    }

    /** Fills a layer from a file, which is the user's or one unpacked from it. */
    abstract void parse(ReadRequest file, Purpose purpose, Layer layer) throws IOException;

    /** Reads the request's file, or the layer within it if it is a zip. */
    final Layer readLayer(ReadRequest request, Purpose purpose) throws IOException {
        if (ZippedLayer.isZip(Packing.firstBytes(request, 4))) {
            return ZippedLayer.read(request, purpose);
        }
        Layer layer = newLayer(request);
        parse(request, purpose, layer);
        return layer;
    }

    /** Returns the options of a format whose files may hold several layers. */
    static Set<String> optionsWithLayer() {
        Set<String> options = new HashSet<>(LayerNetwork.OPTIONS);
        options.add(Purpose.STREETS.option);
        return options;
    }

    @Override
    public Set<String> options() {
        return LayerNetwork.OPTIONS;
    }

    @Override
    public Problem read(ReadRequest request) throws IOException {
        return LayerNetwork.toProblem(readLayer(request, Purpose.STREETS));
    }
}
