package org.mcpp.solver.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.mcpp.solver.exact.lp.BranchLimit;
import org.mcpp.solver.exact.lp.LpRows;

/**
 * The unfinished subproblems of a {@link BranchAndCut}, shared between its threads. The least of their bounds is the
 * bound of the whole problem.
 */
final class SearchTree {
    /** Beyond about this many bytes of bases, new subproblems start from the root's. */
    private static final long BYTES_FOR_BASES = 64L << 20;

    private static final long WAIT_MILLIS = 5;

    /**
     * A subproblem.
     *
     * @param estimate its parent's objective
     * @param start its parent's basis, if that was kept
     * @param candidate what its parent branched on, to the given side
     */
    record Node(
            List<BranchLimit> limits,
            long bound,
            double estimate,
            LpRows.@Nullable Start start,
            @Nullable BranchCandidate candidate,
            int side) {}

    /** What the root has learnt, which each further thread begins with. */
    record Root(LpRows.Start start, LpRelaxation.Fixing fixing, PseudoCosts pseudoCosts) {}

    private final PrimalDualBounds bounds;
    private final PriorityQueue<Node> waiting =
            new PriorityQueue<>(Comparator.comparingLong(Node::bound).thenComparingDouble(Node::estimate));
    private final List<Node> taken = new ArrayList<>();
    private long unsettledBound = Long.MAX_VALUE;
    private volatile @Nullable Root root;

    SearchTree(PrimalDualBounds bounds) {
        this.bounds = bounds;
    }

    /** Returns the whole problem, as taken by the caller. */
    synchronized Node takeRoot() {
        Node node = new Node(List.of(), bounds.bound(), 0, null, null, BranchCandidate.DOWN);
        taken.add(node);
        return node;
    }

    void setRoot(Root solved) {
        root = solved;
    }

    /** Returns what the root has learnt, once it has branched. */
    Optional<Root> root() {
        return Optional.ofNullable(root);
    }

    /** Takes the waiting subproblem with the lowest bound. The caller must {@linkplain #finish finish} it. */
    synchronized @Nullable Node take() {
        Node node = waiting.poll();
        if (node != null) {
            taken.add(node);
        }
        return node;
    }

    /** Waits while other threads hold all the subproblems, and tells whether there is one to go on with. */
    synchronized boolean awaitMore(BooleanSupplier stop) {
        while (waiting.isEmpty() && !taken.isEmpty() && !stop.getAsBoolean()) {
            try {
                wait(WAIT_MILLIS);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                return false;
            }
        }
        return !waiting.isEmpty() && !stop.getAsBoolean();
    }

    synchronized boolean hasWaiting() {
        return !waiting.isEmpty();
    }

    /** Returns the lowest bound of a waiting subproblem. */
    synchronized long lowestWaiting() {
        return waiting.isEmpty() ? Long.MAX_VALUE : waiting.element().bound();
    }

    synchronized boolean hasRoomFor(LpRows.Start start) {
        return waiting.size() * start.bytes() < BYTES_FOR_BASES;
    }

    /** Ends a subproblem that has no children. Its bound stays, and so leaves the gap open if it is too low. */
    synchronized void finish(Node node, long bound) {
        unsettledBound = Math.min(unsettledBound, bound);
        release(node);
    }

    /** Replaces a subproblem by its children, of which the caller takes the first if it will follow that. */
    synchronized void split(Node node, Node first, Node second, boolean follow) {
        (follow ? taken : waiting).add(first);
        waiting.add(second);
        release(node);
    }

    @SuppressWarnings("ReferenceEquality")
    private void release(Node node) {
        taken.removeIf(other -> other == node);
        long lowest = taken.stream().mapToLong(Node::bound).reduce(lowestWaiting(), Math::min);
        bounds.raiseBound(Math.min(unsettledBound, lowest));
        notifyAll();
    }
}
