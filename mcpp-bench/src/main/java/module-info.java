import org.jspecify.annotations.NullMarked;

/** The paper's experiment and the generator of test data. They are promised as commands, not as an API. */
@NullMarked
@SuppressWarnings("module") // The app is built later.
module org.mcpp.bench {
    requires transitive org.mcpp.engine;
    requires org.mcpp.graph;

    exports org.mcpp.bench to
            org.mcpp.app;
}
