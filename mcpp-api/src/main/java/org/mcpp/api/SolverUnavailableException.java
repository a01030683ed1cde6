package org.mcpp.api;

/** A solver cannot run on this machine, as when its native code does not load. {@code auto} goes on without it. */
public final class SolverUnavailableException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes an exception whose message tells the user what is missing and what is lost by that. */
    public SolverUnavailableException(String message) {
        super(message);
    }

    /** Makes an exception with such a message and the fault behind it. */
    public SolverUnavailableException(String message, Throwable cause) {
        super(message, cause);
    }
}
