import org.jspecify.annotations.NullMarked;

/** Flows, matchings and rounding for the project's own solvers. It exports to them alone. */
@NullMarked
@SuppressWarnings("module") // The friends are built later.
module org.mcpp.postman {
    requires transitive org.mcpp.graph;
    requires org.mcpp.api;

    exports org.mcpp.postman to
            org.mcpp.solver.exact,
            org.mcpp.solver.flow,
            org.mcpp.solver.turns;
    exports org.mcpp.postman.gradient to
            org.mcpp.solver.exact;
    exports org.mcpp.postman.turns to
            org.mcpp.solver.exact,
            org.mcpp.solver.flow,
            org.mcpp.solver.turns;
}
