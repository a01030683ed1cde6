/** Stands for the engine with every reader, writer and solver. Those are found as services, so none is named here. */
module org.mcpp.all {
    requires transitive org.mcpp.engine;
}
