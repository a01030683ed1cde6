package org.mcpp.fleet.deadhead;

import static org.mcpp.fleet.model.FleetModel.INFINITE;
import static org.mcpp.fleet.model.Sorting.sorted;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.PathTree;
import org.mcpp.fleet.model.Refills;
import org.mcpp.fleet.model.Visit;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.IntList;

/**
 * What all threads know about the deadheads between visits: a matrix for a small problem, a {@link FullRow} for
 * each exit of a middling one, and otherwise a {@link Ball} of the nearest entries. Rows and balls are found on first
 * use. Memory stays within a fixed amount plus a little for each node.
 */
public final class DeadheadTable {
    private static final int MOST_CELLS_IN_MATRIX = 1 << 21;
    private static final long MOST_STEPS_FOR_MATRIX = 5_000_000;
    private static final long MOST_CELLS_IN_ROWS = 1 << 23;
    private static final int ENTRIES_IN_ALL_BALLS = 1 << 21;

    // The matrix, or nothing if the problem is too large. A deadhead's cell is the sum of one visit's row and the next
    // one's column. Visits that end alike share a row, and those that begin alike a column, so it often fits a cache.
    final int[] rowOf;
    final int[] columnOf;
    final long[] costs;
    final long[] times;

    final Landmarks landmarks;
    final boolean hasRows;

    /** Whether {@link Refills#forbid} has to be asked. */
    final boolean refillsForbid;

    /** The junction of each node. */
    final int[] junctions;

    private final FleetModel model;
    private final BitSet entries = new BitSet();
    private final BitSet refillsWithRows = new BitSet();
    private final AtomicReferenceArray<@Nullable Ball> balls;
    private final AtomicReferenceArray<@Nullable FullRow> rows;
    private final int ballSize;

    /** The ways to keep deadheads, from the fullest to the leanest. */
    public enum Storage {
        MATRIX,
        ROWS,
        BALLS
    }

    public DeadheadTable(FleetModel model, Storage fullest) {
        this.model = model;
        landmarks = new Landmarks(model.streets, model.oneEnd(0));
        junctions = new int[model.graph.nodeCount()];
        Arrays.setAll(junctions, model.graph::junction);
        BitSet exits = new BitSet();
        for (int visit = model.firstVisit[0]; visit < model.visits.length; visit++) {
            entries.set(model.visits[visit].entry());
            exits.set(model.visits[visit].exit());
        }
        int count = model.visits.length;
        long cells = (long) exits.cardinality() * junctions.length;
        refillsForbid = model.refills.haveDemand();
        boolean mayBeSmall = fullest == Storage.MATRIX && cells <= MOST_STEPS_FOR_MATRIX;
        rowOf = new int[mayBeSmall ? count : 0];
        columnOf = new int[rowOf.length];
        int[] lasts = classify(rowOf, Visit::exit, visit -> visit.fastest() && model.hasShifts);
        int[] nexts = classify(columnOf, Visit::entry, Visit::fastest);
        Arrays.setAll(rowOf, visit -> rowOf[visit] * nexts.length);
        boolean small = mayBeSmall && (long) lasts.length * nexts.length <= MOST_CELLS_IN_MATRIX;
        int share = Integer.highestOneBit(ENTRIES_IN_ALL_BALLS / Math.max(1, exits.cardinality()));
        ballSize = Math.min(Math.max(16, Math.min(1024, share)), Integer.highestOneBit(Math.max(2, count / 4)));
        hasRows = fullest != Storage.BALLS && !small && cells * (model.timeIsCost ? 1 : 4) <= MOST_CELLS_IN_ROWS;
        int[] refills = IntStream.of(model.refills.nodes).filter(exits::get).toArray();
        if (!small && (long) refills.length * junctions.length <= MOST_CELLS_IN_ROWS) {
            IntStream.of(refills).forEach(refillsWithRows::set);
        }
        rows = new AtomicReferenceArray<>(hasRows || !refillsWithRows.isEmpty() ? 2 * junctions.length : 0);
        balls = new AtomicReferenceArray<>(small || hasRows ? 0 : 2 * junctions.length);
        costs = new long[small ? lasts.length * nexts.length : 0];
        times = new long[model.hasClock ? costs.length : 0];
        if (small) {
            fillMatrix(lasts, nexts);
        }
    }

    /** Numbers the visits that are alike at one end, and returns one of each class. */
    private int[] classify(int[] classOf, ToIntFunction<Visit> node, Predicate<Visit> fastest) {
        Map<List<Integer>, Integer> classes = new HashMap<>();
        IntList examples = new IntList();
        for (int index : sorted(IntStream.range(0, classOf.length), visit -> node.applyAsInt(model.visits[visit]))) {
            Visit visit = model.visits[index];
            int alone = model.isDepot(index) || refillsForbid ? index : -1;
            List<Integer> key = List.of(node.applyAsInt(visit), visit.priority(), fastest.test(visit) ? 1 : 0, alone);
            classOf[index] = classes.computeIfAbsent(key, unknown -> examples.size());
            if (classOf[index] == examples.size()) {
                examples.add(index);
            }
        }
        return examples.toArray();
    }

