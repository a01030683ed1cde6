package org.mcpp.solver.exact;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcpp.postman.Postman;
import org.mcpp.postman.PostmanGraph;
import org.mcpp.postman.WalkProblem;
import org.mcpp.postman.gradient.GradientAscent;
import org.mcpp.postman.gradient.GradientLp;

/**
 * All the work on one independent problem: a block, or under turn rules the whole. One thread may {@link #prove}, while
 * others {@link #improve}.
 */
final class BlockSearch implements AutoCloseable {
    /** Makes the rounder of one improver. */
    interface Rounders {
        Rounder create(Postman postman, PrimalDualBounds bounds, SplittableRandom random, BooleanSupplier stop);
    }

    /** The number under which the proving thread improves. */
    static final int PROVER = 0;

    private static final long WAIT_NANOS = 5_000_000;

    final PrimalDualBounds bounds = new PrimalDualBounds(Long.MAX_VALUE);

    private final WalkProblem problem;
    private final PostmanGraph streets;
    private final Rounders rounders;
    private final long seed;
    private final BooleanSupplier stop;
    private final Postman postman;
    /** Stays untouched by the proof, so that any thread can fork it. */
    private final Postman spare;

    private final Map<Integer, Assistant> improvers = new ConcurrentHashMap<>();
    private volatile @Nullable BranchAndCut search;

    BlockSearch(WalkProblem problem, Rounders rounders, long seed, BooleanSupplier ended) {
        this.problem = problem;
        this.rounders = rounders;
        this.seed = seed;
        stop = () -> ended.getAsBoolean() || bounds.isSolved();
        streets = problem.streets();
        postman = new Postman(streets, seed);
        spare = postman.fork();
    }

    /** Tells whether a first solution takes so long that a proof should not wait for it. */
    boolean isLarge() {
        return GradientAscent.suits(streets);
    }

    boolean hasSolution() {
        return bounds.bestCost() != Long.MAX_VALUE;
    }

    /** Makes a first solution and bound, without turn rules. */
    void construct(BooleanSupplier hurry) {
        Postman first = fork();
        first.construct(PassRounder.polishLimit(streets, hurry));
        bounds.offer(first);
    }

    private synchronized Postman fork() {
        return spare.fork();
    }

    /** Raises the bound until the problem is solved or the run has ended, and runs some code after each LP solution. */
    void prove(Runnable afterSolve) {
        if (isLarge()) {
            ascend(afterSolve);
        }
        if (!stop.getAsBoolean()) {
            try (BranchAndCut whole = new BranchAndCut(problem, postman, bounds, stop, afterSolve)) {
                search = whole;
                whole.run(Long.MAX_VALUE);
            }
        }
    }

    private void ascend(Runnable afterSolve) {
        GradientAscent ascent = new GradientAscent(streets, postman, PrimalDualBounds.LpSolution.SCALE);
        boolean rising = true;
        while (rising) {
            GradientLp lp = ascent.iterate(stop);
            if (stop.getAsBoolean()) {
                return;
            }
            bounds.setLpSolution(new PrimalDualBounds.LpSolution(lp.extras(), lp.passes(), lp.potentials()));
            rising = ascent.prove(bounds.cutoff());
            bounds.raiseBound(postman.bound());
            afterSolve.run();
        }
    }

    /** Takes one step toward a better solution or the proof. Each thread must give a number of its own. */
    void improve(int improver) {
        if (hasSolution()) {
            improvers.computeIfAbsent(improver, this::newImprover).step(improver == PROVER ? null : search);
        } else {
            bounds.lpSolution().ifPresentOrElse(this::roundFirst, () -> LockSupport.parkNanos(WAIT_NANOS));
        }
    }

    /** A large block's first LP solution comes sooner than a constructed route would, and rounds to a better one. */
    private void roundFirst(PrimalDualBounds.LpSolution lpSolution) {
        BooleanSupplier unpolished = () -> true;
        rounders.create(fork(), bounds, new SplittableRandom(seed), unpolished).round(lpSolution);
        if (!hasSolution() && !stop.getAsBoolean()) {
            construct(unpolished);
        }
    }

    private Assistant newImprover(int number) {
        Rounder rounder = rounders.create(fork(), bounds, new SplittableRandom(~(seed + number)), stop);
        return new Assistant(
                new NeighbourhoodSearch(problem, rounder, bounds, seed + number, stop), bounds, this::fork);
    }

    /** Ends the running LP solves at once. Any thread may call it. */
    void interrupt() {
        BranchAndCut running = search;
        if (running != null) {
            running.interrupt();
        }
        improvers.values().forEach(Assistant::interrupt);
    }

    /** Frees the improvers' LPs, once their threads have ended. */
    @Override
    public void close() {
        improvers.values().forEach(Assistant::close);
    }
}
