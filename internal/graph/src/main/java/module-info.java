import org.jspecify.annotations.NullMarked;

/** Graph algorithms for the project's own modules. It promises nothing to anyone else, so it exports to them alone. */
@NullMarked
@SuppressWarnings("module") // The friends are built later.
module org.mcpp.graph {
    requires transitive org.mcpp.model;
    requires org.mcpp.api;

    exports org.mcpp.graph to
            org.mcpp.bench,
            org.mcpp.engine,
            org.mcpp.fleet,
            org.mcpp.io,
            org.mcpp.io.geo,
            org.mcpp.heuristics.search,
            org.mcpp.postman,
            org.mcpp.reduction,
            org.mcpp.solver.exact,
            org.mcpp.solver.flow,
            org.mcpp.solver.turns;
    exports org.mcpp.graph.moves to
            org.mcpp.engine,
            org.mcpp.fleet,
            org.mcpp.postman,
            org.mcpp.reduction,
            org.mcpp.solver.exact,
            org.mcpp.solver.flow,
            org.mcpp.solver.turns;
    exports org.mcpp.graph.trips to
            org.mcpp.fleet,
            org.mcpp.solver.exact;
    exports org.mcpp.search to
            org.mcpp.fleet,
            org.mcpp.heuristics.loneliness,
            org.mcpp.heuristics.nn,
            org.mcpp.heuristics.search,
            org.mcpp.postman,
            org.mcpp.solver.exact,
            org.mcpp.solver.turns;
}
