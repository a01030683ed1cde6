package org.mcpp.engine;

import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.mcpp.api.InputException;
import org.mcpp.api.NoRouteException;
import org.mcpp.api.Plugin;
import org.mcpp.api.SolverUnavailableException;

/**
 * A provider and where it came from. Calls go through {@link #call} or {@link #ask}, so that its faults are put down to
 * it. A third party's provider is one that does not ship with mcpp.
 */
record Installed<T extends Plugin>(T plugin, PluginInfo info, boolean isThirdParty) {
    static boolean isThirdParty(Class<?> provider) {
        return !provider.getName().startsWith("org.mcpp.");
    }

    String id() {
        return info.id();
    }

    /** Returns the same entry for an adapter of the provider. */
    <U extends Plugin> Installed<U> as(U adapter) {
        return new Installed<>(adapter, info, isThirdParty);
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
        } catch (Error e) {
            if (isThirdParty) {
                throw fault(e);
            }
            throw e;
        }
    }

    /** Calls a method that has no work to do, such as {@code rank}. A third party that dawdles is at fault. */
    <R> R ask(Supplier<R> question) {
        if (!isThirdParty) {
            return call(question);
        }
        try {
            return new Patience<>(() -> call(question)).await();
        } catch (ExecutionException e) {
            throw e.getCause() instanceof PluginException known
                    ? known
                    : fault(Objects.requireNonNullElse(e.getCause(), e));
        }
    }

    /** A provider may define these as it likes, and even throw. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Installed<?> installed && info.equals(installed.info);
    }

    @Override
    public int hashCode() {
        return info.hashCode();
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
