package org.mcpp.io.geo;

import java.io.IOException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Json;
import org.mcpp.input.TextInput;
import org.mcpp.layer.Layer;

/** Reads the feature sets of ArcGIS. */
public final class EsriJsonReader extends LayerReader {

    /** Makes the reader. */
    public EsriJsonReader() {}

    @Override
    public String id() {
        return "esri-json";
    }

    @Override
    public String description() {
        return "Esri JSON, as an ArcGIS server answers a query";
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        String text = TextInput.head(head);
        boolean marked = Json.begins(text)
                && (text.contains("\"esriGeometry")
                        || text.contains("\"esriFieldType")
                        || (text.contains("\"features\"") && (text.contains("\"paths\"") || text.contains("\"rings\"")))
                        || text.matches("(?s)\\s*\\{\\s*\"error\"\\s*:\\s*\\{\\s*\"code\".*"));
        return marked ? Match.CONTENT : isNamed(fileName, ".esrijson") ? Match.NAME : Match.NONE;
    }

    @Override
    void parse(ReadRequest file, Purpose purpose, Layer layer) throws IOException {
        JsonFeatures.read(file, "Esri JSON", layer);
    }
}
