import org.jspecify.annotations.NullMarked;

/** What the project's own writers share, so that all formats say the same about a step. */
@NullMarked
@SuppressWarnings("module") // The friends are built later.
module org.mcpp.output {
    requires transitive org.mcpp.layer;
    requires transitive de.siegmar.fastcsv;

    exports org.mcpp.io.output to
            org.mcpp.io,
            org.mcpp.io.geo;
}
