import org.jspecify.annotations.NullMarked;

/** Reads OpenStreetMap files as street networks for a car, a bike or a walker. */
@NullMarked
@SuppressWarnings("requires-automatic") // The PBF libraries have no module descriptors.
module org.mcpp.io.osm {
    requires org.mcpp.api;
    requires org.mcpp.input;
    requires com.fasterxml.jackson.core;
    requires com.google.protobuf;
    requires java.xml;
    requires osmpbf;

    provides org.mcpp.api.InstanceReader with
            org.mcpp.io.osm.OsmReader;
}
