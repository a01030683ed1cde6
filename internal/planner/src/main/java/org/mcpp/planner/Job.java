package org.mcpp.planner;

import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.mcpp.engine.Result;

/** What the server keeps for one job: its files and its last plan. The page holds the rest. */
final class Job {
    final String id;
    final JobFiles files;
    /** A job does one thing at a time. */
    final Semaphore turn = new Semaphore(1);

    volatile boolean isStopped;
    volatile @Nullable Outcome outcome;

    /** A checked plan, with what was asked for and the message that shows it. */
    record Outcome(JobSpec spec, Result result, JsonMessage message) {}

    Job(String id, JobFiles files) {
        this.id = id;
        this.files = files;
    }

    Outcome planned() {
        Outcome last = outcome;
        if (last == null) {
            throw new HttpRefusal(409, "this job has no routes yet");
        }
        return last;
    }
}
