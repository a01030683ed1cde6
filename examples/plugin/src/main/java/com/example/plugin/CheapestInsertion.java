package com.example.plugin;

import java.util.ArrayList;
import java.util.List;
import org.mcpp.api.GtspRequest;
import org.mcpp.api.GtspSolver;
import org.mcpp.model.Gtsp;

/**
 * Grows a cycle by always inserting the node, of any unvisited cluster, that lengthens it least.
 *
 * <p>For n nodes in m clusters it keeps 2nm costs and usually takes O(nm) time, so it suits a few thousand links.
 */
public final class CheapestInsertion implements GtspSolver {
    @Override
    public String id() {
        return "insertion";
    }

    @Override
    public String description() {
        return "Cheapest insertion";
    }

    @Override
    public int[] solve(GtspRequest request) {
        // A provider keeps no state, so each call has its own.
        Cycle cycle = new Cycle(request.gtsp());
        while (!cycle.waiting.isEmpty() && !request.budget().isSpent()) {
            cycle.insertCheapest();
        }
        return cycle.finish();
    }

    private static final class Cycle {
        private final Gtsp gtsp;
        private final Gtsp.Explorer explorer;
        private final List<Integer> waiting = new ArrayList<>();
        private final int[] next;
        private final int[] bestPlace;
        private final long[][] costFrom;
        private final long[][] costTo;

        /** Starts as node 0 alone, after which every other node has its best place. */
        Cycle(Gtsp gtsp) {
            this.gtsp = gtsp;
            explorer = gtsp.explorer();
            int size = gtsp.nodeCount();
            next = new int[size];
            bestPlace = new int[size];
            costFrom = new long[size][];
            costTo = new long[size][];
            for (int node = 0; node < size; node++) {
                waiting.add(node);
            }
            visit(0);
        }

        /** On streets each cost is a shortest path, and the explorer finds a whole row or column in one search. */
        private void visit(int node) {
            waiting.removeIf(other -> gtsp.clusterOf(other) == gtsp.clusterOf(node));
            costFrom[node] = new long[next.length];
            costTo[node] = new long[next.length];
            explorer.successors(node, into(costFrom[node]));
            explorer.predecessors(node, into(costTo[node]));
        }

        private static Gtsp.Visitor into(long[] costs) {
            return (node, cost) -> {
                costs[node] = cost;
                return true;
            };
        }

        private long detour(int node, int after) {
            return costFrom[after][node] + costTo[next[after]][node] - costFrom[after][next[after]];
        }

        void insertCheapest() {
            int chosen = waiting.get(0);
            for (int node : waiting) {
                if (detour(node, bestPlace[node]) < detour(chosen, bestPlace[chosen])) {
                    chosen = node;
                }
            }
            int after = bestPlace[chosen];
            next[chosen] = next[after];
            next[after] = chosen;
            visit(chosen);
            for (int node : waiting) {
                if (bestPlace[node] == after) {
                    // Its place is gone, so it looks at the whole cycle again.
                    consider(node, 0);
                    for (int place = next[0]; place != 0; place = next[place]) {
                        consider(node, place);
                    }
                } else {
                    consider(node, after);
                    consider(node, chosen);
                }
            }
        }

        private void consider(int node, int place) {
            if (detour(node, place) < detour(node, bestPlace[node])) {
                bestPlace[node] = place;
            }
        }

        /** Returns the cycle. If time ran out, the clusters that are left follow in any order. */
        int[] finish() {
            int[] tour = new int[gtsp.clusterCount()];
            int size = 1;
            for (int node = next[0]; node != 0; node = next[node]) {
                tour[size++] = node;
            }
            for (int node : waiting) {
                if (gtsp.nodesOf(gtsp.clusterOf(node))[0] == node) {
                    tour[size++] = node;
                }
            }
            return tour;
        }
    }
}
