package org.mcpp.io.geo;

import java.io.IOException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;
import org.mcpp.input.Xml;
import org.mcpp.io.geo.recording.GpxParser;
import org.mcpp.layer.Layer;

/** Reads each track and route of a GPX file as a trail. */
public final class GpxReader extends LayerReader {

    /** Makes the reader. */
    public GpxReader() {}

    @Override
    public String id() {
        return "gpx";
    }

    @Override
    public String description() {
        return "GPX tracks and routes, as a network of trails";
    }

    @Override
    public Match recognise(String fileName, byte[] head) {
        if (Xml.mentions(TextInput.head(head), "gpx")) {
            return Match.CONTENT;
        }
        return isNamed(fileName, ".gpx") ? Match.NAME : Match.NONE;
    }

    @Override
    void parse(ReadRequest file, Purpose purpose, Layer layer) throws IOException {
        for (GpxParser.Trail trail : GpxParser.trails(TextInput.of(file))) {
            layer.addRow(trail.line());
            layer.set("name", trail.name());
            trail.parts().forEach(layer::addLine);
        }
    }
}
