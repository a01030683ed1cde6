package org.mcpp.fleet.deadhead;

import static org.mcpp.fleet.model.FleetModel.INFINITE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.model.FleetModel;
import org.mcpp.fleet.model.Hubs;
import org.mcpp.fleet.model.PathTree;
import org.mcpp.fleet.model.Visit;
import org.mcpp.graph.Dijkstra;
import org.mcpp.graph.IntList;

/**
 * The cost and time of getting from one visit to the next, for one thread. What the shared {@link DeadheadTable} does
 * not hold is searched for and remembered.
 */
public final class Deadheads {
    private static final int MEMO_BITS = 18;

    /** How many look-ups earn the right to settle one node in a search that could be done without. */
    private static final int LOOK_UPS_PER_NODE = 8;

    public final FleetModel model;

    private final DeadheadTable table;
    private final long[] matrix;
    private final int[] rowOf;
    private final int[] columnOf;
    private final int stride;
    private final boolean usesHubs;
    private final PathTree cheapestPaths;
    private final PathTree fastestPaths;

    // These searches stop at hubs, if any are used.
    private final PathTree cheapestAround;
    private final PathTree fastestAround;

    /** Key, cost and time of far deadheads, and the limit at which a search gave up, one for each hash value. */
    private final long[] memo;

    // What a look-up needs to know of each visit, in flat arrays because look-ups are most of the search's work.
    private final int firstOfTask;
    private final int[] exits;
    private final int[] entries;
    private final int[] priorities;

    /** For each visit, 0 if it is approached by the cheapest path and else the number of visits. */
    private final int[] approaches;

    /** The costs in the table's rows, by approach plus visit, which spares a read of shared memory. */
    private final long[] @Nullable [] rowAfter;

    private long credit;

    public Deadheads(FleetModel model, DeadheadTable table) {
        this.model = model;
        this.table = table;
        matrix = table.costs;
        rowOf = table.rowOf;
        columnOf = table.columnOf;
        stride = model.visits.length;
        usesHubs = model.hubs.exist() && matrix.length == 0 && !table.hasRows;
        cheapestPaths = model.paths(false);
        fastestPaths = model.timeIsCost ? cheapestPaths : model.paths(true);
        cheapestAround = usesHubs ? model.hubs.pathsAround() : cheapestPaths;
        fastestAround = usesHubs && !model.timeIsCost
                ? model.fastestHubs.pathsAround()
                : usesHubs ? cheapestAround : fastestPaths;
        memo = new long[4 * Math.min(1 << MEMO_BITS, 64 * Integer.highestOneBit(stride))];
        Arrays.fill(memo, -1);
        firstOfTask = model.firstVisit[0];
        exits = Arrays.stream(model.visits).mapToInt(Visit::exit).toArray();
        entries = Arrays.stream(model.visits).mapToInt(Visit::entry).toArray();
        priorities = Arrays.stream(model.visits, 0, model.hasPriorities ? stride : 0)
                .mapToInt(Visit::priority)
                .toArray();
        approaches = Arrays.stream(model.visits)
                .mapToInt(visit -> visit.fastest() ? stride : 0)
                .toArray();
        rowAfter = new long[2 * stride][];
    }

    /** Returns the cost of a deadhead, which is infinite if there is no path or the priorities forbid it. */
    public long cost(int from, int to) {
        return costBelow(from, to, INFINITE, true);
    }

    /**
     * Does the same, but may give infinity for a deadhead that costs the limit or more, or for a fastest one that takes
     * longer than one that does.
     *
     * @param insist if false, a far deadhead of a large problem may also be refused because searching has lately taken
     *     too much of the time
     */
    public long costBelow(int from, int to, long limit, boolean insist) {
        if (matrix.length > 0) {
            return matrix[rowOf[from] + columnOf[to]];
        }
        return costWithoutMatrix(from, to, limit, insist);
    }

