import org.jspecify.annotations.NullMarked;

/**
 * The loneliness heuristics of Gordenko, "Some approaches to solving the NP-hard Mixed Chinese Postman Problem",
 * CEUR Workshop Proceedings 1989.
 */
@NullMarked
module org.mcpp.heuristics.loneliness {
    requires org.mcpp.api;
    requires org.mcpp.graph;
    requires org.mcpp.heuristics.nn;

    provides org.mcpp.api.GtspSolver with
            org.mcpp.heuristics.loneliness.LonelyNearestNeighbour,
            org.mcpp.heuristics.loneliness.DoubleEndedLonelyNearestNeighbour;
}
