package org.mcpp.api;

import java.io.IOException;
import java.util.List;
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

    /**
     * Tells whether the option's values form one collection. Then a value may also be a folder, and all of them come
     * in one call of {@link #applyAll}.
     */
    default boolean readsCollections() {
        return false;
    }

    /**
     * Returns the problem as the requests' files change it together. By default each is applied in turn.
     *
     * @param requests at least one
     * @throws InputException if a file's content is bad or does not fit the problem
     * @throws IOException if one cannot be read
     */
    default Problem applyAll(Problem problem, List<ReadRequest> requests) throws IOException {
        Problem changed = problem;
        for (ReadRequest request : requests) {
            changed = apply(changed, request);
        }
        return changed;
    }
}