    private long costWithoutMatrix(int from, int to, long limit, boolean insist) {
        if (table.refillsForbid && model.refills.forbid(model.visits[from], model.visits[to])) {
            return INFINITE;
        }
        if (from < firstOfTask || to < firstOfTask) {
            return table.depotCost(from, to);
        }
        if (priorities.length > 0 && priorities[from] > priorities[to]) {
            return INFINITE;
        }
        long[] row = rowAfter[approaches[to] + from];
        return row != null ? row[entries[to]] : lookUpCost(from, to, limit, insist);
    }

    private long lookUpCost(int from, int to, long limit, boolean insist) {
        boolean fastest = approaches[to] > 0;
        if (table.hasRow(exits[from])) {
            rowAfter[approaches[to] + from] = table.row(exits[from], fastest, paths(fastest)).costs;
        }
        return pathCost(exits[from], entries[to], fastest, limit, insist);
    }

    /** Returns the cost of closing a cycle, whatever the classes. An empty cycle costs nothing. */
    public long closingCost(int last, int first) {
        return closingCostBelow(last, first, INFINITE, true);
    }

    public long closingCostBelow(int last, int first, long limit, boolean insist) {
        if (model.isDepot(last)) {
            return 0;
        }
        if (matrix.length == 0) {
            return pathCost(exits[last], entries[first], closesFast(last), limit, insist);
        }
        return model.hasPriorities || model.hasSchedule
                ? memo[search(exits[last], entries[first], closesFast(last)) + 1]
                : matrix[rowOf[last] + columnOf[first]];
    }

    /** Returns the time of closing a cycle that can be closed. */
    public long closingTime(int last, int first) {
        return model.isDepot(last) ? 0 : memo[search(exits[last], entries[first], closesFast(last)) + 2];
    }

    boolean closesFast(int last) {
        return model.hasShifts && approaches[last] > 0;
    }

    private long pathCost(int exit, int entry, boolean fastest, long limit, boolean insist) {
        if (table.hasRow(exit)) {
            return table.row(exit, fastest, paths(fastest)).costs[entry];
        }
        credit++;
        if (exit == entry) {
            return 0;
        }
        if (usesHubs && !model.timeIsCost) {
            return memo[search(exit, entry, fastest) + 1];
        }
        long throughHub = usesHubs ? model.hubs.costThrough(exit, entry) : INFINITE;
        boolean hubWillDo = throughHub < Math.min(INFINITE, limit);
        long cost = searchedCost(exit, entry, fastest, hubWillDo ? throughHub : limit, insist || hubWillDo);
        return hubWillDo || cost < INFINITE ? Math.min(throughHub, cost) : INFINITE;
    }

    private long searchedCost(int exit, int entry, boolean fastest, long limit, boolean insist) {
        PathTree paths = around(fastest);
        DeadheadTable.Ball ball = table.ball(exit, fastest, paths);
        int slot = ball.slotOf(entry);
        if (slot >= 0) {
            return ball.costs[slot];
        }
        if (ball.radius >= limit || table.landmarks.leastCost(table.junctions[exit], table.junctions[entry]) >= limit) {
            return INFINITE;
        }
        if (!insist && credit < 0 && model.isLarge()) {
            long key = keyOf(exit, entry, fastest && !model.timeIsCost);
            return memo[slotOf(key)] == key ? memo[slotOf(key) + 1] : INFINITE;
        }
        long effortBefore = paths.search.effort();
        long cost =
                memo[(model.timeIsCost || !fastest ? searchGuided(exit, entry, limit) : search(exit, entry, true)) + 1];
        credit -= insist ? 0 : LOOK_UPS_PER_NODE * (paths.search.effort() - effortBefore);
        return cost;
    }

    /** Searches for the cheapest path by A*, up to a little more than a limit, and returns the memo's slot. */
    private int searchGuided(int exit, int entry, long limit) {
        long key = keyOf(exit, entry, false);
        int slot = slotOf(key);
        if (memo[slot] != key || (memo[slot + 1] == INFINITE && memo[slot + 3] < limit)) {
            memo[slot] = key;
            memo[slot + 3] = Math.min(INFINITE, limit + limit / 2);
            guided(exit, entry).settle(entry, memo[slot + 3]);
            memo[slot + 1] = cheapestAround.cost(entry);
            memo[slot + 2] = cheapestAround.time(entry);
        }
        return slot;
    }

