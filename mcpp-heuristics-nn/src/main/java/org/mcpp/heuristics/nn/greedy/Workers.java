package org.mcpp.heuristics.nn.greedy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.Stream;

/** Runs a job on several threads at once. */
public final class Workers {
    private Workers() {}

    /** Returns when every thread has ended, and passes on a fault of any of them. */
    public static void run(int threads, Runnable job) {
        CompletableFuture<?>[] runs = Stream.generate(() -> CompletableFuture.runAsync(job, Workers::start))
                .limit(threads)
                .toArray(CompletableFuture<?>[]::new);
        try {
            CompletableFuture.allOf(runs).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException fault ? fault : e;
        }
    }

    private static void start(Runnable run) {
        new Thread(run, "mcpp-heuristic").start();
    }
}
