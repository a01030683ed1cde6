import org.jspecify.annotations.NullMarked;

/** JUnit tests that any solver or reader must pass. Start at {@link org.mcpp.testkit.Contracts}. */
@NullMarked
module org.mcpp.testkit {
    requires transitive org.junit.jupiter.api;
    requires transitive org.mcpp.api;
    requires org.mcpp.oracle;

    exports org.mcpp.testkit;

    uses org.mcpp.api.GtspSolver;
    uses org.mcpp.api.InstanceReader;
    uses org.mcpp.api.RouteSolver;
}