    private void fillMatrix(int[] lasts, int[] nexts) {
        PathTree cheapest = model.paths(false);
        PathTree fastest = model.timeIsCost ? cheapest : model.paths(true);
        for (int from : lasts) {
            cheapest.search.resumeFrom(model.visits[from].exit()).settleAll();
            fastest.search.resumeFrom(model.visits[from].exit()).settleAll();
            for (int to : nexts) {
                Visit next = model.visits[to];
                PathTree paths = next.fastest() ? fastest : cheapest;
                boolean depot = model.isDepot(from) || model.isDepot(to);
                long cost = depot ? depotCost(from, to) : paths.cost(next.entry());
                Visit last = model.visits[from];
                boolean banned =
                        last.priority() > next.priority() || (refillsForbid && model.refills.forbid(last, next));
                costs[rowOf[from] + columnOf[to]] = banned ? INFINITE : cost;
                if (model.hasClock) {
                    times[rowOf[from] + columnOf[to]] = depot ? depotTime(from, to) : paths.time(next.entry());
                }
            }
        }
    }

    /** Returns the cost of a deadhead from the start or to the end. A route that is not needed costs nothing. */
    long depotCost(int from, int to) {
        if (!model.isDepot(to)) {
            return model.fleet.ofDepot(from).costFromStart(model.visits[to]);
        }
        if (!model.isDepot(from)) {
            return model.fleet.ofDepot(to).costToEnd(model.visits[from]);
        }
        return model.fleet.isCountFree ? 0 : model.fleet.ofDepot(to).emptyCost;
    }

    /** Returns the time of such a deadhead. */
    long depotTime(int from, int to) {
        if (!model.isDepot(to)) {
            return model.fleet.ofDepot(from).timeFromStart(model.visits[to]);
        }
        return model.isDepot(from) && model.fleet.isCountFree
                ? 0
                : model.fleet.ofDepot(to).timeToEnd(model.visits[from]);
    }

    /** Tells whether the paths from a node are kept as a {@link FullRow}. Those from a refill lead far and wide. */
    boolean hasRow(int node) {
        return hasRows || refillsWithRows.get(node);
    }

    /** Returns the paths from a node to all, which the calling thread's search finds if need be. */
    FullRow row(int node, boolean fastest, PathTree paths) {
        int index = 2 * node + (fastest && !model.timeIsCost ? 1 : 0);
        FullRow row = rows.get(index);
        if (row == null) {
            row = new FullRow(paths.growFrom(node));
            rows.set(index, row);
        }
        return row;
    }

    /** Returns the entries nearest to a node, likewise. */
    Ball ball(int node, boolean fastest, PathTree paths) {
        int index = 2 * node + (fastest && !model.timeIsCost ? 1 : 0);
        Ball ball = balls.get(index);
        if (ball == null) {
            ball = new Ball(node, paths);
            balls.set(index, ball);
        }
        return ball;
    }

    /** The costs and times of the paths from one node to all. */
    final class FullRow {
        final long[] costs = new long[junctions.length];
        final long[] times = model.timeIsCost ? costs : new long[costs.length];

        FullRow(PathTree paths) {
            Arrays.setAll(costs, paths::cost);
            if (!model.timeIsCost) {
                Arrays.setAll(times, paths::time);
            }
        }
    }

    /** A hash table of the entries around one node. */
    final class Ball {
        final long[] costs = new long[2 * ballSize];
        final long[] times = new long[model.timeIsCost ? 0 : 2 * ballSize];

        /** The cost of the farthest entry. No cheapest path to an entry outside costs less. */
        final long radius;

        private final int[] nodes = new int[2 * ballSize];

        Ball(int centre, PathTree paths) {
            Arrays.fill(nodes, -1);
            int node = paths.search.from(centre).settleNext();
            for (int size = 0; node != Dijkstra.NONE && size < ballSize; node = paths.search.settleNext()) {
                if (entries.get(node)) {
                    int slot = ~slotOf(node);
                    nodes[slot] = node;
                    costs[slot] = paths.cost(node);
                    if (!model.timeIsCost) {
                        times[slot] = paths.time(node);
                    }
                    size++;
                }
            }
            radius = node == Dijkstra.NONE ? INFINITE : paths.cost(node);
        }

        /** Returns a node's slot, or the complement of the free slot where it would go. */
        int slotOf(int node) {
            int mask = nodes.length - 1;
            int slot = ((node * 0x9E3779B9) >>> 16) & mask;
            while (nodes[slot] != node) {
                if (nodes[slot] < 0) {
                    return ~slot;
                }
                slot = (slot + 1) & mask;
            }
            return slot;
        }
    }
}
