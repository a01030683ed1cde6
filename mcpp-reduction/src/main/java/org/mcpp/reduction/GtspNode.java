package org.mcpp.reduction;

/**
 * One way to do a task.
 *
 * @param task the task, which is its cluster
 * @param entry the node of the graph of moves where it begins
 * @param exit the node of the graph of moves where it ends
 * @param step the arc to travel between the two, or {@code NONE}
 * @param served the arc that it serves, which under turn rules is the last of the way there, or {@code NONE}
 */
record GtspNode(int task, int entry, int exit, int step, int served) {}
