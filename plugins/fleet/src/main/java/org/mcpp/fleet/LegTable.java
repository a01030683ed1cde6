package org.mcpp.fleet;

import static org.mcpp.fleet.Ways.NONE;

import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * What all threads know about the legs between visits: a full matrix for a small problem, a {@link Row} for each exit
 * of a middling one, and otherwise a {@link Ball} of the nearest entries. Rows and balls are found on first use. Memory
 * stays within a fixed amount plus a little for each node.
 */
final class LegTable {
    private static final int MOST_VISITS_IN_MATRIX = 1400;
    private static final long MOST_STEPS_FOR_MATRIX = 5_000_000;
    private static final long MOST_CELLS_IN_ROWS = 1 << 23;
    private static final int ENTRIES_IN_ALL_BALLS = 1 << 21;

    /** The cost of each leg, row by row, or nothing if the problem is too large. */
    final long[] costs;

    final long[] times;
    final Landmarks landmarks;
    final boolean hasRows;

    private final Work work;
    private final BitSet entries = new BitSet();
    private final AtomicReferenceArray<@Nullable Ball> balls;
    private final AtomicReferenceArray<@Nullable Row> rows;
    private final int ballSize;

    /** The ways to keep legs, from the fullest to the leanest. */
    enum Storage {
        MATRIX,
        ROWS,
        BALLS
    }

    /** The costs and times of the paths from one node to all. Without windows the times mean nothing. */
    static final class Row {
        final long[] costs;
        final long[] times;

        Row(long[] costs, long[] times) {
            this.costs = costs;
            this.times = times;
        }
    }

    LegTable(Work work, Ways streets, Storage fullest) {
        landmarks = new Landmarks(streets, work.tasks.get(0).junction());
        this.work = work;
        BitSet exits = new BitSet();
        for (int visit = 0; visit < work.start; visit++) {
            entries.set(work.visits[visit].entry());
            exits.set(work.visits[visit].exit());
        }
        int count = work.visits.length;
        boolean small = fullest == Storage.MATRIX
                && count <= MOST_VISITS_IN_MATRIX
                && (long) exits.cardinality() * work.ways.nodeCount() <= MOST_STEPS_FOR_MATRIX;
        int share = Integer.highestOneBit(ENTRIES_IN_ALL_BALLS / Math.max(1, exits.cardinality()));
        ballSize = Math.min(Math.max(16, Math.min(1024, share)), Integer.highestOneBit(Math.max(2, count / 4)));
        long cells = (long) exits.cardinality() * work.ways.nodeCount() * (work.timeIsCost ? 1 : 4);
        hasRows = fullest != Storage.BALLS && !small && cells <= MOST_CELLS_IN_ROWS;
        rows = new AtomicReferenceArray<>(hasRows ? 2 * work.ways.nodeCount() : 0);
        balls = new AtomicReferenceArray<>(small || hasRows ? 0 : 2 * work.ways.nodeCount());
        costs = new long[small ? count * count : 0];
        times = new long[work.timed ? costs.length : 0];
        if (small) {
            fillMatrix(exits);
        }
    }

    private void fillMatrix(BitSet exits) {
        PathSearch cheapest = new PathSearch(work.ways, false);
        PathSearch fastest = new PathSearch(work.ways, true);
        exits.set(work.ways.source());
        exits.stream().forEach(exit -> {
            cheapest.from(exit).finish();
            if (work.timed) {
                fastest.from(exit).finish();
            }
            for (int from = 0; from <= work.start; from++) {
                if (work.visits[from].exit() == exit) {
                    fillRow(from, cheapest, fastest);
                }
            }
        });
    }

    private void fillRow(int from, PathSearch cheapest, PathSearch fastest) {
        for (int to = 0; to < work.visits.length; to++) {
            Visit visit = work.visits[to];
            PathSearch search = visit.hurried() ? fastest : cheapest;
            boolean terminal = from == work.start || to == work.end;
            int cell = from * work.visits.length + to;
            if (work.visits[from].priority() > visit.priority()) {
                costs[cell] = NONE;
            } else {
                costs[cell] = terminal ? terminalCost(from, to) : search.cost(visit.entry());
            }
            if (work.timed) {
                times[cell] = terminal ? terminalTime(to) : search.time(visit.entry());
            }
        }
    }

    /** Returns the cost of a leg from the start or to the end. A route that is not needed costs nothing. */
    long terminalCost(int from, int to) {
        if (to != work.end) {
            return work.costFromStart(work.visits[to]);
        }
        if (from != work.start) {
            return work.costToEnd(work.visits[from]);
        }
        return work.problem.routeCount().isPresent() ? work.idleCost() : 0;
    }

    /** Returns the time of a leg from the start or to the end. The end has no deadline, so its time is left out. */
    long terminalTime(int to) {
        return to == work.end ? 0 : work.timeFromStart(work.visits[to]);
    }

    /** Returns the paths from a node that the given search finds. */
    Row row(int node, boolean hurried, PathSearch search) {
        int index = 2 * node + (hurried && !work.timeIsCost ? 1 : 0);
        Row row = rows.get(index);
        if (row == null) {
            search.from(node).finish();
            long[] rowCosts = new long[work.ways.nodeCount()];
            Arrays.setAll(rowCosts, search::cost);
            long[] rowTimes = work.timeIsCost ? rowCosts : new long[rowCosts.length];
            if (!work.timeIsCost) {
                Arrays.setAll(rowTimes, search::time);
            }
            row = new Row(rowCosts, rowTimes);
            rows.set(index, row);
        }
        return row;
    }

    /** Returns the entries nearest to a node, by the measure of the given search. */
    Ball ball(int node, boolean hurried, PathSearch search) {
        int index = 2 * node + (hurried ? 1 : 0);
        Ball ball = balls.get(index);
        if (ball == null) {
            ball = new Ball(node, search);
            balls.set(index, ball);
        }
        return ball;
    }

    /** A hash table of the entries around one node. */
    final class Ball {
        final long[] costs = new long[2 * ballSize];
        final long[] times = new long[work.timeIsCost ? 0 : 2 * ballSize];

        /** The cost of the farthest entry. No cheapest path to an entry outside costs less. */
        final long radius;

        private final int[] nodes = new int[2 * ballSize];

        Ball(int centre, PathSearch search) {
            Arrays.fill(nodes, -1);
            search.from(centre);
            int node = search.next();
            for (int size = 0; node != PathSearch.EXHAUSTED && size < ballSize; node = search.next()) {
                if (entries.get(node)) {
                    int slot = ~slotOf(node);
                    nodes[slot] = node;
                    costs[slot] = search.cost(node);
                    if (!work.timeIsCost) {
                        times[slot] = search.time(node);
                    }
                    size++;
                }
            }
            radius = node == PathSearch.EXHAUSTED ? NONE : search.cost(node);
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
