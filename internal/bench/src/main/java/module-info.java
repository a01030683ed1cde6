import org.jspecify.annotations.NullMarked;

/** The paper's experiment and the generator of test data. They are promised as commands, not as an API. */
@NullMarked
@SuppressWarnings("module") // The app is built later.
module org.mcpp.bench {
    requires transitive org.mcpp.engine;
    requires com.fasterxml.jackson.core;
    requires de.siegmar.fastcsv;
    requires org.apache.commons.statistics.descriptive;
    requires org.apache.commons.statistics.distribution;
    requires org.mcpp.graph;
    requires org.mcpp.input;

    exports org.mcpp.bench to
            org.mcpp.app;
}
