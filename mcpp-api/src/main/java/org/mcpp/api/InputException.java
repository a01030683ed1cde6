package org.mcpp.api;

/** The user's input or settings are bad. The message names the place, the cause and, where it can, a way out. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Makes an exception with a message for the user. */
    public InputException(String message) {
        super(message);
    }

    /** Makes an exception with a message for the user and the fault behind it. */
    public InputException(String message, Throwable cause) {
        super(message, cause);
    }
}
