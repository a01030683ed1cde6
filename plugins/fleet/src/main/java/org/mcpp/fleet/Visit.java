package org.mcpp.fleet;

/**
 * One way of doing a task. Whether one visit may follow another, and at what cost, depends on those two alone.
 *
 * @param entry the node of the {@link Ways} where it begins
 * @param exit the node where it ends
 * @param arc the arc that it serves, or {@link Ways#NO_ARC}
 * @param priority its class; a junction has a visit for each class, since it may come at any time
 * @param hurried whether it is approached by the fastest path and not the cheapest
 */
record Visit(int task, int entry, int exit, int arc, long cost, long time, int priority, boolean hurried) {}
