package org.mcpp.fleet.model;

import org.mcpp.graph.moves.MoveGraph;

/**
 * One way of doing a task, or a route's start or end at its depot. Whether one visit may follow another, and at what
 * cost, depends on those two alone. A visit may include the way on to a place to refill, and the refill there.
 *
 * @param task the task, or -1 at a depot
 * @param entry the node of the {@link MoveGraph} where it begins
 * @param exit the node where it ends
 * @param arc the arc that it serves, or {@link MoveGraph#NONE}
 * @param priority its class; a junction has a visit for each class, since it may come at any time
 * @param fastest whether it is approached by the fastest path and not the cheapest; so is its refill, and under a shift
 *     the end of the route after it
 * @param refill the group of {@link Refills} at whose nearest place it ends, or {@link Refills#NONE}
 * @param workExit the node where the task itself is done
 */
public record Visit(
        int task,
        int entry,
        int exit,
        int arc,
        long cost,
        long time,
        int priority,
        boolean fastest,
        int refill,
        int workExit) {
    /** Makes a visit without a refill. */
    Visit(int task, int entry, int exit, int arc, long cost, long time, int priority, boolean fastest) {
        this(task, entry, exit, arc, cost, time, priority, fastest, Refills.NONE, exit);
    }

    public boolean isLink() {
        return arc != MoveGraph.NONE;
    }

    public boolean refills() {
        return refill != Refills.NONE;
    }
}
