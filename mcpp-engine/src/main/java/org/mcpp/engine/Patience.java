package org.mcpp.engine;

import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A third party's code that should answer at once, on a thread that can be left behind if it does not. */
final class Patience<R> {
    private static final String PROPERTY = "mcpp.plugin.patience";
    private static final long DEFAULT_MILLIS = 1500;

    private final long millis = Long.getLong(PROPERTY, DEFAULT_MILLIS);
    private final long startNanos = System.nanoTime();
    private final Future<R> answer;

    /** Starts the call. */
    Patience(Callable<R> call) {
        FutureTask<R> task = new FutureTask<>(call);
        Thread thread = new Thread(task, "mcpp-plugin");
        thread.setDaemon(true);
        thread.start();
        answer = task;
    }

    /**
     * Waits for what is left of the time. An interrupt is kept for the caller, and does not end so short a wait.
     *
     * @throws ExecutionException with the call's fault, or its lateness, as the cause
     */
    R await() throws ExecutionException {
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    long left = TimeUnit.MILLISECONDS.toNanos(millis) - (System.nanoTime() - startNanos);
                    return answer.get(left, TimeUnit.NANOSECONDS);
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } catch (TimeoutException e) {
            answer.cancel(true);
            throw new ExecutionException(
                    new IllegalStateException("it gave no answer in %s ms. To wait longer, set MCPP_OPTS=-D%s=10000"
                            .formatted(millis, PROPERTY)));
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
