import org.jspecify.annotations.NullMarked;

/** Routes and lower bounds under turn rules. */
@NullMarked
module org.mcpp.solver.turns {
    requires org.mcpp.api;
    requires org.mcpp.postman;

    provides org.mcpp.api.RouteSolver with
            org.mcpp.solver.turns.TurnsSolver;
}
