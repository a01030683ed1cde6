package org.mcpp.io.geo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;
import org.mcpp.layer.Layer;

/** Reads a shapefile: the shapes of its .shp, with the .shx, .dbf, .prj and .cpg beside it. */
public final class ShapefileReader extends LayerReader {
    private static final int MAX_SIDECAR_BYTES = 1 << 16;

    /** Makes the reader. */
    public ShapefileReader() {}

    @Override
    public String id() {
        return "shapefile";
    }

    @Override
    public String description() {
        return "Esri shapefiles, and zips that hold one or another layer";
    }

    @Override
    public Set<String> options() {
        return optionsWithLayer();
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        if (ShapeRecords.begins(head) || ZippedLayer.mentions(head, ".shp")) {
            return Match.CONTENT;
        }
        return isNamed(fileName, ".shp", ".dbf", ".zip") ? Match.NAME : Match.NONE;
    }

    @Override
    Layer newLayer(ReadRequest request) {
        return new Layer(request, Layer.Kind.FEATURES, Layer.MAX_BINARY_POINTS);
    }

    @Override
    void parse(ReadRequest file, Purpose purpose, Layer layer) throws IOException {
        boolean sidecar = String.valueOf(file.file()).matches("(?is).*[.](dbf|shx)");
        Path shapes = !sidecar
                ? file.file()
                : beside(file.file(), "shp")
                        .orElseThrow(() -> file.error("its lines are in a .shp file, which is missing"));
        layer.setSystem(textBeside(shapes, "prj"));
        Optional<Path> table = beside(shapes, "dbf");
        if (table.isEmpty()) {
            file.warn(
                    "there is no .dbf file beside it, so names and one-ways are unknown; copy all its files together");
        }
        try (ShapeRecords records = new ShapeRecords(shapes, beside(shapes, "shx"), layer, file);
                DbaseTable rows =
                        table.isEmpty() ? null : new DbaseTable(table.get(), textBeside(shapes, "cpg"), layer, file)) {
            if (rows != null && rows.count() != records.count()) {
                throw file.error(
                        "it has %s shapes, but its .dbf has %s rows; the two are damaged or do not belong together"
                                .formatted(records.count(), rows.count()));
            }
            for (int record = 0; record < records.count(); record++) {
                if (rows == null || rows.next()) {
                    layer.addRow(0);
                    if (rows != null) {
                        rows.copyRow();
                    }
                    records.copyShape(record);
                }
            }
        }
    }

    private static Optional<Path> beside(Path file, String extension) {
        String stem = String.valueOf(file.getFileName()).replaceFirst("[.][^.]*$", "");
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT))
                .map(ending -> file.resolveSibling(stem + "." + ending))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static String textBeside(Path file, String extension) throws IOException {
        Optional<Path> found = beside(file, extension);
        if (found.isEmpty()) {
            return "";
        }
        try (InputStream in = Files.newInputStream(found.get())) {
            return TextInput.head(in.readNBytes(MAX_SIDECAR_BYTES)).strip();
        }
    }
}
