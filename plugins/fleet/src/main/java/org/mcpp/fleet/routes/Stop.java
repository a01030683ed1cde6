package org.mcpp.fleet.routes;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A task's place in a route, or one of a route's two depots: a node of a doubly linked list. */
public final class Stop {
    /** The task, or -1 at a depot. */
    public final int task;

    Stop next = this;
    Stop previous = this;

    /** Null while the task is in no route. */
    @Nullable
    LinkedRoute route;

    /** The route before the present move, if that has changed this stop. */
    @Nullable
    LinkedRoute savedRoute;

    int visit;

    /** Grows along a route, so that two stops can be put in order at once. */
    long order;

    // The deadhead that leads here.
    long deadheadCost;
    long deadheadTime;

    // These include the stop itself, and may be out of date: ask the route for them.
    final Segment prefix = new Segment();
    final Segment suffix;

    private long savedIn = -1;
    private Stop savedNext = this;
    private Stop savedPrevious = this;
    private int savedVisit;
    private long savedOrder;
    private long savedDeadheadCost;
    private long savedDeadheadTime;

    Stop(int task, boolean hasSuffix) {
        this.task = task;
        suffix = hasSuffix ? new Segment() : Segment.EMPTY;
    }

    public boolean isTask() {
        return task >= 0;
    }

    public Stop next() {
        return next;
    }

    public Stop previous() {
        return previous;
    }

    public int visit() {
        return visit;
    }

    /** Returns the cost of the deadhead that leads here. */
    public long deadheadCost() {
        return deadheadCost;
    }

    public boolean isRouted() {
        return route != null;
    }

    public LinkedRoute route() {
        return Objects.requireNonNull(route);
    }

    /** Tells whether another stop comes later in the same route. */
    public boolean precedes(Stop other) {
        return route == other.route && order < other.order;
    }

    /** Returns the stop so many places on, or back if negative, but not beyond the route's first or last task. */
    public Stop moved(int places) {
        Stop stop = this;
        for (int left = Math.abs(places); left > 0 && (places > 0 ? stop.next : stop.previous).isTask(); left--) {
            stop = places > 0 ? stop.next : stop.previous;
        }
        return stop;
    }

    /** Remembers the present state, and tells whether that is the first time in this move. */
    boolean save(long move) {
        if (savedIn == move) {
            return false;
        }
        savedIn = move;
        savedNext = next;
        savedPrevious = previous;
        savedRoute = route;
        savedVisit = visit;
        savedOrder = order;
        savedDeadheadCost = deadheadCost;
        savedDeadheadTime = deadheadTime;
        return true;
    }

    void restore() {
        next = savedNext;
        previous = savedPrevious;
        route = savedRoute;
        visit = savedVisit;
        order = savedOrder;
        deadheadCost = savedDeadheadCost;
        deadheadTime = savedDeadheadTime;
    }
}
