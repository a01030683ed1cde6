package org.mcpp.engine;

/** Describes one installed solver, reader or writer. Immutable. */
public final class PluginInfo {
    private final String kind;
    private final String id;
    private final String description;
    private final String origin;

    PluginInfo(String kind, String id, String description, String origin) {
        this.kind = kind;
        this.id = id;
        this.description = description;
        this.origin = origin;
    }

    /**
     * Returns what it is: {@code solver}, {@code prover}, {@code reader}, {@code overlay}, {@code writer},
     * {@code converter} or {@code plan reader}. Later versions may add kinds.
     */
    public String kind() {
        return kind;
    }

    /** Returns its id, which is unique within its kind. */
    public String id() {
        return id;
    }

    /** Returns its one-line description. */
    public String description() {
        return description;
    }

    /** Returns the module that it came from, or the jar, or both. */
    public String origin() {
        return origin;
    }
}