    /**
     * Tells whether A* finds a path. Equally cheap paths may differ in time, so the one that is spelt out must come
     * from the same search as its figures.
     */
    private boolean isGuided(int exit, int entry, boolean fastest) {
        if (usesHubs || matrix.length > 0 || table.hasRow(exit) || (fastest && !model.timeIsCost)) {
            return false;
        }
        return model.timeIsCost || table.ball(exit, false, cheapestPaths).slotOf(entry) < 0;
    }

    private Dijkstra guided(int exit, int entry) {
        int goal = table.junctions[entry];
        return cheapestAround
                .search
                .from(exit)
                .guidedBy(node -> table.landmarks.leastCost(table.junctions[node], goal));
    }

    private static long keyOf(int exit, int entry, boolean fastest) {
        return ((long) exit << Integer.SIZE) | ((long) entry << 1) | (fastest ? 1 : 0);
    }

    private int slotOf(long key) {
        return 4 * ((int) ((key * 0x9E3779B97F4A7C15L) >>> 40) & (memo.length / 4 - 1));
    }

    /** Returns the time of a deadhead that exists, or 0 if the problem has no clock. */
    public long time(int from, int to) {
        if (!model.hasClock) {
            return 0;
        }
        if (matrix.length > 0) {
            return table.times[rowOf[from] + columnOf[to]];
        }
        if (model.isDepot(from) || model.isDepot(to)) {
            return table.depotTime(from, to);
        }
        if (model.timeIsCost) {
            return cost(from, to);
        }
        boolean fastest = approaches[to] > 0;
        if (table.hasRow(exits[from])) {
            return table.row(exits[from], fastest, paths(fastest)).times[entries[to]];
        }
        if (usesHubs) {
            return memo[search(exits[from], entries[to], fastest) + 2];
        }
        DeadheadTable.Ball ball = table.ball(exits[from], fastest, paths(fastest));
        int slot = ball.slotOf(entries[to]);
        return slot >= 0 ? ball.times[slot] : memo[search(exits[from], entries[to], fastest) + 2];
    }

    /** Returns the memo's slot for a deadhead, after searching for it if need be. */
    private int search(int exit, int entry, boolean fastest) {
        if (isGuided(exit, entry, fastest)) {
            return searchGuided(exit, entry, INFINITE);
        }
        long key = keyOf(exit, entry, fastest);
        int slot = slotOf(key);
        if (memo[slot] != key && usesHubs && !table.hasRow(exit)) {
            Hubs.Path path = hubs(fastest).between(around(fastest), exit, entry);
            memo[slot] = key;
            memo[slot + 1] = path.cost();
            memo[slot + 2] = path.time();
        } else if (memo[slot] != key) {
            PathTree paths = paths(fastest).growBetween(exit, entry);
            memo[slot] = key;
            memo[slot + 1] = paths.cost(entry);
            memo[slot + 2] = paths.time(entry);
        }
        return slot;
    }

    /** Returns the arcs of a deadhead that exists, from the last to the first. */
    public IntList arcsBackward(Visit from, Visit to, boolean fastest) {
        if (usesHubs && !table.hasRow(from.exit())) {
            return hubs(fastest).arcsBackward(around(fastest), from.exit(), to.entry());
        }
        return pathsBetween(from, to, fastest).arcsFrom(to.entry());
    }

    /** Returns a search that holds such a deadhead until the next look-up. Not for a network with hubs. */
    public PathTree pathsBetween(Visit from, Visit to, boolean fastest) {
        if (isGuided(from.exit(), to.entry(), fastest)) {
            guided(from.exit(), to.entry()).settle(to.entry());
            return cheapestPaths;
        }
        return paths(fastest).growBetween(from.exit(), to.entry());
    }

    private Hubs hubs(boolean fastest) {
        return fastest ? model.fastestHubs : model.hubs;
    }

    private PathTree around(boolean fastest) {
        return fastest ? fastestAround : cheapestAround;
    }

    private PathTree paths(boolean fastest) {
        return fastest ? fastestPaths : cheapestPaths;
    }
}
