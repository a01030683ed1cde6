/** The heuristics export no class, so they are found as services. */
module com.example.reduction {
    requires org.mcpp.reduction;

    uses org.mcpp.api.GtspSolver;
}
