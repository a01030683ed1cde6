import org.jspecify.annotations.NullMarked;

/** The {@code fleet} solver: several routes, routes of limited length, priorities and time windows. */
@NullMarked
module org.mcpp.fleet {
    requires org.mcpp.api;
    requires org.mcpp.graph;

    provides org.mcpp.api.RouteSolver with
            org.mcpp.fleet.FleetSolver;
}
