package org.mcpp.fleet.model;

import org.mcpp.graph.moves.MoveGraph;

/**
 * One way of doing a task, or a route's start or end at its depot. Whether one visit may follow another, and at what
 * cost, depends on those two alone.
 *
 * @param task the task, or -1 at a depot
 * @param entry the node of the {@link MoveGraph} where it begins
 * @param exit the node where it ends
 * @param arc the arc that it serves, or {@link MoveGraph#NONE}
 * @param priority its class; a junction has a visit for each class, since it may come at any time
 * @param fastest whether it is approached by the fastest path and not the cheapest
 */
public record Visit(int task, int entry, int exit, int arc, long cost, long time, int priority, boolean fastest) {
    public boolean isLink() {
        return arc != MoveGraph.NONE;
    }
}
