import org.jspecify.annotations.NullMarked;

/** A local search for the asymmetric GTSP. */
@NullMarked
module org.mcpp.heuristics.search {
    requires org.mcpp.api;
    requires org.mcpp.graph;
    requires org.mcpp.heuristics.nn;

    provides org.mcpp.api.GtspSolver with
            org.mcpp.heuristics.search.Popmusic;
}
