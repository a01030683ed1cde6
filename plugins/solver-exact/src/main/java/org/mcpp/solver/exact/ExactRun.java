package org.mcpp.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.Budget;
import org.mcpp.api.RouteRequest;
import org.mcpp.model.Route;
import org.mcpp.model.Solution;
import org.mcpp.postman.Blocks;
import org.mcpp.postman.ClosedForm;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.turns.RouteRepair;
import org.mcpp.postman.turns.TurnForm;

/**
 * The threads of one solve. Each open {@link BlockSearch} gets a thread for its proof, the smallest first. These take
 * turns at the cores that the budget allows. Cores that are left over look for better solutions and help with a proof;
 * while there are none, each proof spares some of its own time for that. The calling thread only passes results on, and
 * interrupts the native code when time is up.
 */
final class ExactRun {
    private static final long POLL_NANOS = 5_000_000;
    private static final long TURN_NANOS = 50_000_000;
    /** Checking a route takes time on a large network, so wait this many times as long before the next. */
    private static final int REPORT_PAUSE = 20;
    /** A route that closes this share of the gap is reported at once. */
    private static final double LEAP = 0.2;

    private final RouteRequest request;
    private final Budget budget;
    private final List<BlockSearch> blocks = new ArrayList<>();
    private final long fixedCost;
    private final Function<List<int[]>, Route> routeOf;

    private final Thread caller = Thread.currentThread();
    private final Semaphore cores;
    private final Set<BlockSearch> proving = ConcurrentHashMap.newKeySet();
    private final Queue<Thread> threads = new ConcurrentLinkedQueue<>();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    private volatile boolean allStarted;
    private volatile boolean ended;
    private long reportedCost = Long.MAX_VALUE;
    private long nextReport = System.nanoTime();

    /** Prepares a run. Under turn rules it needs a repair, and a first route in the request. */
    ExactRun(RouteRequest request, @Nullable RouteRepair repair) {
        this.request = request;
        budget = request.budget();
        cores = new Semaphore(budget.threads(), true);
        if (repair == null) {
            ClosedForm form = new ClosedForm(request.problem());
            Blocks split = new Blocks(form.streets());
            fixedCost = form.fixedCost() + split.fixedCost();
            routeOf = solutions -> form.route(split.join(solutions));
            split.problems().forEach(this::addBlock);
        } else {
            TurnForm form = new TurnForm(repair);
            fixedCost = form.fixedCost();
            routeOf = solutions -> form.route(solutions.get(0));
            addWhole(form, repair);
        }
    }

    private void addBlock(PostmanGraph streets) {
        BlockSearch.Rounders rounders =
                (postman, bounds, random, stop) -> new PassRounder(streets, postman, bounds, random, stop);
        BlockSearch block = new BlockSearch(streets, rounders, budget.seed(), () -> ended);
        if (!block.isLarge() || request.best().isEmpty()) {
            block.construct(budget::isSpent);
        }
        blocks.add(block);
    }

    private void addWhole(TurnForm form, RouteRepair repair) {
        BlockSearch.Rounders rounders = (postman, bounds, random, stop) -> {
            synchronized (repair) {
                return new TurnRounder(form, repair.fork(), postman, bounds, random, stop);
            }
        };
        BlockSearch whole = new BlockSearch(form.problem(), rounders, budget.seed(), () -> ended);
        int[] first =
                form.solutionOf(request.best().orElseThrow().routes().get(0).arcs());
        whole.bounds.offer(first, form.problem().costOf(first));
        blocks.add(whole);
    }

    void run() {
        report(true);
        if (!budget.isSpent() && !blocks.stream().allMatch(block -> block.bounds.isSolved())) {
            supervise();
            report(true);
        }
    }

    private void startProofs() {
        for (BlockSearch block : blocks) {
            if (!block.bounds.isSolved() && !ended) {
                cores.acquireUninterruptibly();
                proving.add(block);
                start(() -> {
                    try {
                        block.prove(new Pause(block));
                    } finally {
                        proving.remove(block);
                        cores.release();
                        LockSupport.unpark(caller);
                    }
                });
            }
        }
        allStarted = true;
        threads.forEach(LockSupport::unpark);
    }

    /** Works on the block with the widest gap, whenever no proof wants the core. */
    private void improve(int improver) {
        while (!ended) {
            BlockSearch widest = proving.stream()
                    .max(Comparator.comparingLong(block -> block.bounds.cutoff() - block.bounds.bound()))
                    .filter(block -> !block.bounds.isSolved())
                    .orElse(null);
            if (widest != null && hasSpareCore() && cores.tryAcquire()) {
                try {
                    widest.improve(improver);
                } finally {
                    cores.release();
                }
            } else {
                LockSupport.parkNanos(POLL_NANOS);
            }
        }
    }

