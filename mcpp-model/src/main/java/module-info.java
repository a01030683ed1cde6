import org.jspecify.annotations.NullMarked;

/** Networks, problems, plans and the plan checker. */
@NullMarked
module org.mcpp.model {
    requires static transitive org.jspecify;

    exports org.mcpp.model;
    exports org.mcpp.model.vehicles;
}
