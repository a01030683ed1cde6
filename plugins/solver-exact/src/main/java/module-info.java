import org.jspecify.annotations.NullMarked;

/** The {@code exact} solver. */
@NullMarked
module org.mcpp.solver.exact {
    requires com.sun.jna;
    requires org.mcpp.api;
    requires org.mcpp.postman;

    // JNA calls back into this package.
    opens org.mcpp.solver.exact.lp to
            com.sun.jna;

    provides org.mcpp.api.BoundProver with
            org.mcpp.solver.exact.capacity.CapacityBound;
    provides org.mcpp.api.RouteSolver with
            org.mcpp.solver.exact.ExactSolver;
}
