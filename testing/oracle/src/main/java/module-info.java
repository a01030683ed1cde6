import org.jspecify.annotations.NullMarked;

/** Random multigraphs and exhaustive search. Our own tests use them from the class path; they promise nothing. */
@NullMarked
@SuppressWarnings("module") // The friend is built later.
module org.mcpp.oracle {
    requires transitive org.mcpp.model;

    exports org.mcpp.oracle to
            org.mcpp.testkit;
}
