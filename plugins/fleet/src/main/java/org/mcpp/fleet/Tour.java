package org.mcpp.fleet;

/**
 * One route while it is being changed. Sums along it are brought up to date only as far as they are asked for, so a
 * run of changes in one stretch of a long route costs no more than in a short one.
 *
 * <p>Lateness is <em>time warp</em>: a route that comes too late is charged the difference and goes on from the end of
 * the window. One late stop then does not make all later ones late, and an insertion is priced in constant time. See
 * Nagata, Bräysy and Dullaert, Computers &amp; Operations Research 37 (2010).
 */
final class Tour {
    final Stop head = new Stop(-1);
    final Stop tail = new Stop(-1);

    /** The cost of all legs and visits, with the closing leg of a cycle. */
    long cost;

    long closingCost;
    int size;
    double sumX;
    double sumY;

    /** The lateness as of the last change that was kept. */
    long keptLateness;

    /** The score as of the last change that was kept. */
    double keptScore;

    private final Work work;
    private final Spread spread;
    private Stop summedUpTo = head;
    private Stop summedBackTo = tail;

    private long savedIn = -1;
    private long savedCost;
    private long savedClosingCost;
    private int savedSize;
    private double savedSumX;
    private double savedSumY;
    private Stop unchangedUpTo = head;
    private Stop unchangedBackTo = tail;

    Tour(Work work, Spread spread, int number) {
        this.work = work;
        this.spread = spread;
        head.next = tail;
        head.route = number;
        head.visit = work.start;
        tail.previous = head;
        tail.route = number;
        tail.visit = work.end;
        tail.order = Long.MAX_VALUE;
        tail.deadline = 2 * Ways.NONE;
    }

    /** Notes that what lies between two of its stops is about to change. */
    void changesBetween(Stop before, Stop after) {
        summedUpTo = before.order < summedUpTo.order ? before : summedUpTo;
        summedBackTo = after.order > summedBackTo.order ? after : summedBackTo;
        unchangedUpTo = before.order < unchangedUpTo.order ? before : unchangedUpTo;
        unchangedBackTo = after.order > unchangedBackTo.order ? after : unchangedBackTo;
    }

    /** Counts a stop in, or with a sign of -1 out. */
    void count(Stop stop, int sign) {
        cost += sign * (stop.legCost + work.visits[stop.visit].cost());
        size += sign;
        sumX += sign * spread.x[stop.task];
        sumY += sign * spread.y[stop.task];
    }

    /** Makes the forward sums of a stop valid. It must not be the tail. */
    void sumUpTo(Stop target) {
        Stop last = summedUpTo;
        while (last.order < target.order) {
            Stop stop = last.next;
            Visit visit = work.visits[stop.visit];
            stop.costSoFar = last.costSoFar + stop.legCost + visit.cost();
            stop.countSoFar = last.countSoFar + 1;
            if (spread.measured) {
                stop.sumX = last.sumX + spread.x[stop.task];
                stop.sumY = last.sumY + spread.y[stop.task];
            }
            if (work.timed) {
                long begin = Math.max(last.departure + stop.legTime, work.earliest[stop.task]);
                long late = Math.max(0, begin - work.latest[stop.task]);
                stop.latenessSoFar = last.latenessSoFar + late;
                stop.departure = begin - late + visit.time();
            }
            last = stop;
        }
        summedUpTo = last;
    }

    /** Makes the deadline of a stop valid. It must not be the head. */
    void sumBackTo(Stop target) {
        Stop last = summedBackTo;
        while (last.order > target.order) {
            Stop stop = last.previous;
            long needed = last.deadline - last.legTime - work.visits[stop.visit].time();
            long late = Math.max(0, work.earliest[stop.task] - needed);
            stop.latenessAhead = last.latenessAhead + late;
            stop.deadline = Math.min(work.latest[stop.task], needed + late);
            last = stop;
        }
        summedBackTo = last;
    }

    long lateness() {
        if (!work.timed) {
            return 0;
        }
        Stop before = summedUpTo;
        Stop after = before.next;
        sumBackTo(after);
        return before.latenessSoFar
                + after.latenessAhead
                + Math.max(0, before.departure + after.legTime - after.deadline);
    }

    /** Returns the first stop by which more than some lateness has built up. */
    Stop stopAtLateness(long amount) {
        sumUpTo(tail.previous);
        Stop stop = head.next;
        while (stop.latenessSoFar <= amount && stop.next.isTask()) {
            stop = stop.next;
        }
        return stop;
    }

    int[] visits() {
        int[] visits = new int[size];
        Stop stop = head;
        for (int i = 0; i < size; i++) {
            stop = stop.next;
            visits[i] = stop.visit;
        }
        return visits;
    }

    /** Remembers the present state, and tells whether that is the first time in this change. */
    boolean save(long change) {
        if (savedIn == change) {
            return false;
        }
        savedIn = change;
        savedCost = cost;
        savedClosingCost = closingCost;
        savedSize = size;
        savedSumX = sumX;
        savedSumY = sumY;
        unchangedUpTo = summedUpTo;
        unchangedBackTo = summedBackTo;
        return true;
    }

    void restore() {
        cost = savedCost;
        closingCost = savedClosingCost;
        size = savedSize;
        sumX = savedSumX;
        sumY = savedSumY;
        summedUpTo = unchangedUpTo;
        summedBackTo = unchangedBackTo;
    }
}
