package org.mcpp.heuristics.search;

import java.util.SplittableRandom;

/**
 * Finds and makes small changes to a tour that cost less than a given threshold.
 *
 * <p>Each change begins by replacing one move with a move to a neighbour, and goes on only while what it has removed
 * outweighs what it has added, as in Lin and Kernighan's method. A <em>gain</em> here includes the threshold, so a
 * change is made if its gain is above zero. Methods return that gain, or zero if they changed nothing.
 */
final class Moves {
    private static final int LONGEST_FLIPPED_STRETCH = 3;
    private static final int RELOCATION_TRIES = 6;

    private final ArrayTour array;
    private final SmallGtsp gtsp;
    private final SplittableRandom random;
    private final int[] nodes;
    private final int[] positions;
    private final int[] clusters;
    private final int[] reverses;
    private final int[] neighbours;
    private final long[] neighbourCosts;

    Moves(ArrayTour array, SplittableRandom random) {
        this.array = array;
        this.random = random;
        gtsp = array.gtsp();
        nodes = array.nodes;
        positions = array.positions;
        clusters = gtsp.clusters;
        reverses = gtsp.reverses;
        neighbours = gtsp.neighbours;
        neighbourCosts = gtsp.neighbourCosts;
    }

    /** Tries the neighbours of the node at a position as its successor, beginning with a random one. */
    long redirect(int at, long threshold) {
        int after = array.next(at);
        long removed = threshold + gtsp.cost(nodes[at], nodes[after]);
        int first = SmallGtsp.listOf(nodes[at]);
        int end = first;
        while (neighbourCosts[end] < removed) {
            end++;
        }
        int index = first + (int) (((random.nextInt() & 0xFFFFL) * (end - first)) >> 16);
        for (int count = end - first; count > 0; count--) {
            index = index + 1 == end ? first : index + 1;
            int node = neighbours[index];
            int target = positions[clusters[node]];
            long gain = target == after && nodes[after] == node ? 0 : connect(at, target, node, removed);
            if (gain > 0) {
                return gain;
            }
        }
        return 0;
    }

    /** Tries a position's node as successor, either way round, and then the nearest node of its cluster. */
    private long connect(int at, int target, int nearest, long removed) {
        int node = nodes[target];
        int after = array.next(at);
        long gain = 0;
        long open = removed - gtsp.cost(nodes[at], reverses[node]);
        if (open > 0 && nodes[after] != reverses[node]) {
            gain = turnRound(at, target, open);
        }
        open = removed - gtsp.cost(nodes[at], node);
        if (gain == 0 && open > 0 && target != after) {
            gain = skipTo(at, target, open);
        }
        if (gain == 0 && nearest != node && nearest != reverses[node] && array.span(at, target) > 3) {
            gain = turnRoundWithOtherNodes(at, target, nearest, removed - gtsp.cost(nodes[at], nearest));
        }
        return gain;
    }

    /** Does a 2-opt move in which the stretch begins with a given node, and ends with the best of its cluster. */
    private long turnRoundWithOtherNodes(int at, int target, int head, long open) {
        int first = array.next(at);
        int second = array.next(first);
        int lastButOne = array.previous(target);
        int beyond = nodes[array.next(target)];
        long freed = open
                + gtsp.cost(nodes[target], beyond)
                + gtsp.cost(nodes[lastButOne], nodes[target])
                + gtsp.cost(nodes[first], nodes[second])
                - gtsp.cost(head, reverses[nodes[lastButOne]])
                - array.reversalCost(second, lastButOne);
        int cluster = clusters[nodes[first]];
        for (int tail = gtsp.clusterStarts[cluster]; tail < gtsp.clusterStarts[cluster + 1]; tail++) {
            long gain = freed - gtsp.cost(reverses[nodes[second]], tail) - gtsp.cost(tail, beyond);
            if (gain > 0) {
                array.reverse(first, target);
                array.replace(first, head);
                array.replace(target, tail);
                return gain;
            }
        }
        return 0;
    }

