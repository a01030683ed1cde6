package org.mcpp.input;

import java.io.IOException;
import java.util.List;
import org.mcpp.api.ReadRequest;

/** Reads the file of {@code --area} where there is no network yet. The module that knows the formats provides it. */
public interface PolygonReader {
    /**
     * What a file holds.
     *
     * @param polygons the rings of each, as longitude and latitude in turn
     * @param credit what its licence asks to be shown, or the empty string
     */
    record Polygons(List<List<double[]>> polygons, String credit) {}

    /** Returns the polygons that the request's options choose. */
    Polygons readInDegrees(ReadRequest request) throws IOException;
}
