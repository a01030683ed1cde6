import org.jspecify.annotations.NullMarked;

/** Unpacks and decodes files for the project's own readers, so that all accept the same forms and share limits. */
@NullMarked
@SuppressWarnings("module") // The friends are built later.
module org.mcpp.input {
    requires transitive org.mcpp.api;
    requires transitive com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires transitive java.xml;
    requires org.apache.commons.compress;
    requires org.dhatim.fastexcel.reader;

    exports org.mcpp.input to
            org.mcpp.bench,
            org.mcpp.engine,
            org.mcpp.fetch,
            org.mcpp.io,
            org.mcpp.io.geo,
            org.mcpp.io.osm,
            org.mcpp.layer,
            org.mcpp.output;
    exports org.mcpp.input.osm to
            org.mcpp.io.osm,
            org.mcpp.layer;
    exports org.mcpp.input.table to
            org.mcpp.bench,
            org.mcpp.engine,
            org.mcpp.io,
            org.mcpp.io.geo,
            org.mcpp.io.osm,
            org.mcpp.layer,
            org.mcpp.output;
}