    private boolean hasSpareCore() {
        return allStarted && proving.size() < budget.threads();
    }

    private void supervise() {
        start(this::startProofs);
        for (int i = 1; i < budget.threads(); i++) {
            int improver = i;
            start(() -> improve(improver));
        }
        boolean interrupted = false;
        try {
            while (!ended && !budget.isSpent() && !interrupted && !isFinished()) {
                LockSupport.parkNanos(POLL_NANOS);
                interrupted = Thread.interrupted();
                report(false);
            }
            // A caller that is out of time may not wait for the threads to end.
            ended = true;
            report(true);
        } finally {
            ended = true;
            threads.forEach(LockSupport::unpark);
            for (Thread thread = threads.poll(); thread != null; thread = threads.poll()) {
                while (thread.isAlive()) {
                    blocks.forEach(BlockSearch::interrupt);
                    interrupted |= awaitBriefly(thread);
                }
            }
            blocks.forEach(BlockSearch::close);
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

    /** A block that an improver has solved must not keep a core for the rest of a long LP solve. */
    private boolean isFinished() {
        proving.stream().filter(block -> block.bounds.isSolved()).forEach(BlockSearch::interrupt);
        return allStarted && proving.stream().allMatch(block -> block.bounds.isSolved());
    }

    private static boolean awaitBriefly(Thread thread) {
        try {
            TimeUnit.NANOSECONDS.timedJoin(thread, POLL_NANOS);
            return false;
        } catch (InterruptedException e) {
            return true;
        }
    }

    private void start(Runnable work) {
        Thread thread = new Thread(work, "mcpp-exact");
        thread.setDaemon(true);
        thread.setUncaughtExceptionHandler((source, thrown) -> {
            failure.compareAndSet(null, thrown);
            ended = true;
        });
        thread.start();
        threads.add(thread);
    }

    /** Passes on the bound, and a better route: always if it must, and otherwise when that is worth the time. */
    private void report(boolean must) {
        long[] lower = blocks.stream().mapToLong(block -> block.bounds.bound()).toArray();
        long bound = fixedCost + Arrays.stream(lower).sum();
        long known = request.best().map(Solution::cost).orElse(Long.MAX_VALUE);
        request.offerBound(bound);
        if (blocks.stream().allMatch(BlockSearch::hasSolution)) {
            long cost = fixedCost
                    + blocks.stream()
                            .mapToLong(block -> block.bounds.bestCost())
                            .sum();
            boolean leap = known - cost > LEAP * (known - bound);
            if (cost < reportedCost && cost <= known && (must || leap || System.nanoTime() - nextReport >= 0)) {
                reportedCost = cost;
                offerRoute();
            }
        }
        // To beat the known route, no block may exceed its bound by as much as the whole gap.
        for (int i = 0; i < lower.length && known != Long.MAX_VALUE; i++) {
            blocks.get(i).bounds.lowerCutoff(lower[i] + known - bound);
        }
    }

    private void offerRoute() {
        long start = System.nanoTime();
        request.offer(List.of(
                routeOf.apply(blocks.stream().map(block -> block.bounds.best()).toList())));
        long took = System.nanoTime() - start;
        // The last route must be handed in before time is up.
        long left = budget.timeLeft().map(TimeUnit.NANOSECONDS::convert).orElse(Long.MAX_VALUE);
        nextReport = start + Math.min(REPORT_PAUSE * took, left - took);
    }

    /** Runs between a proof's LP solves. It gives an improver a third of the time if need be, and others their turn. */
    private final class Pause implements Runnable {
        private final BlockSearch block;
        private long resumed = System.nanoTime();
        private long turnStart = resumed;
        private long owed;

        Pause(BlockSearch block) {
            this.block = block;
        }

        @Override
        public void run() {
            long now = System.nanoTime();
            owed = hasSpareCore() ? 0 : owed + (now - resumed) / 2;
            while (owed > 0 && !ended && !block.bounds.isSolved()) {
                block.improve(BlockSearch.PROVER);
                long before = now;
                now = System.nanoTime();
                owed -= now - before;
            }
            if (now - turnStart > TURN_NANOS) {
                cores.release();
                cores.acquireUninterruptibly();
                turnStart = System.nanoTime();
            }
            resumed = System.nanoTime();
        }
    }
}
