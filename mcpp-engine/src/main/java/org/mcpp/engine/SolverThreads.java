package org.mcpp.engine;

import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Budget;
import org.mcpp.api.InputException;
import org.mcpp.api.NoRouteException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Solvers at work, each on a thread of its own, so that one which overruns can be left behind. Used from one thread.
 * Interrupting that thread stops the solvers as the time limit would.
 */
final class SolverThreads implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(SolverThreads.class);
    private static final long POLL_MILLIS = 10;
    /** How long a solver has to hand in its last result. */
    private static final long GRACE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Budget budget;
    private final BooleanSupplier hasAnswer;
    private final BlockingQueue<Finish> finishes = new LinkedBlockingQueue<>();
    private final Set<Installed<?>> working = new LinkedHashSet<>();
    private volatile boolean stopped;
    private boolean interrupted;
    private boolean overdue;
    private long overdueSince;

    /** How a solver ended, and the threads that it frees. */
    record Finish(
            Installed<?> solver, int threads, @Nullable Throwable fault) {
        /** Returns the fault as what a caller should throw. */
        Optional<RuntimeException> failure() {
            if (fault instanceof OutOfMemoryError full && !solver.isThirdParty()) {
                throw full;
            }
            if (fault instanceof NoRouteException
                    || fault instanceof InputException
                    || fault instanceof PluginException) {
                return Optional.of((RuntimeException) fault);
            }
            return Optional.ofNullable(fault).map(solver::fault);
        }
    }

    SolverThreads(Budget budget, BooleanSupplier hasAnswer) {
        this.budget = budget.stoppingWhen(() -> stopped);
        this.hasAnswer = hasAnswer;
    }

    /** Returns the budget that the solvers' own must derive from. */
    Budget budget() {
        return budget;
    }

    void start(Installed<?> solver, int threads, Runnable work) {
        LOG.debug("Starting {} on {} threads", solver, threads);
        Thread thread = new Thread(
                () -> {
                    work.run();
                    finishes.add(new Finish(solver, threads, null));
                },
                "mcpp-" + solver.id());
        thread.setUncaughtExceptionHandler((dying, fault) -> finishes.add(new Finish(solver, threads, fault)));
        thread.setDaemon(true);
        thread.start();
        working.add(solver);
    }

    /** Waits for a solver to end. Returns nothing if none is at work, or if they overrun and an answer exists. */
    Optional<Finish> next() {
        while (!working.isEmpty() && !isOverrun()) {
            try {
                Finish finish = finishes.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
                if (finish != null) {
                    working.remove(finish.solver());
                    LOG.debug("Finished {}", finish.solver(), finish.fault());
                    return Optional.of(finish);
                }
            } catch (InterruptedException e) {
                interrupted = true;
                stopped = true;
            }
        }
        return Optional.empty();
    }

    /** Waits for the one solver at work, and throws its fault if it has one. */
    void awaitSuccess() {
        Optional<RuntimeException> failure = next().flatMap(Finish::failure);
        if (failure.isPresent()) {
            throw failure.get();
        }
    }

    /** Tells whether one of mcpp's own solvers is at work. */
    boolean isOursAtWork() {
        return working.stream().anyMatch(solver -> !solver.isThirdParty());
    }

    /** Reports each third party that is still at work after {@link #next} has returned nothing. */
    void blameOverrun(BiConsumer<Installed<?>, Throwable> blame) {
        working.stream()
                .filter(Installed::isThirdParty)
                .forEach(solver ->
                        blame.accept(solver, new IllegalStateException("it did not stop when its time was up")));
    }

    private boolean isOverrun() {
        if (!overdue && budget.isSpent() && hasAnswer.getAsBoolean()) {
            overdue = true;
            overdueSince = System.nanoTime();
        }
        return overdue && System.nanoTime() - overdueSince > GRACE_NANOS;
    }

    @Override
    public void close() {
        stopped = true;
        working.forEach(solver -> LOG.debug("Not waiting for {}, which overran", solver));
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
