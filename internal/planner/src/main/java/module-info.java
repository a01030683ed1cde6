import org.jspecify.annotations.NullMarked;

/** The planner in the browser. It is promised as a command, and neither its classes nor its requests as an API. */
@NullMarked
@SuppressWarnings("module") // The app is built later.
module org.mcpp.planner {
    requires transitive org.mcpp.engine;
    requires transitive org.mcpp.fetch;
    requires jdk.httpserver;
    requires org.mcpp.io;
    requires org.slf4j;

    exports org.mcpp.planner to
            org.mcpp.app;
}
