import org.jspecify.annotations.NullMarked;

/** The one way from rows and features to a network: roles of fields, coordinate systems, and joining lines. */
@NullMarked
// The friends are built later, and the libraries for geometry have no module descriptors.
@SuppressWarnings({"module", "requires-automatic"})
module org.mcpp.layer {
    requires transitive org.mcpp.input;
    requires crs;
    requires de.siegmar.fastcsv;
    requires java.logging;
    requires org.locationtech.jts;
    requires proj4j;
    requires proj4j.epsg;

    exports org.mcpp.layer to
            org.mcpp.io,
            org.mcpp.io.geo;
    exports org.mcpp.layer.geometry to
            org.mcpp.io,
            org.mcpp.io.geo,
            org.mcpp.output;
}
