package org.mcpp.planner;

import java.io.IOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Long work that reports as it goes, in the reply to the request that began it. So it ends when its page is closed. */
interface LiveWork {
    long REPORT_MILLIS = 250;

    /** Does the work on a thread of its own, and returns the last message. It heeds {@link Job#isStopped}. */
    JsonMessage run() throws IOException;

    /** Says how far the work has come. */
    JsonMessage news();

    /** Runs some work to its end, and throws what it threw. */
    static void stream(LiveWork work, Job job, HttpCall call) throws IOException, InterruptedException {
        FutureTask<JsonMessage> task = new FutureTask<>(work::run);
        Thread worker = new Thread(task, "mcpp-job-" + job.id);
        worker.setDaemon(true);
        worker.start();
        try {
            while (true) {
                try {
                    call.send(task.get(REPORT_MILLIS, TimeUnit.MILLISECONDS));
                    return;
                } catch (TimeoutException stillRunning) {
                    call.send(work.news());
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e.getCause());
        } finally {
            job.isStopped = true;
            worker.join();
        }
    }
}
