package org.mcpp.fleet.routes;

import org.jspecify.annotations.Nullable;
import org.mcpp.fleet.model.Vehicle;

/**
 * One vehicle's stops in a {@link LinkedPlan}, with their {@link Segment}s. The route's sums are always up to date.
 * Prefixes and suffixes are merged only as far as they are asked for, so a run of moves in one part of a long route
 * costs no more than in a short one.
 */
public final class LinkedRoute {
    /** Its position in a list of routes; see {@link org.mcpp.fleet.model.Fleet}. */
    public final int slot;

    public final Vehicle vehicle;
    public final Stop start = new Stop(-1, true);
    public final Stop end = new Stop(-1, true);

    /** Those of the whole plan, if it has districts. */
    final @Nullable Borders borders;

    /** The sums over all stops and deadheads. For the schedule too, see {@link #summary()}. */
    final Segment sums = new Segment();

    /** The deadhead from the last stop of a cycle back to its first, which is part of the sums. */
    long closingCost;

    /** Whether the present move has changed this route. */
    boolean changed;

    private final Segment committed = new Segment();
    private final Segment[] segments;
    private final boolean hasSchedule;
    private long committedClosingCost;

    // How far the stops' segments are valid, and how far they would be if the present move were undone.
    private Stop lastSum = start;
    private Stop lastPrefix = start;
    private Stop firstSuffix = end;
    private Stop lastSumIfUndone = start;
    private Stop lastPrefixIfUndone = start;
    private Stop firstSuffixIfUndone = end;

    LinkedRoute(int slot, SearchContext context, @Nullable Borders borders) {
        this.borders = borders;
        this.slot = slot;
        vehicle = context.model.fleet.at(slot);
        segments = context.segments;
        hasSchedule = context.model.hasSchedule;
        start.next = end;
        start.route = this;
        start.visit = vehicle.start;
        start.prefix.copy(segments[vehicle.start]);
        end.previous = start;
        end.route = this;
        end.visit = vehicle.end;
        end.order = Long.MAX_VALUE;
        end.suffix.copy(segments[vehicle.end]);
    }

    public int size() {
        return sums.size;
    }

    /** Returns the summary of the route as it was last committed. */
    public Segment committed() {
        return committed;
    }

    /** Returns the summary of the route as it is now. */
    Segment summary() {
        Stop after = lastPrefix.next;
        return hasSchedule ? sums.schedule(lastPrefix.prefix, after.deadheadTime, scheduleFrom(after)) : sums;
    }

    /** Returns the sums from the start up to a stop, which must not be the end. Only between moves. */
    Segment sumsUpTo(Stop target) {
        Stop last = lastSum;
        for (; last.order < target.order; last = last.next) {
            last.next.prefix.sum(last.prefix, last.next.deadheadCost, 1, segments[last.next.visit]);
        }
        lastSum = last;
        return target.prefix;
    }

    /** Returns the schedule from the start up to a stop, which must not be the end. */
    public Segment scheduleUpTo(Stop target) {
        Stop last = lastPrefix;
        for (; last.order < target.order; last = last.next) {
            last.next.prefix.schedule(last.prefix, last.next.deadheadTime, segments[last.next.visit]);
        }
        lastPrefix = last;
        return target.prefix;
    }

    /** Returns the schedule from a stop, which must not be the start, to the end. */
    Segment scheduleFrom(Stop target) {
        Stop first = firstSuffix;
        for (; first.order > target.order; first = first.previous) {
            first.previous.suffix.schedule(segments[first.previous.visit], first.deadheadTime, first.suffix);
        }
        firstSuffix = first;
        return target.suffix;
    }

    /** Returns the first stop by which more than some time warp has built up. */
    public Stop stopAtTimeWarp(long amount) {
        Stop stop = start.next;
        while (scheduleUpTo(stop).timeWarp <= amount && stop.next.isTask()) {
            stop = stop.next;
        }
        return stop;
    }

    int[] visits() {
        int[] visits = new int[size()];
        Stop stop = start;
        for (int i = 0; i < visits.length; i++) {
            stop = stop.next;
            visits[i] = stop.visit;
        }
        return visits;
    }

    /** Notes that what lies between two stops is about to change. */
    void invalidate(Stop before, Stop after) {
        if (!changed) {
            changed = true;
            lastSumIfUndone = lastSum;
            lastPrefixIfUndone = lastPrefix;
            firstSuffixIfUndone = firstSuffix;
        }
        lastSum = before.order < lastSum.order ? before : lastSum;
        lastPrefix = before.order < lastPrefix.order ? before : lastPrefix;
        firstSuffix = after.order > firstSuffix.order ? after : firstSuffix;
        lastPrefixIfUndone = before.order < lastPrefixIfUndone.order ? before : lastPrefixIfUndone;
        firstSuffixIfUndone = after.order > firstSuffixIfUndone.order ? after : firstSuffixIfUndone;
    }

    void setDeadhead(Stop stop, long cost, long time) {
        sums.cost += cost - stop.deadheadCost;
        stop.deadheadCost = cost;
        stop.deadheadTime = time;
    }

    void commit() {
        committed.copy(summary());
        committedClosingCost = closingCost;
        changed = false;
    }

    void undo() {
        sums.copy(committed);
        closingCost = committedClosingCost;
        lastSum = lastSumIfUndone;
        lastPrefix = lastPrefixIfUndone;
        firstSuffix = firstSuffixIfUndone;
        changed = false;
    }
}
