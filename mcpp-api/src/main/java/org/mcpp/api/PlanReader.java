package org.mcpp.api;

import java.io.IOException;
import java.util.List;
import org.mcpp.model.Gtsp;
import org.mcpp.model.Problem;

/** Reads a stored plan back, to check it against its input. Each is tried in turn, until one accepts the file. */
public interface PlanReader extends Plugin {
    /**
     * Reads the plan of a street problem. It judges whether the file agrees with the problem in its ids, ends, costs
     * and totals; whether the routes are legal is left to the checker.
     *
     * @throws InputException if the file is no plan
     * @throws IOException if it cannot be read
     */
    StoredPlan read(Problem problem, ReadRequest request) throws IOException;

    /**
     * Reads the plan of a GTSP, and returns one sentence for each fault in it. By default it refuses the file.
     *
     * @throws InputException if the file is no plan
     * @throws IOException if it cannot be read
     */
    default List<String> checkTour(Gtsp gtsp, ReadRequest request) throws IOException {
        throw request.error("the plan reader '%s' cannot read a GTSP tour".formatted(id()));
    }
}
