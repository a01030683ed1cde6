package org.mcpp.bench;

import java.io.IOException;
import java.time.Duration;
import org.mcpp.api.Options;
import org.mcpp.engine.Input;

/** A way to make one measured run. */
interface Runner {
    String FAILED = "failed";
    String OVERRAN = "overran";

    /** One solve: the instance, as a file and as it was read, and the row that names its solver and seed. */
    record Job(Case source, Options options, Input input, Run row) {
        String solver() {
            return row.get(Run.Column.SOLVER);
        }

        long seed() {
            return Long.parseLong(row.get(Run.Column.SEED));
        }

        Run overran(Duration timeout) {
            return row.failed(OVERRAN, "no result after %s s; see --timeout".formatted(timeout.toMillis() / 1000.0));
        }
    }

    /** Says how runs are made, for the record. */
    String describe();

    /** Runs a job for a while without measuring it. */
    void warmUp(Job job) throws InterruptedException;

    /** Returns the job's row with its result. A solver that fails or overruns gives a row too. */
    Run run(Job job) throws IOException, InterruptedException;
}
