package org.mcpp.api;

import java.io.IOException;
import java.util.Optional;
import java.util.Set;
import org.mcpp.model.Instance;
import org.mcpp.model.Plan;
import org.mcpp.model.Problem;
import org.mcpp.model.TourPlan;

/** Writes plans in one format, which the user chooses by the extension of the output file. */
public interface PlanWriter extends Plugin {
    /** Returns the extensions of this format, in lower case and without the dot. */
    Set<String> extensions();

    /** Returns the names of the {@link Options} that this writer heeds. */
    default Set<String> options() {
        return Set.of();
    }

    /**
     * Says why a plan of an instance could not be written, as for lack of coordinates. It is asked before solving. By
     * default every street problem is accepted, and no GTSP.
     */
    default Optional<String> refusal(Instance instance, Options options) {
        return instance instanceof Problem ? Optional.empty() : Optional.of("this format cannot hold a GTSP tour");
    }

    /** Writes the plan of a street problem. */
    void write(Plan plan, WriteRequest request) throws IOException;

    /** Writes the plan of a GTSP. It is called only if {@link #refusal} accepted the instance. */
    default void writeTour(TourPlan plan, WriteRequest request) throws IOException {
        throw new UnsupportedOperationException(id() + " cannot write a GTSP tour");
    }
}
