package org.mcpp.solver.exact;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.mcpp.postman.Postman;
import org.mcpp.postman.WalkProblem;
import org.mcpp.solver.exact.SearchTree.Node;
import org.mcpp.solver.exact.lp.BranchLimit;
import org.mcpp.solver.exact.lp.LpRows;

/**
 * Proves bounds by cutting planes, and branches once they tail off. It follows one child for as long as that looks
 * promising, and otherwise takes the open subproblem with the lowest bound. Each subproblem starts from its parent's
 * basis, so further threads can {@linkplain #newHelper help} with LPs of their own.
 *
 * <p><b>Contract.</b> It reports to a {@link PrimalDualBounds}. A subproblem is dropped only on a safe bound; one that
 * the LP solver cannot settle keeps its bound, and so may leave the gap open. Time is exponential at worst.
 *
 * <p><b>Source.</b> The formulation and its cuts follow Corberán, Plana and Sanchis, "A branch and cut algorithm for
 * the windy general routing problem and special cases", Networks 49 (2007).
 */
final class BranchAndCut implements AutoCloseable {
    private static final double DIVING_SHARE = 0.2;
    private static final double LEAST_DIVING_SHARE = 0.02;
    private static final double DIVING_DECAY = 0.7;
    private static final int LONG_PATIENCE = 40;
    /** A child is followed until it is this many times farther above the lowest bound than below the cutoff. */
    private static final double PLUNGE = 1;

    private final Formulation formulation;
    private final LpRelaxation relaxation;
    private final CutLoop cutLoop;
    private final PseudoCosts history;
    private final Brancher brancher;
    private final Diver diver;
    private final Postman postman;
    private final PrimalDualBounds bounds;
    private final BooleanSupplier stop;
    private final SearchTree tree;
    private double divingShare = DIVING_SHARE;
    private long divingSolves;

    /** Prepares a search that runs {@code afterSolve} each time it has given the bounds a new LP solution. */
    BranchAndCut(
            WalkProblem problem, Postman postman, PrimalDualBounds bounds, BooleanSupplier stop, Runnable afterSolve) {
        this(new Formulation(problem), postman, bounds, stop, afterSolve, new SearchTree(bounds));
    }

    private BranchAndCut(
            Formulation formulation,
            Postman postman,
            PrimalDualBounds bounds,
            BooleanSupplier stop,
            Runnable afterSolve,
            SearchTree tree) {
        this.formulation = formulation;
        this.postman = postman;
        this.bounds = bounds;
        this.stop = () -> bounds.isSolved() || stop.getAsBoolean();
        this.tree = tree;
        relaxation = new LpRelaxation(formulation);
        cutLoop = new CutLoop(formulation, relaxation, bounds, this.stop, afterSolve);
        history = tree.root().map(SearchTree.Root::pseudoCosts).orElseGet(() -> new PseudoCosts(formulation));
        brancher = new Brancher(formulation, relaxation, history);
        diver = new Diver(formulation, cutLoop);
        tree.root().ifPresent(root -> cutLoop.adopt(root.fixing()));
    }

    /** Makes the root branch once so many rounds of cuts have made little progress. */
    void branchAfter(int rounds) {
        cutLoop.setRootPatience(rounds);
    }

    /** Tells whether a subproblem waits for a thread. Any thread may call it. */
    boolean wantsHelp() {
        return tree.hasWaiting();
    }

    /** Returns a search of the same tree with an LP of its own, for the calling thread, once this one wants help. */
    BranchAndCut newHelper(Postman ownPostman) {
        return new BranchAndCut(new Formulation(formulation.problem), ownPostman, bounds, stop, () -> {}, tree);
    }

    /** Searches until the problem is solved, it is told to stop or it has seen enough subproblems. */
    void run(long nodeLimit) {
        // Those prices know nothing of turns, so where most junctions are expanded their cuts would only slow the LP.
        if (relaxation.rows().equations().size() < formulation.streets.nodeCount()) {
            cutLoop.seed(postman.relaxedPrices().weights());
        }
        // On a map, the ways between pieces are cut off one by one, and branching on one of them gains next to nothing.
        if (nodeLimit == Long.MAX_VALUE && formulation.turns.isPresent() && formulation.streets.isScattered()) {
            branchAfter(LONG_PATIENCE);
        }
        long left = plunge(tree.takeRoot(), nodeLimit);
        while (left > 0 && tree.awaitMore(stop)) {
            left = plunge(tree.take(), left);
        }
    }

    /** Takes a waiting subproblem, if there is one, and follows it down. */
    void help() {
        plunge(tree.take(), Long.MAX_VALUE);
    }

    /** Follows children from a subproblem, and returns how much of a limit on subproblems is left. */
    private long plunge(@Nullable Node first, long nodeLimit) {
        long left = nodeLimit;
        for (Node node = first; node != null && left > 0 && !stop.getAsBoolean(); left--) {
            node = explore(node);
        }
        return left;
    }

    /** Settles a subproblem or queues its children. Returns a child to follow, if there is one. */
    private @Nullable Node explore(Node node) {
        if (node.bound() >= bounds.cutoff()) {
            tree.finish(node, node.bound());
            return null;
        }
        Optional.ofNullable(node.start())
                .or(() -> tree.root().map(SearchTree.Root::start))
                .ifPresent(relaxation.rows()::resume);
        CutLoop.Result result = cutLoop.tighten(node.limits());
        long bound = Math.max(node.bound(), result.bound());
        if (node.candidate() != null) {
            history.learn(node.candidate(), node.side(), result.firstEstimate() - node.estimate());
        }
        List<BranchCandidate> candidates = result.point()
                .map(point -> BranchCandidate.all(formulation, point))
                .orElse(List.of());
        if (candidates.isEmpty()) {
            result.point().ifPresent(this::offer);
            tree.finish(node, bound);
            return null;
        }
        Node child = branch(node, bound, candidates);
        dive(node, result.point().orElseThrow());
        return child;
    }

    private @Nullable Node branch(Node node, long bound, List<BranchCandidate> candidates) {
        double estimate = relaxation.estimate();
        LpRows.Start start = relaxation.rows().start();
        if (node.limits().isEmpty()) {
            tree.setRoot(new SearchTree.Root(start, cutLoop.rootFixing(), history));
        }
        BranchCandidate candidate = brancher.choose(candidates, node.limits(), bounds.cutoff(), stop);
        IntFunction<List<BranchLimit>> limits =
                side -> BranchLimit.adding(node.limits(), candidate.limit(formulation, side));
        int cheaper = history.cheaperSide(candidate);
        boolean follow = bound - Math.min(bound, tree.lowestWaiting()) <= PLUNGE * (bounds.cutoff() - bound);
        LpRows.Start kept = tree.hasRoomFor(start) ? start : null;
        Node first = new Node(limits.apply(cheaper), bound, estimate, follow ? start : kept, candidate, cheaper);
        Node second = new Node(limits.apply(1 - cheaper), bound, estimate, kept, candidate, 1 - cheaper);
        tree.split(node, first, second, follow);
        return follow ? first : null;
    }

    /** Dives have a share of the LP's solves, which shrinks while they find nothing. */
    private void dive(Node node, double[] point) {
        if (divingSolves > divingShare * cutLoop.solves()) {
            return;
        }
        long before = cutLoop.solves();
        long cutoff = bounds.cutoff();
        diver.dive(node.limits(), point).ifPresent(this::offer);
        divingSolves += cutLoop.solves() - before;
        divingShare =
                bounds.cutoff() < cutoff ? DIVING_SHARE : Math.max(LEAST_DIVING_SHARE, DIVING_DECAY * divingShare);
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
