package org.mcpp.engine;

import org.jspecify.annotations.Nullable;

/** A solver, reader or writer broke its contract. The message names it and its jar. */
public final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1;

    PluginException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
