package org.mcpp.model;

/**
 * An asymmetric generalised travelling salesman problem: find the cheapest cycle through exactly one node of each
 * cluster. Nodes and clusters are numbered from 0. Safe to share between threads.
 */
public interface Gtsp extends Instance {
    /** Returns the number of nodes. */
    int nodeCount();

    /** Returns the number of clusters. */
    int clusterCount();

    /** Returns the cluster that a node belongs to. */
    int clusterOf(int node);

    /** Returns a new array with a cluster's nodes, lowest first. */
    int[] nodesOf(int cluster);

    /** Returns the cost of the move between two nodes; never negative. */
    long cost(int from, int to);
}
