package org.mcpp.solver.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.postman.ClosedForm;
import org.mcpp.postman.Postman;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.RouteForm;
import org.mcpp.postman.turns.RouteRepair;
import org.mcpp.postman.turns.TurnForm;

/**
 * The threads of one solve. One runs {@link BranchAndCut}, and each further one a {@link NeighbourhoodSearch}; a single
 * thread does both in turns. The calling thread only passes results on and interrupts the native code when time is up.
 */
final class ExactRun {
    private static final long POLL_MILLIS = 5;
    /** Checking a route takes time on a large network, so wait this many times as long before the next. */
    private static final int REPORT_PAUSE = 20;

    /** Beyond this many links the first LP would take many seconds, so tiles go first. */
    private static final int LINKS_FOR_TILES = 15_000;

    private final RouteRequest request;
    private final @Nullable RouteRepair repair;
    private final RouteForm form;
    private final PostmanGraph streets;
    private final PrimalDualBounds bounds = new PrimalDualBounds(Long.MAX_VALUE);
    private final List<NeighbourhoodSearch> improvers = new ArrayList<>();
    private volatile @Nullable BranchAndCut search;
    private volatile boolean ended;
    private long reportedCost = Long.MAX_VALUE;
    private long nextReport = System.nanoTime();

    /** Prepares a run. Under turn rules it needs a repair, and a first route in the request. */
    ExactRun(RouteRequest request, @Nullable RouteRepair repair) {
        this.request = request;
        this.repair = repair;
        form = repair == null ? new ClosedForm(request.problem()) : new TurnForm(repair);
        streets = form.problem().streets();
    }

    private Rounder newRounder(Postman postman, long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        return repair != null && form instanceof TurnForm turnForm
                ? new TurnRounder(turnForm, repair.fork(), postman, bounds, random, this::shouldStop)
                : new PassRounder(streets, postman, bounds, random, this::shouldStop);
    }

    private boolean shouldStop() {
        return ended || bounds.isSolved();
    }

    void run() {
        Budget budget = request.budget();
        Postman postman = new Postman(streets, budget.seed());
        if (form instanceof TurnForm turnForm) {
            int[] first = turnForm.solutionOf(
                    request.best().orElseThrow().routes().get(0).arcs());
            bounds.offer(first, form.problem().costOf(first));
        } else {
            postman.construct(budget::isSpent);
            bounds.offer(postman);
        }
        report();
        if (bounds.isSolved() || budget.isSpent()) {
            return;
        }
        for (int i = 0; i < Math.max(1, budget.threads() - 1); i++) {
            long seed = budget.seed() + i;
            Rounder rounder = newRounder(postman.fork(), seed);
            improvers.add(new NeighbourhoodSearch(form.problem(), rounder, bounds, seed, this::shouldStop));
        }
        Runnable inTurns = budget.threads() == 1 ? new TimeShare(improvers.get(0)) : () -> {};
        supervise(() -> prove(postman, inTurns));
        report();
    }

    private void prove(Postman postman, Runnable inTurns) {
        if (streets.linkCount() > LINKS_FOR_TILES) {
            new Tiling(streets, postman, bounds, this::shouldStop).run(inTurns);
        }
        if (!shouldStop()) {
            try (BranchAndCut whole = new BranchAndCut(form.problem(), postman, bounds, this::shouldStop, inTurns)) {
                search = whole;
                whole.run(Long.MAX_VALUE);
            }
        }
    }

    private void supervise(Runnable proving) {
        boolean alone = request.budget().threads() == 1;
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        List<Thread> threads = new ArrayList<>();
        threads.add(start(proving, failure));
        for (NeighbourhoodSearch improver : alone ? List.<NeighbourhoodSearch>of() : improvers) {
            threads.add(start(
                    () -> {
                        while (!shouldStop()) {
                            improver.step();
                        }
                    },
                    failure));
        }
        boolean interrupted = false;
        try {
            while (!shouldStop() && !request.budget().isSpent()) {
                threads.get(0).join(POLL_MILLIS);
                if (System.nanoTime() - nextReport >= 0) {
                    report();
                }
            }
            // A caller that is out of time may not wait for the threads to end.
            report();
        } catch (InterruptedException e) {
            interrupted = true;
        } finally {
            ended = true;

            for (Thread thread : threads) {
                while (thread.isAlive()) {
                    Optional.ofNullable(search).ifPresent(BranchAndCut::interrupt);
                    improvers.forEach(NeighbourhoodSearch::interrupt);
                    interrupted |= awaitBriefly(thread);
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        Throwable thrown = failure.get();
        if (thrown instanceof Error error) {
            throw error;
        } else if (thrown != null) {
            throw new IllegalStateException("The search failed: " + thrown, thrown);
        }
    }

    private static boolean awaitBriefly(Thread thread) {
        try {
            thread.join(POLL_MILLIS);
            return false;
        } catch (InterruptedException e) {
            return true;
        }
    }

    private Thread start(Runnable work, AtomicReference<@Nullable Throwable> failure) {
        Thread thread = new Thread(
                () -> {
                    work.run();
                    ended = true;
                },
                "mcpp-exact");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((source, thrown) -> {
            failure.compareAndSet(null, thrown);
            ended = true;
        });
        thread.start();
        return thread;
    }

    private void report() {
        long start = System.nanoTime();
        request.best().ifPresent(known -> bounds.lowerCutoff(known.cost() - form.fixedCost()));
        long cost = bounds.bestCost();
        if (cost < reportedCost && cost <= bounds.cutoff()) {
            reportedCost = cost;
            request.offer(List.of(form.route(bounds.best())));
        }
        request.offerBound(form.fixedCost() + bounds.bound());
        nextReport = start + REPORT_PAUSE * (System.nanoTime() - start);
    }

    /** Gives an improver a third of a single thread. */
    private final class TimeShare implements Runnable {
        private final NeighbourhoodSearch improver;
        private final long start = System.nanoTime();
        private long spent;

        TimeShare(NeighbourhoodSearch improver) {
            this.improver = improver;
        }

        @Override
        public void run() {
            for (long now = System.nanoTime(); 3 * spent < now - start && !shouldStop(); now = System.nanoTime()) {
                improver.step();
                spent += System.nanoTime() - now;
            }
        }
    }
}
