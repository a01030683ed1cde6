import org.jspecify.annotations.NullMarked;

/** The command line. It names no solver, reader or writer: the engine finds them. */
@NullMarked
module org.mcpp.app {
    requires ch.qos.logback.classic;
    requires ch.qos.logback.core;
    requires info.picocli;
    requires org.mcpp.bench;
    requires org.mcpp.engine;
    requires org.mcpp.fetch;
    requires org.mcpp.planner;
    requires org.slf4j;

    // For plugins, which can use only the modules that are in the image and resolved at start-up.
    requires java.desktop;
    requires java.logging;
    requires java.management;
    requires java.net.http;
    requires java.sql;
    requires java.xml;
    requires jdk.unsupported;
    requires org.jspecify;

    opens org.mcpp.app to
            info.picocli;
}
