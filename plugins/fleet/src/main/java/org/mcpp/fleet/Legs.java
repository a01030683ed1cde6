package org.mcpp.fleet;

import static org.mcpp.fleet.Ways.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cost and time of getting from one visit to the next, for one thread. What the shared {@link LegTable} does not
 * hold is searched for and remembered.
 */
final class Legs {
    private static final int MEMO_BITS = 18;

    /** How many look-ups earn the right to settle one node in a search that could be done without. */
    private static final int LOOK_UPS_PER_NODE = 8;

    private final Work work;
    private final LegTable table;
    private final long[] matrix;
    private final int stride;
    private final PathSearch cheapest;
    private final PathSearch fastest;

    /** Key, cost and time of far legs, one for each hash value. */
    private final long[] memo;

    /** The table's rows by visit and pace, which spares a read of shared memory. */
    private final LegTable.@Nullable Row[] rowAfter;

    private long credit;

    Legs(Work work, LegTable table) {
        this.work = work;
        this.table = table;
        matrix = table.costs;
        stride = work.visits.length;
        cheapest = new PathSearch(work.ways, false);
        fastest = work.timed ? new PathSearch(work.ways, true) : cheapest;
        memo = new long[3 * Math.min(1 << MEMO_BITS, 64 * Integer.highestOneBit(stride))];
        Arrays.fill(memo, -1);
        rowAfter = new LegTable.Row[table.hasRows ? 2 * stride : 0];
    }

    /** Returns the cost of a leg, or {@link Ways#NONE} if there is no path or the priorities forbid it. */
    long cost(int from, int to) {
        return costBelow(from, to, NONE, true);
    }

    /** Returns the cost of a leg that is not worth insisting on. */
    long costBelow(int from, int to, long limit) {
        return costBelow(from, to, limit, false);
    }

    /**
     * Returns the cost of a leg, but may give {@link Ways#NONE} for one that costs the limit or more.
     *
     * @param insist if false, a far leg of a large problem may also be refused because searching has lately taken too
     *     much of the time
     */
    long costBelow(int from, int to, long limit, boolean insist) {
        return matrix.length > 0 ? matrix[from * stride + to] : lookUpCost(from, to, limit, insist);
    }

    private long lookUpCost(int from, int to, long limit, boolean insist) {
        if (from == work.start || to == work.end) {
            return table.terminalCost(from, to);
        }
        Visit next = work.visits[to];
        Visit last = work.visits[from];
        if (last.priority() > next.priority()) {
            return NONE;
        }
        return table.hasRows
                ? row(from, next).costs[next.entry()]
                : pathCost(last.exit(), next.entry(), next.hurried(), limit, insist);
    }

    private LegTable.Row row(int from, Visit next) {
        int index = 2 * from + (next.hurried() ? 1 : 0);
        LegTable.Row row = rowAfter[index];
        if (row == null) {
            row = table.row(work.visits[from].exit(), next.hurried(), search(next.hurried()));
            rowAfter[index] = row;
        }
        return row;
    }

    /** Returns the cost of the cheapest path between two visits whatever their classes, as when a cycle closes. */
    long cheapestCost(int last, int first) {
        return cheapestCostBelow(last, first, NONE, true);
    }

    long cheapestCostBelow(int last, int first, long limit, boolean insist) {
        if (matrix.length == 0) {
            return pathCost(work.visits[last].exit(), work.visits[first].entry(), false, limit, insist);
        }
        return work.ranked || work.timed
                ? memo[farLeg(work.visits[last].exit(), work.visits[first].entry(), false) + 1]
                : matrix[last * stride + first];
    }

    private long pathCost(int exit, int entry, boolean hurried, long limit, boolean insist) {
        if (table.hasRows) {
            return table.row(exit, hurried, search(hurried)).costs[entry];
        }
        credit++;
        if (exit == entry) {
            return 0;
        }
        PathSearch search = search(hurried);
        LegTable.Ball ball = table.ball(exit, hurried, search);
        int slot = ball.slotOf(entry);
        if (slot >= 0) {
            return ball.costs[slot];
        }
        if (ball.radius >= limit
                || table.landmarks.leastCost(work.ways.junctions[exit], work.ways.junctions[entry]) >= limit) {
            return NONE;
        }
        if (!insist && credit < 0 && work.isLarge()) {
            long key = keyOf(exit, entry, hurried && !work.timeIsCost);
            return memo[slotOf(key)] == key ? memo[slotOf(key) + 1] : NONE;
        }
        long effortBefore = search.effort();
        // A leg's own time must be that of the very path that is unfolded later, which only the plain search finds.
        long cost = work.timeIsCost ? guidedCost(exit, entry, limit) : memo[farLeg(exit, entry, hurried) + 1];
        credit -= insist ? 0 : LOOK_UPS_PER_NODE * (search.effort() - effortBefore);
        return cost;
    }

    /** Remembers a cost, or in place of the time the limit at which the search gave up. */
    private long guidedCost(int exit, int entry, long limit) {
        long key = keyOf(exit, entry, false);
        int slot = slotOf(key);
        if (memo[slot] != key || (memo[slot + 1] == NONE && memo[slot + 2] < limit)) {
            memo[slot] = key;
            memo[slot + 2] = Math.min(NONE, limit + limit / 2);
            memo[slot + 1] = cheapest.from(exit)
                    .toward(entry, table.landmarks, memo[slot + 2])
                    .cost(entry);
        }
        return memo[slot + 1];
    }

    private static long keyOf(int exit, int entry, boolean hurried) {
        return ((long) exit << Integer.SIZE) | ((long) entry << 1) | (hurried ? 1 : 0);
    }

    private int slotOf(long key) {
        return 3 * ((int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (memo.length / 3 - 1));
    }

    /** Returns the time of a leg that exists. Only for problems with windows. */
    long time(int from, int to) {
        if (matrix.length > 0) {
            return table.times[from * stride + to];
        }
        if (from == work.start || to == work.end) {
            return table.terminalTime(to);
        }
        if (work.timeIsCost) {
            return cost(from, to);
        }
        int exit = work.visits[from].exit();
        Visit next = work.visits[to];
        if (table.hasRows) {
            return row(from, next).times[next.entry()];
        }
        LegTable.Ball ball = table.ball(exit, next.hurried(), search(next.hurried()));
        int slot = ball.slotOf(next.entry());
        return slot >= 0 ? ball.times[slot] : memo[farLeg(exit, next.entry(), next.hurried()) + 2];
    }

    private int farLeg(int exit, int entry, boolean hurried) {
        long key = keyOf(exit, entry, hurried);
        int slot = slotOf(key);
        if (memo[slot] != key) {
            PathSearch search = search(hurried).from(exit).until(entry);
            memo[slot] = key;
            memo[slot + 1] = search.cost(entry);
            memo[slot + 2] = search.time(entry);
        }
        return slot;
    }

    /** Returns the search that finds the paths behind these legs. */
    PathSearch search(boolean hurried) {
        return hurried ? fastest : cheapest;
    }
}
