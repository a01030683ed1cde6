package org.mcpp.heuristics.nn.greedy;

import java.util.Arrays;
import org.mcpp.model.Gtsp;

/**
 * Grows one tour, always by the best move to a cluster not yet visited. Ties go to the lowest node.
 *
 * <p><b>Complexity.</b> Each step explores no farther than a better move could lie. That is O(n) moves at worst, and
 * a handful on streets, apart from the last steps.
 */
public final class Greedy {
    private static final int NONE = -1;

    private final Gtsp gtsp;
    private final Gtsp.Explorer explorer;
    private final Preference preference;
    private final boolean[] visited;
    private final int[] favourites;
    private int favouritesGone;
    private int nodesGone;

    /** The best move found so far from or to one node. */
    private static final class Choice {
        int node = NONE;
        long rank = Long.MAX_VALUE;

        /** Returns a choice that is yet to be made, and so may beat any other. */
        static Choice unknown() {
            Choice choice = new Choice();
            choice.rank = Long.MIN_VALUE;
            return choice;
        }

        void consider(int other, long otherRank) {
            if (otherRank < rank || (otherRank == rank && other < node)) {
                node = other;
                rank = otherRank;
            }
        }
    }

    /** Prepares to grow one tour. */
    public Greedy(Gtsp gtsp, Preference preference) {
        this.gtsp = gtsp;
        this.preference = preference;
        explorer = gtsp.explorer();
        visited = new boolean[gtsp.clusterCount()];
        favourites = preference.favourites();
    }

    /** Returns the two ends of the best move between two clusters or, if there is just one cluster, its first node. */
    public int[] bestMove() {
        int[] best = {0};
        long bestRank = Long.MAX_VALUE;
        for (int to = 0; to < gtsp.nodeCount() && visited.length > 1; to++) {
            visited[gtsp.clusterOf(to)] = true;
            Choice from = before(to, bestRank);
            visited[gtsp.clusterOf(to)] = false;
            if (from.node != NONE && (from.rank < bestRank || from.node < best[0])) {
                best = new int[] {from.node, to};
                bestRank = from.rank;
            }
        }
        return best;
    }

    /** Grows a path at its end until it is a tour. */
    public int[] growForward(int... path) {
        int[] tour = Arrays.copyOf(path, visited.length);
        Arrays.stream(path).forEach(this::visit);
        for (int size = path.length; size < tour.length; size++) {
            tour[size] = visit(after(tour[size - 1]).node);
        }
        return tour;
    }

    /** Grows a path at whichever end has the better move, forward on a tie, until it is a tour. */
    public int[] growBothWays(int... path) {
        // The tour is a cycle, so the front can grow down from the array's end.
        int[] tour = Arrays.copyOf(path, visited.length);
        Arrays.stream(path).forEach(this::visit);
        int last = path.length - 1;
        int first = tour.length;
        Choice next = Choice.unknown();
        Choice previous = Choice.unknown();
        // An end's best move only gets worse as clusters go, so it is looked for again only when it would win.
        while (last + 1 < first) {
            boolean forward = next.rank <= previous.rank;
            if (forward && isOpen(next)) {
                tour[++last] = visit(next.node);
                next = Choice.unknown();
            } else if (forward) {
                next = after(tour[last]);
            } else if (isOpen(previous)) {
                tour[--first] = visit(previous.node);
                previous = Choice.unknown();
            } else {
                previous = before(tour[first % tour.length], Long.MAX_VALUE);
            }
        }
        return tour;
    }

    private boolean isOpen(Choice choice) {
        return choice.node != NONE && !visited[gtsp.clusterOf(choice.node)];
    }

    private int visit(int node) {
        visited[gtsp.clusterOf(node)] = true;
        while (nodesGone < gtsp.nodeCount() && visited[gtsp.clusterOf(nodesGone)]) {
            nodesGone++;
        }
        return node;
    }

    private Choice after(int from) {
        while (visited[gtsp.clusterOf(favourites[favouritesGone])]) {
            favouritesGone++;
        }
        int favourite = favourites[favouritesGone];
        Choice choice = new Choice();
        explorer.successors(from, (to, cost) -> {
            if (!visited[gtsp.clusterOf(to)]) {
                choice.consider(to, preference.rank(cost, to));
            }
            // The favourite is also the lowest node among its equals, so nothing at this cost or more can beat it.
            return choice.node != favourite && preference.rank(cost, favourite) <= choice.rank;
        });
        return choice;
    }

    private int lowestOpenNode() {
        int node = nodesGone;
        while (visited[gtsp.clusterOf(node)]) {
            node++;
        }
        return node;
    }

    private Choice before(int to, long worstRank) {
        int lowest = lowestOpenNode();
        Choice choice = new Choice();
        explorer.predecessors(to, (from, cost) -> {
            long rank = preference.rank(cost, to);
            if (rank > Math.min(worstRank, choice.rank)) {
                return false;
            }
            if (!visited[gtsp.clusterOf(from)]) {
                choice.consider(from, rank);
            }
            return choice.node != lowest;
        });
        return choice;
    }
}