    /** Goes straight on to a later position, and puts the skipped stretch elsewhere, either way round. */
    private long skipTo(int at, int target, long open) {
        int first = array.next(at);
        int last = array.previous(target);
        long freed = open + gtsp.cost(nodes[last], nodes[target]);
        long gain = insert(at, target, nodes[first], nodes[last], freed, false);
        if (gain > 0) {
            return gain;
        }
        freed -= array.reversalCost(first, last);
        return insert(at, target, reverses[nodes[last]], reverses[nodes[first]], freed, true);
    }

    private long insert(int at, int target, int head, int tail, long freed, boolean reversed) {
        int rest = array.span(target, at);
        for (int i = SmallGtsp.listOf(tail); neighbourCosts[i] < freed; i++) {
            int behind = positions[clusters[neighbours[i]]];
            long open = freed - gtsp.cost(tail, nodes[behind]);
            if (open > 0 && array.span(behind, at) < rest) {
                int gap = array.previous(behind);
                long gain = open + gtsp.cost(nodes[gap], nodes[behind]) - gtsp.cost(nodes[gap], head);
                if (gain > 0) {
                    if (reversed) {
                        array.reverse(array.next(at), array.previous(target));
                    }
                    array.exchange(at, array.previous(target), gap);
                    return gain;
                }
            }
        }
        return 0;
    }

    /** Goes on to a later position and backwards from there: all the way (2-opt), or for a short stretch. */
    private long turnRound(int at, int target, long open) {
        int after = array.next(at);
        int beyond = nodes[array.next(target)];
        long freed = open + gtsp.cost(nodes[target], beyond);
        long gain = freed - gtsp.cost(reverses[nodes[after]], beyond);
        gain -= array.reversalCost(after, target);
        if (gain > 0) {
            array.reverse(after, target);
            return gain;
        }
        int first = target;
        for (int length = 1; length <= LONGEST_FLIPPED_STRETCH && first != after; length++) {
            int before = array.previous(first);
            long joint = gtsp.cost(nodes[before], nodes[first]);
            gain = freed + joint - gtsp.cost(nodes[before], beyond) - gtsp.cost(reverses[nodes[first]], nodes[after]);
            if (gain > 0) {
                array.reverse(first, target);
                array.exchange(at, before, target);
                return gain;
            }
            freed += joint - gtsp.cost(reverses[nodes[first]], reverses[nodes[before]]);
            first = before;
        }
        return 0;
    }

    /** Takes out the cluster at a position, and tries a random node of it in the same place and near its neighbours. */
    long relocate(int at, long threshold) {
        int before = array.previous(at);
        int previous = nodes[before];
        int next = nodes[array.next(at)];
        int first = gtsp.clusterStarts[clusters[nodes[at]]];
        int node = first + random.nextInt(gtsp.clusterStarts[clusters[nodes[at]] + 1] - first);
        long removed = threshold + gtsp.cost(previous, nodes[at]) + gtsp.cost(nodes[at], next);
        long gain = removed - gtsp.cost(previous, node) - gtsp.cost(node, next);
        if (gain > 0 && node != nodes[at]) {
            array.replace(at, node);
            return gain;
        }
        long freed = removed - gtsp.cost(previous, next);
        int list = SmallGtsp.listOf(node);
        for (int i = list; i < list + RELOCATION_TRIES && neighbourCosts[i] != Long.MAX_VALUE; i++) {
            int behind = positions[clusters[neighbours[i]]];
            int gap = array.previous(behind);
            gain = freed
                    + gtsp.cost(nodes[gap], nodes[behind])
                    - gtsp.cost(nodes[gap], node)
                    - gtsp.cost(node, nodes[behind]);
            if (gain > 0 && gap != at) {
                array.replace(at, node);
                array.exchange(before, at, gap);
                return gain;
            }
        }
        return 0;
    }
}
