package org.mcpp.api;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/**
 * The time, threads and random seed of one run. A budget derived from another is spent no later than its parent. Safe
 * to share between threads.
 */
public final class Budget {
    private static final long NO_LIMIT = Long.MAX_VALUE;
    private static final Duration LONGEST_LIMIT = Duration.ofDays(36_500);

    private final long startNanos;
    private final long limitNanos;
    private final int threads;
    private final long seed;
    private final BooleanSupplier cancelled;

    private Budget(long startNanos, long limitNanos, int threads, long seed, BooleanSupplier cancelled) {
        this.startNanos = startNanos;
        this.limitNanos = limitNanos;
        this.threads = threads;
        this.seed = seed;
        this.cancelled = cancelled;
    }

    /** Returns a budget with no time limit, all cores and a fixed seed. */
    public static Budget unlimited() {
        return new Budget(System.nanoTime(), NO_LIMIT, Runtime.getRuntime().availableProcessors(), 1, () -> false);
    }

    /** Returns a budget that is also spent after this much time from now. */
    public Budget withTimeLimit(Duration limit) {
        long nanos = (limit.compareTo(LONGEST_LIMIT) > 0 ? LONGEST_LIMIT : limit).toNanos();
        return new Budget(startNanos, Math.min(limitNanos, elapsedNanos() + nanos), threads, seed, cancelled);
    }

    /** Returns a budget that is also spent while a condition holds. It is asked often, from any thread. */
    public Budget stoppingWhen(BooleanSupplier condition) {
        return new Budget(
                startNanos, limitNanos, threads, seed, () -> cancelled.getAsBoolean() || condition.getAsBoolean());
    }

    /** Returns a budget with another number of threads, at least one. */
    public Budget withThreads(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A run needs at least one thread, not " + count);
        }
        return new Budget(startNanos, limitNanos, count, seed, cancelled);
    }

    /** Returns a budget with another seed. */
    public Budget withSeed(long newSeed) {
        return new Budget(startNanos, limitNanos, threads, newSeed, cancelled);
    }

    /** Tells whether the solver should stop. Cheap enough to ask every few microseconds. */
    public boolean isSpent() {
        return elapsedNanos() >= limitNanos || cancelled.getAsBoolean();
    }

    /** Returns the time until the limit, if there is one. The budget may be spent sooner. */
    public Optional<Duration> timeLeft() {
        return limitNanos == NO_LIMIT
                ? Optional.empty()
                : Optional.of(Duration.ofNanos(Math.max(0, limitNanos - elapsedNanos())));
    }

    /** Returns how many threads may be busy at once, the calling one included. */
    public int threads() {
        return threads;
    }

    /** Returns the seed for all random choices. */
    public long seed() {
        return seed;
    }

    private long elapsedNanos() {
        return System.nanoTime() - startNanos;
    }
}
