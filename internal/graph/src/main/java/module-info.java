import org.jspecify.annotations.NullMarked;

/** Graph algorithms for the project's own modules. It promises nothing to anyone else, so it exports to them alone. */
@NullMarked
@SuppressWarnings("module") // The friends are built later.
module org.mcpp.graph {
    requires transitive org.mcpp.model;

    exports org.mcpp.graph to
            org.mcpp.bench,
            org.mcpp.engine,
            org.mcpp.fleet,
            org.mcpp.io.geo,
            org.mcpp.heuristics.search,
            org.mcpp.postman,
            org.mcpp.reduction,
            org.mcpp.solver.exact,
            org.mcpp.solver.flow,
            org.mcpp.solver.turns;
}
