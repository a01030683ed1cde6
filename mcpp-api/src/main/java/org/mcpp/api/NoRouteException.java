package org.mcpp.api;

import java.util.List;
import org.mcpp.model.Uncovered;

/** No route does all that the problem asks, or none was found. The message says which, and what is in the way. */
public final class NoRouteException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<Uncovered> unreachable;

    /** Makes an exception with a message for the user. */
    public NoRouteException(String message) {
        this(message, List.of());
    }

    /** Makes an exception that also lists work which no route can reach, so that a caller may leave it out. */
    public NoRouteException(String message, List<Uncovered> unreachable) {
        super(message);
        this.unreachable = List.copyOf(unreachable);
    }

    /** Returns the required links and junctions that no route can reach; none if the cause is another. */
    public List<Uncovered> unreachable() {
        return unreachable == null ? List.of() : unreachable;
    }
}
