package org.mcpp.engine;

import java.util.function.Supplier;
import org.mcpp.api.InputException;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.Plugin;
import org.mcpp.api.SolverUnavailableException;

/** A provider and where it came from. Calls go through {@link #call}, so that its faults are put down to it. */
record Installed<T extends Plugin>(T plugin, PluginInfo info) {
    String id() {
        return info.id();
    }

    /** Returns the same entry for an adapter of the provider. */
    <U extends Plugin> Installed<U> as(U adapter) {
        return new Installed<>(adapter, info);
    }

    <R> R call(Supplier<R> action) {
        try {
            R result = action.get();
            if (result == null) {
                throw new IllegalStateException("it returned null");
            }
            return result;
        } catch (InputException | NoRouteException | PluginException | SolverUnavailableException e) {
            throw e;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            throw fault(e);
        }
    }

    PluginException fault(Throwable cause) {
        return new PluginException(this + " failed: " + explain(cause), cause);
    }

    /** Returns a fault's message, with its type unless the message was written to stand alone. */
    static String explain(Throwable fault) {
        boolean plain = fault.getClass() == IllegalArgumentException.class
                || fault.getClass() == IllegalStateException.class
                || fault instanceof SolverUnavailableException;
        return plain && fault.getMessage() != null ? fault.getMessage() : fault.toString();
    }

    @Override
    public String toString() {
        return "the %s '%s' from %s".formatted(info.kind(), info.id(), info.origin());
    }
}
