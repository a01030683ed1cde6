package org.mcpp.planner;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;

/** The jobs of a run, and the limits on how many are kept and how many work at once. */
final class Jobs implements AutoCloseable {
    static final int MOST_KEPT = 8;
    static final int MOST_AT_WORK = 2;

    /** Long enough for the work of a page that was just closed or reloaded to end. */
    private static final long PATIENCE_SECONDS = 2;

    /** Work on a job. */
    interface Action {
        void run() throws IOException, InterruptedException;
    }

    /** Only this user may look inside. */
    private final Path root = Files.createTempDirectory("mcpp-planner-");
    /** The one used longest ago comes first. */
    private final Map<String, Job> jobs = new LinkedHashMap<>(MOST_KEPT, 1, true);

    private final Semaphore workers = new Semaphore(MOST_AT_WORK);
    private long count;

    Jobs() throws IOException {}

    synchronized Job create() throws IOException {
        if (jobs.size() >= MOST_KEPT) {
            Job oldest = jobs.values().stream()
                    .filter(job -> job.turn.tryAcquire())
                    .findFirst()
                    .orElseThrow(() -> new HttpRefusal(429, "all jobs are busy; try again in a moment"));
            jobs.remove(oldest.id);
            JobFiles.remove(oldest.files.folder());
        }
        String id = Long.toString(++count);
        Job job = new Job(id, new JobFiles(Files.createDirectories(root.resolve(id)), JobFiles.MAX_BYTES));
        jobs.put(id, job);
        return job;
    }

    synchronized Job find(String id) {
        Job job = jobs.get(id);
        if (job == null) {
            throw new HttpRefusal(
                    404,
                    "the planner keeps the last %s jobs, and this one is gone. Open it again".formatted(MOST_KEPT));
        }
        return job;
    }

    /** Does light work on a job, in its turn. */
    void visit(Job job, Action action) throws IOException, InterruptedException {
        hold(job.turn, 409, "this job is still at work; stop it first", action);
    }

    /** Does work that takes much time or memory. */
    void work(Job job, Action action) throws IOException, InterruptedException {
        String full = "%s other jobs are at work; stop one, or wait for it".formatted(MOST_AT_WORK);
        visit(job, () -> {
            job.isStopped = false;
            hold(workers, 429, full, action);
        });
    }

    private static void hold(Semaphore places, int status, String refusal, Action action)
            throws IOException, InterruptedException {
        if (!places.tryAcquire(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
            throw new HttpRefusal(status, refusal);
        }
        try {
            action.run();
        } finally {
            places.release();
        }
    }

    @Override
    public synchronized void close() {
        jobs.values().forEach(job -> job.isStopped = true);
        jobs.clear();
        JobFiles.remove(root);
    }
}
