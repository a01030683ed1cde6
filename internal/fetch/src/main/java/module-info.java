import org.jspecify.annotations.NullMarked;

/** The only code in mcpp that calls other servers. It is promised as a command, not as an API. */
@NullMarked
@SuppressWarnings("module") // The friends are built later.
module org.mcpp.fetch {
    requires transitive com.fasterxml.jackson.databind;
    requires java.net.http;
    requires java.xml;
    requires transitive org.mcpp.engine;
    requires org.mcpp.input;

    exports org.mcpp.fetch to
            org.mcpp.app,
            org.mcpp.planner;

    uses org.mcpp.input.PolygonReader;
}
