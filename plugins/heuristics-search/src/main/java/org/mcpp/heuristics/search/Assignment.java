package org.mcpp.heuristics.search;

import java.util.Arrays;

/**
 * Gives each node of a tour the successor that is best if several cycles are allowed, then joins the cycles. On streets
 * joining is often free, so this finds long chains of exchanges that no local change would.
 *
 * <p><b>Complexity.</b> O(m<sup>3</sup>) for m clusters at worst, and nearer m<sup>2</sup> as a rule.
 *
 * <p><b>Source.</b> Karp, "A patching algorithm for the nonsymmetric traveling-salesman problem", SIAM Journal on
 * Computing 8 (1979).
 */
final class Assignment {
    private static final int NONE = Matching.NONE;

    private final SmallGtsp gtsp;
    private final int[] nodes;
    private final int size;
    private final int[] successors;

    private Assignment(SmallGtsp gtsp, int[] tour) {
        this.gtsp = gtsp;
        nodes = tour;
        size = tour.length;
        successors = new int[size];
    }

    /** Returns a tour through the same nodes. It may be worse. */
    static int[] reorder(SmallGtsp gtsp, int[] tour) {
        Assignment assignment = new Assignment(gtsp, tour);
        assignment.solve();
        return assignment.patch();
    }

    private long cost(int from, int to) {
        return gtsp.cost(nodes[from], nodes[to]);
    }

    private void solve() {
        Matching matching = new Matching(gtsp, size, false);
        int[] positions = new int[size];
        for (int to = 0; to < size; to++) {
            int from = (to + size - 1) % size;
            matching.addTarget(nodes[to], cost(from, to) == 0 ? nodes[from] : NONE, 0);
            positions[gtsp.clusters[nodes[to]]] = to;
        }
        for (int from = 0; from < size; from++) {
            if (cost(from, (from + 1) % size) != 0) {
                matching.addOrigin(nodes[from], Matching.TOO_DEAR);
            }
        }
        for (int to = 0; to < size; to++) {
            successors[positions[gtsp.clusters[matching.origin(to)]]] = to;
        }
    }

    /** Joins one cycle after another to the rest, each by the cheapest exchange of two successors. */
    private int[] patch() {
        boolean[] inCycle = new boolean[size];
        for (int start = 0; start < size; start++) {
            Arrays.fill(inCycle, false);
            int length = 0;
            for (int at = start; !inCycle[at]; at = successors[at]) {
                inCycle[at] = true;
                length++;
            }
            if (2 * length <= size) {
                joinToRest(start, inCycle);
                start--;
            }
        }
        int[] tour = new int[size];
        for (int i = 0, at = 0; i < size; i++, at = successors[at]) {
            tour[i] = nodes[at];
        }
        return tour;
    }

    private void joinToRest(int start, boolean[] inCycle) {
        long least = Long.MAX_VALUE;
        int bestInside = NONE;
        int bestOutside = NONE;
        int inside = start;
        do {
            for (int outside = 0; outside < size; outside++) {
                long extra = inCycle[outside]
                        ? Long.MAX_VALUE
                        : cost(inside, successors[outside])
                                + cost(outside, successors[inside])
                                - cost(inside, successors[inside])
                                - cost(outside, successors[outside]);
                if (extra < least) {
                    least = extra;
                    bestInside = inside;
                    bestOutside = outside;
                }
            }
            inside = successors[inside];
        } while (inside != start && least > 0);
        int successor = successors[bestInside];
        successors[bestInside] = successors[bestOutside];
        successors[bestOutside] = successor;
    }
}
