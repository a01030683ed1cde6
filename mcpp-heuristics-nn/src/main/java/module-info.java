import org.jspecify.annotations.NullMarked;

/**
 * The greedy heuristics of Gordenko, "Some approaches to solving the NP-hard Mixed Chinese Postman Problem",
 * CEUR Workshop Proceedings 1989.
 */
@NullMarked
@SuppressWarnings("module") // The friends are built later.
module org.mcpp.heuristics.nn {
    requires transitive org.mcpp.api;
    requires org.mcpp.graph;

    exports org.mcpp.heuristics.nn.greedy to
            org.mcpp.heuristics.loneliness,
            org.mcpp.heuristics.search;

    provides org.mcpp.api.GtspSolver with
            org.mcpp.heuristics.nn.NearestNeighbour,
            org.mcpp.heuristics.nn.RepeatedNearestNeighbour,
            org.mcpp.heuristics.nn.ImprovedNearestNeighbour,
            org.mcpp.heuristics.nn.RepeatedImprovedNearestNeighbour,
            org.mcpp.heuristics.nn.DoubleEndedNearestNeighbour;
}
