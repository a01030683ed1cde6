import org.jspecify.annotations.NullMarked;

/** Turns a street problem into a GTSP, and any GTSP solver into a route solver. */
@NullMarked
module org.mcpp.reduction {
    requires transitive org.mcpp.api;
    requires org.mcpp.graph;

    exports org.mcpp.reduction;

    provides org.mcpp.api.InstanceWriter with
            org.mcpp.reduction.tsplib.GtsplibWriter,
            org.mcpp.reduction.tsplib.AtspWriter;
}
