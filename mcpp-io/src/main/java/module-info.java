import org.jspecify.annotations.NullMarked;

/** Reads tables and benchmark files, and writes plans for programs, devices and people. */
@NullMarked
@SuppressWarnings("module") // The modules exported to are built after this one.
module org.mcpp.io {
    requires transitive org.mcpp.api;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;

    exports org.mcpp.io.shared to
            org.mcpp.io.geo,
            org.mcpp.io.osm;

    provides org.mcpp.api.InstanceReader with
            org.mcpp.io.table.EdgeListReader,
            org.mcpp.io.benchmark.CorberanReader,
            org.mcpp.io.benchmark.GtsplibReader;
    provides org.mcpp.api.OverlayReader with
            org.mcpp.io.table.NodeTableReader,
            org.mcpp.io.table.TurnTableReader;
}
