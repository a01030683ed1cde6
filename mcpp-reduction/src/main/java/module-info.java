import org.jspecify.annotations.NullMarked;

/** Turns a street problem into a GTSP, and any GTSP solver into a route solver. */
@NullMarked
@SuppressWarnings("module") // The friend is built later.
module org.mcpp.reduction {
    requires transitive org.mcpp.api;
    requires org.mcpp.graph;

    exports org.mcpp.reduction;
    exports org.mcpp.reduction.tsplib to
            org.mcpp.engine;

    provides org.mcpp.api.InstanceWriter with
            org.mcpp.reduction.tsplib.GtsplibWriter,
            org.mcpp.reduction.tsplib.AtspWriter;
}
