package org.mcpp.api;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.mcpp.model.Instance;
import org.mcpp.model.Problem;

/** Writes instances in one format, for {@code convert} and {@code generate}. The user chooses it by the extension. */
public interface InstanceWriter extends Plugin {
    /** Returns the extensions of this format, in lower case and without the dot. */
    Set<String> extensions();

    /** Returns the names of the {@link Options} that this writer heeds. */
    default Set<String> options() {
        return Set.of();
    }

    /** Says why an instance could not be written, as for its size. By default it must be a street problem. */
    default Optional<String> refusal(Instance instance, Options options) {
        return instance instanceof Problem ? Optional.empty() : Optional.of("this format cannot hold a GTSP");
    }

    /**
     * Tells whether the file poses the task itself, for another solver, and does not just list the network. Such a
     * writer is given the problem without its unreachable work, as a {@link RouteSolver} is.
     */
    default boolean needsSolvableProblem() {
        return false;
    }

    /** Writes an instance that {@link #refusal} accepted. */
    void write(Instance instance, WriteRequest request) throws IOException;
}
