import org.jspecify.annotations.NullMarked;

/** The services that solvers, readers and writers provide, and their requests. */
@NullMarked
module org.mcpp.api {
    requires transitive org.mcpp.model;

    exports org.mcpp.api;
}
