package org.mcpp.model;

/**
 * An asymmetric generalised travelling salesman problem: find the cheapest cycle through exactly one node of each
 * cluster. Nodes and clusters are numbered from 0. Safe to share between threads.
 *
 * <p>The five abstract methods define the problem. The others only help solvers to be fast, and have defaults. The
 * number of nodes times the highest cost is at most 2<sup>61</sup>, so that sums of costs fit a long.
 */
public non-sealed interface Gtsp extends Instance {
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

    /**
     * Returns the node that stands in for this one when a stretch of a tour is turned round, such as the same street in
     * the other direction. It lies in the same cluster, and its own reverse is this node. By default, the node itself.
     */
    default int reverseOf(int node) {
        return node;
    }

    /**
     * Returns a number below {@link #nodeCount()} for a node's row of the cost matrix. Nodes with the same number have
     * the same cost to every node, so solvers can share what they learn about them. By default, the node itself.
     */
    default int rowOf(int node) {
        return node;
    }

    /** Returns a new explorer for one thread. The default one reads a whole row or column for each visit. */
    default Explorer explorer() {
        return new ScanningExplorer(this);
    }

    /** Answers questions about costs with working memory of its own. Not safe to share between threads. */
    interface Explorer {
        /** Returns {@link Gtsp#cost}. It is fastest when calls with the same origin follow one another. */
        long cost(int from, int to);

        /** Returns the sum of the costs from a node to all nodes, itself included. */
        long rowSum(int from);

        /**
         * Shows every node, this one included, by rising cost of the move to it, until the visitor declines. Ties come
         * in any order. The visitor must not call this explorer.
         */
        void successors(int from, Visitor visitor);

        /** Does as {@link #successors}, by rising cost of the move from each node to this one. */
        void predecessors(int to, Visitor visitor);
    }

    /** Receives nodes in order of cost. */
    @FunctionalInterface
    interface Visitor {
        /** Takes a node and the cost of the move, and tells whether it wants more. */
        boolean visit(int node, long cost);
    }
}
