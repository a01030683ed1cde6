package org.mcpp.reduction;

/**
 * One way to do a task.
 *
 * @param task the task, which is the node's cluster
 * @param entry the place where it begins
 * @param exit the place where it ends
 * @param step the arc to travel between the two, or {@link Places#NONE}
 * @param served the arc that it serves, which under turn rules is the last of the way there, or {@link Places#NONE}
 */
record Node(int task, int entry, int exit, int step, int served) {}
