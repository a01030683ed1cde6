/** Readers, writers and solvers are found as services, so only the engine is named. */
module com.example.library {
    requires org.mcpp.engine;
}
