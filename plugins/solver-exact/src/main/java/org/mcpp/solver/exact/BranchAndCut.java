package org.mcpp.solver.exact;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mcpp.postman.Postman;
import org.mcpp.postman.WalkProblem;

/**
 * Proves bounds by cutting planes, and branches once they tail off. It follows one child for as long as that looks
 * promising, and otherwise takes the open subproblem with the lowest bound.
 *
 * <p><b>Contract.</b> It reports to a {@link PrimalDualBounds}. A subproblem is dropped only on a safe bound; one that
 * the LP solver cannot settle keeps its bound, and so may leave the gap open. Time is exponential at worst.
 *
 * <p><b>Source.</b> The formulation and its cuts follow Corberán, Plana and Sanchis, "A branch and cut algorithm for
 * the windy general routing problem and special cases", Networks 49 (2007).
 */
final class BranchAndCut implements AutoCloseable {
    private static final double DIVING_SHARE = 0.2;
    /** A child is followed until it is this many times farther above the lowest bound than below the cutoff. */
    private static final double PLUNGE = 1;

    private record Node(
            List<BranchLimit> limits,
            long bound,
            double estimate,
            @Nullable BranchCandidate candidate,
            int side) {}

    private final Formulation formulation;
    private final LpRelaxation relaxation;
    private final CutLoop cutLoop;
    private final Brancher brancher;
    private final Diver diver;
    private final Postman postman;
    private final PrimalDualBounds bounds;
    private final BooleanSupplier stop;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingLong(Node::bound).thenComparingDouble(Node::estimate));
    private long unsettledBound = Long.MAX_VALUE;
    private long divingSolves;

    /** Prepares a search that runs {@code afterSolve} each time it has given the bounds a new LP solution. */
    BranchAndCut(
            WalkProblem problem, Postman postman, PrimalDualBounds bounds, BooleanSupplier stop, Runnable afterSolve) {
        this.postman = postman;
        this.bounds = bounds;
        this.stop = () -> bounds.isSolved() || stop.getAsBoolean();
        formulation = new Formulation(problem);
        relaxation = new LpRelaxation(formulation);
        cutLoop = new CutLoop(formulation, relaxation, bounds, this.stop, afterSolve);
        brancher = new Brancher(formulation, relaxation);
        diver = new Diver(formulation, cutLoop);
    }

    /** Searches until the problem is solved, it is told to stop or it has seen enough subproblems. */
    void run(long nodeLimit) {
        // Those prices know nothing of turns, so where most junctions are expanded their cuts would only slow the LP.
        if (relaxation.equations().size() < formulation.streets.nodeCount()) {
            cutLoop.seed(postman.relaxedPrices().weights());
        }
        // On a map, the ways between pieces are cut off one by one, and branching on one of them gains next to nothing.
        if (nodeLimit == Long.MAX_VALUE && formulation.turns.isPresent() && formulation.streets.isScattered()) {
            cutLoop.delayBranching();
        }
        Node node = new Node(List.of(), bounds.bound(), 0, null, BranchCandidate.DOWN);
        for (long seen = 0; node != null && seen < nodeLimit && !stop.getAsBoolean(); seen++) {
            Node child = node.bound() < bounds.cutoff() ? explore(node) : null;
            node = child == null ? open.poll() : child;
            long waiting = open.isEmpty() ? Long.MAX_VALUE : open.element().bound();
            bounds.raiseBound(Math.min(Math.min(unsettledBound, waiting), node == null ? waiting : node.bound()));
        }
    }

    /** Settles a subproblem or queues its children. Returns a child to follow, if there is one. */
    private @Nullable Node explore(Node node) {
        CutLoop.Result result = cutLoop.tighten(node.limits());
        long bound = Math.max(node.bound(), result.bound());
        if (node.candidate() != null) {
            brancher.learn(node.candidate(), node.side(), result.firstEstimate() - node.estimate());
        }
        List<BranchCandidate> candidates = result.point()
                .map(point -> BranchCandidate.all(formulation, point))
                .orElse(List.of());
        if (candidates.isEmpty()) {
            result.point().ifPresent(this::offer);
            unsettledBound = Math.min(unsettledBound, bound);
            return null;
        }
        if (node.limits().isEmpty()) {
            relaxation.keepBindingCuts();
        }
        double estimate = relaxation.estimate();
        BranchCandidate candidate = brancher.choose(candidates, node.limits(), bounds.cutoff(), stop);
        if (divingSolves <= DIVING_SHARE * cutLoop.solves()) {
            long before = cutLoop.solves();
            diver.dive(node.limits(), result.point().orElseThrow()).ifPresent(this::offer);
            divingSolves += cutLoop.solves() - before;
        }
        IntFunction<Node> child = side -> new Node(
                BranchLimit.adding(node.limits(), candidate.limit(formulation, side)),
                bound,
                estimate,
                candidate,
                side);
        int cheaper = brancher.cheaperSide(candidate);
        open.add(child.apply(1 - cheaper));
        if (bound - open.element().bound() <= PLUNGE * (bounds.cutoff() - bound)) {
            return child.apply(cheaper);
        }
        open.add(child.apply(cheaper));
        return null;
    }

    /** Under turn rules the cut loop has offered the solution already. */
    private void offer(double[] wholePoint) {
        if (formulation.turns.isPresent()) {
            return;
        }
        double[] wholeExtras = formulation.extrasByLink(wholePoint);
        int[] totals = new int[wholeExtras.length];
        for (int link = 0; link < totals.length; link++) {
            totals[link] = (int) Math.round(wholeExtras[link]) + (formulation.streets.isRequired(link) ? 1 : 0);
        }
        postman.direct(totals);
        bounds.offer(postman);
    }

    /** Ends the running LP solve at once. Any thread may call it. */
    void interrupt() {
        relaxation.simplex().interrupt();
    }

    @Override
    public void close() {
        relaxation.close();
    }
}
