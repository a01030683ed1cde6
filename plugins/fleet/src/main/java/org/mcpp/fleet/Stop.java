package org.mcpp.fleet;

/** A task's place in a route, or one of a route's two ends: a node of a doubly linked list. */
final class Stop {
    /** The task, or -1 at a route's ends. */
    final int task;

    Stop next = this;
    Stop previous = this;

    /** The route's number, or {@link Fleet#NOWHERE}. */
    int route = Fleet.NOWHERE;

    int visit;

    /** Grows along a route, so that two stops can be put in order at once. */
    long order;

    /** The cost of the leg that leads here. */
    long legCost;

    long legTime;

    // Sums from the route's start up to and including this stop. Valid after Tour.sumUpTo.
    long costSoFar;
    int countSoFar;
    double sumX;
    double sumY;
    long departure;
    long latenessSoFar;

    // What the rest of the route asks of this stop. Valid after Tour.sumBackTo.
    long deadline;
    long latenessAhead;

    /** The last insertion that its fleet's one {@link Inserter} has tried after this stop. */
    long triedIn = -1;

    private long savedIn = -1;
    private Stop savedNext = this;
    private Stop savedPrevious = this;
    private int savedRoute;
    private int savedVisit;
    private long savedOrder;
    private long savedLegCost;
    private long savedLegTime;

    Stop(int task) {
        this.task = task;
    }

    boolean isTask() {
        return task >= 0;
    }

    /** Returns the stop so many places on, or back if negative, but not beyond the route's first or last task. */
    Stop moved(int places) {
        Stop stop = this;
        for (int left = Math.abs(places); left > 0 && (places > 0 ? stop.next : stop.previous).isTask(); left--) {
            stop = places > 0 ? stop.next : stop.previous;
        }
        return stop;
    }

    /** Remembers the present state, and tells whether that is the first time in this change. */
    boolean save(long change) {
        if (savedIn == change) {
            return false;
        }
        savedIn = change;
        savedNext = next;
        savedPrevious = previous;
        savedRoute = route;
        savedVisit = visit;
        savedOrder = order;
        savedLegCost = legCost;
        savedLegTime = legTime;
        return true;
    }

    void restore() {
        next = savedNext;
        previous = savedPrevious;
        route = savedRoute;
        visit = savedVisit;
        order = savedOrder;
        legCost = savedLegCost;
        legTime = savedLegTime;
    }
}
