package org.mcpp.planner;

/** A request is not served. The message is for the user. */
final class HttpRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    HttpRefusal(int status, String message) {
        super(message);
        this.status = status;
    }
}
