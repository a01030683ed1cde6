import org.jspecify.annotations.NullMarked;

/** The services that solvers, readers and writers provide, and their requests. */
@NullMarked
@SuppressWarnings("module") // The friends are built later.
module org.mcpp.api {
    requires transitive org.mcpp.model;

    exports org.mcpp.api;
    exports org.mcpp.api.filter to
            org.mcpp.engine,
            org.mcpp.io.geo;
}
