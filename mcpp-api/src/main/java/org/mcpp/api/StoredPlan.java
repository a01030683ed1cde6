package org.mcpp.api;

import java.util.List;
import org.mcpp.model.Route;
import org.mcpp.model.Uncovered;

/** A plan as a file gives it, not yet checked. Immutable. */
public final class StoredPlan {
    private final List<Route> routes;
    private final List<Uncovered> uncovered;
    private final List<String> faults;

    private StoredPlan(List<Route> routes, List<Uncovered> uncovered, List<String> faults) {
        this.routes = List.copyOf(routes);
        this.uncovered = List.copyOf(uncovered);
        this.faults = List.copyOf(faults);
    }

    /** Returns a stored plan. */
    public static StoredPlan of(List<Route> routes, List<Uncovered> uncovered, List<String> faults) {
        return new StoredPlan(routes, uncovered, faults);
    }

    /** Returns the routes. */
    public List<Route> routes() {
        return routes;
    }

    /** Returns what the file says it leaves out. */
    public List<Uncovered> uncovered() {
        return uncovered;
    }

    /** Returns one sentence for each place where the file disagrees with the problem or with itself. */
    public List<String> faults() {
        return faults;
    }
}
