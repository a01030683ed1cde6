package org.mcpp.api;

/** No route does all that the problem asks, or none was found. The message says which, and what is in the way. */
public final class NoRouteException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes an exception with a message for the user. */
    public NoRouteException(String message) {
        super(message);
    }
}
