import org.jspecify.annotations.NullMarked;

/** The {@code flow} solver. */
@NullMarked
module org.mcpp.solver.flow {
    requires org.mcpp.api;
    requires org.mcpp.postman;

    provides org.mcpp.api.RouteSolver with
            org.mcpp.solver.flow.FlowSolver;
}
