import org.jspecify.annotations.NullMarked;

/** The short path for programs that embed mcpp: find the plugins, then read, solve, check and write. */
@NullMarked
@SuppressWarnings("module") // The friends are built later.
module org.mcpp.engine {
    requires transitive org.mcpp.api;
    requires org.mcpp.graph;
    requires org.mcpp.input;
    requires org.mcpp.reduction;
    requires org.slf4j;

    exports org.mcpp.engine;
    exports org.mcpp.engine.shared to
            org.mcpp.app,
            org.mcpp.bench,
            org.mcpp.fetch,
            org.mcpp.planner;

    uses org.mcpp.api.BoundProver;
    uses org.mcpp.api.GtspSolver;
    uses org.mcpp.api.InstanceReader;
    uses org.mcpp.api.InstanceWriter;
    uses org.mcpp.api.OverlayReader;
    uses org.mcpp.api.PlanReader;
    uses org.mcpp.api.PlanWriter;
    uses org.mcpp.api.RouteSolver;
}
