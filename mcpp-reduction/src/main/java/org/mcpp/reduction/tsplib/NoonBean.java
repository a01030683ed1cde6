package org.mcpp.reduction.tsplib;

import org.mcpp.model.Gtsp;

/**
 * A GTSP as an asymmetric TSP on the same nodes.
 *
 * <p><b>Contract.</b> The nodes of a cluster form a ring of free moves. A tour enters the ring at the node that it
 * chooses, goes round, and leaves from the node before, at the chosen node's costs plus a surcharge. The surcharge
 * exceeds the cost of some whole GTSP tour, so the best TSP tour enters each cluster once. It costs the GTSP's optimum
 * plus {@link #offset}.
 *
 * <p><b>Source.</b> Noon and Bean, "An efficient transformation of the generalized traveling salesman problem", INFOR
 * 31 (1993).
 */
final class NoonBean {
    private final Gtsp gtsp;
    private final Gtsp.Explorer explorer;
    private final int[] nextInRing;
    private final long surcharge;

    NoonBean(Gtsp gtsp) {
        this.gtsp = gtsp;
        explorer = gtsp.explorer();
        nextInRing = new int[gtsp.nodeCount()];
        for (int cluster = 0; cluster < gtsp.clusterCount(); cluster++) {
            int[] ring = gtsp.nodesOf(cluster);
            for (int i = 0; i < ring.length; i++) {
                nextInRing[ring[i]] = ring[(i + 1) % ring.length];
            }
        }
        surcharge = greedyTourCost() + 1;
    }

    /** A cheap tour keeps the numbers small, for solvers that count in 32 bits. */
    private long greedyTourCost() {
        boolean[] visited = new boolean[gtsp.clusterCount()];
        int[] at = {0};
        long[] total = {0};
        for (int size = 1; size < visited.length; size++) {
            visited[gtsp.clusterOf(at[0])] = true;
            explorer.successors(at[0], (node, cost) -> {
                if (!visited[gtsp.clusterOf(node)]) {
                    at[0] = node;
                    total[0] += cost;
                }
                return visited[gtsp.clusterOf(node)];
            });
        }
        return total[0] + explorer.cost(at[0], 0);
    }

    long cost(int from, int to) {
        if (gtsp.clusterOf(from) != gtsp.clusterOf(to)) {
            return explorer.cost(nextInRing[from], to) + surcharge;
        }
        return to == nextInRing[from] ? 0 : 2 * surcharge;
    }

    long offset() {
        return Math.multiplyExact(surcharge, gtsp.clusterCount());
    }
}
