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

    /** The best move found so far from or to one node. */
    private static final class Choice {
        int node = NONE;
        long rank = Long.MAX_VALUE;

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
        Choice next = new Choice();
        Choice previous = new Choice();
        while (last + 1 < first) {
            next = isOpen(next) ? next : after(tour[last]);
            previous = isOpen(previous) ? previous : before(tour[first % tour.length], Long.MAX_VALUE);
            if (next.rank <= previous.rank) {
                tour[++last] = visit(next.node);
            } else {
                tour[--first] = visit(previous.node);
            }
        }
        return tour;
    }

    private boolean isOpen(Choice choice) {
        return choice.node != NONE && !visited[gtsp.clusterOf(choice.node)];
    }

    private int visit(int node) {
        visited[gtsp.clusterOf(node)] = true;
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

    private Choice before(int to, long worstRank) {
        Choice choice = new Choice();
        explorer.predecessors(to, (from, cost) -> {
            long rank = preference.rank(cost, to);
            if (rank > Math.min(worstRank, choice.rank)) {
                return false;
            }
            if (!visited[gtsp.clusterOf(from)]) {
                choice.consider(from, rank);
            }
            return true;
        });
        return choice;
    }
}
