package org.mcpp.api;

import java.io.IOException;
import java.util.Set;
import org.mcpp.model.Problem;

/**
 * Reads a file that changes a problem, such as a table of turns. It is called once for each value of the option that
 * its id names, and that value is the file.
 */
public interface OverlayReader extends Plugin {
    /** Returns the names of further {@link Options} that this reader heeds. */
    default Set<String> options() {
        return Set.of();
    }

    /** Returns this reader's place among the overlays of a run; the lowest goes first. */
    default int order() {
        return 0;
    }

    /**
     * Returns the problem as the request's file changes it.
     *
     * @throws InputException if the file's content is bad or does not fit the problem
     * @throws IOException if it cannot be read
     */
    Problem apply(Problem problem, ReadRequest request) throws IOException;
}
