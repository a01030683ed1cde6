package org.mcpp.io.geo;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import org.mcpp.api.ReadRequest;
import org.mcpp.layer.Layer;

/** Reads a layer of a GeoPackage. */
public final class GeoPackageReader extends LayerReader {

    /** Makes the reader. */
    public GeoPackageReader() {}

    @Override
    public String id() {
        return "geopackage";
    }

    @Override
    public String description() {
        return "GeoPackage, as QGIS, ArcGIS and OSMnx save it";
    }

    @Override
    public Set<String> options() {
        return optionsWithLayer();
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        if (new String(head, 0, Math.min(head.length, 15), StandardCharsets.ISO_8859_1).equals("SQLite format 3")) {
            return Match.CONTENT;
        }
        return fileName.endsWith(".gpkg") ? Match.NAME : Match.NONE;
    }

    @Override
    Layer newLayer(ReadRequest request) {
        return new Layer(request, Layer.Kind.FEATURES, Layer.MAX_BINARY_POINTS);
    }

    @Override
    void parse(ReadRequest file, Purpose purpose, Layer layer) throws IOException {
        GeoPackageTable.read(file, purpose, layer);
    }
}
