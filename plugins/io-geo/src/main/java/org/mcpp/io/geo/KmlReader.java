package org.mcpp.io.geo;

import java.io.IOException;
import java.util.Set;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;
import org.mcpp.input.Xml;
import org.mcpp.layer.Layer;

/** Reads KML, plain or zipped as KMZ. */
public final class KmlReader extends LayerReader {

    /** Makes the reader. */
    public KmlReader() {}

    @Override
    public String id() {
        return "kml";
    }

    @Override
    public String description() {
        return "KML and KMZ, as Google Earth and My Maps save them";
    }

    @Override
    public Set<String> options() {
        return optionsWithLayer();
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        if (Xml.mentions(TextInput.head(head), "kml") || ZippedLayer.mentions(head, ".kml")) {
            return Match.CONTENT;
        }
        return isNamed(fileName, ".kml", ".kmz") ? Match.NAME : Match.NONE;
    }

    @Override
    void parse(ReadRequest file, Purpose purpose, Layer layer) throws IOException {
        Placemarks.read(file, purpose, layer);
    }
}
