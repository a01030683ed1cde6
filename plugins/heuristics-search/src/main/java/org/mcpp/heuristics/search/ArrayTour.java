package org.mcpp.heuristics.search;

/** A tour of a {@link SmallGtsp} in an array, with the changes that the annealer makes. Positions are cyclic. */
final class ArrayTour {
    final int size;
    final int[] nodes;
    /** The position of each cluster. */
    final int[] positions;

    private final int[] clusters;
    private final int[] reverses;
    /** How much more the move from each position would cost if it were turned round. */
    private final long[] skews;

    private final long[] skewSums;
    private final int[] spareNodes;
    private final long[] spareSkews;
    private SmallGtsp gtsp;
    private int lastValidSum;

    ArrayTour(SmallGtsp gtsp, int[] tour) {
        this.gtsp = gtsp;
        size = tour.length;
        clusters = gtsp.clusters;
        reverses = gtsp.reverses;
        nodes = new int[size];
        positions = new int[size];
        skews = new long[size];
        skewSums = new long[size + 1];
        spareNodes = new int[size];
        spareSkews = new long[size];
        set(tour);
    }

    void set(int[] tour) {
        System.arraycopy(tour, 0, nodes, 0, size);
        locate(0, size - 1);
        for (int position = 0; position < size; position++) {
            measure(position);
        }
    }

    /** Becomes the same tour of the transposed problem. */
    void transpose() {
        gtsp = gtsp.transposed();
        for (int position = 0; position < size; position++) {
            spareNodes[position] = nodes[size - 1 - position];
        }
        set(spareNodes);
    }

    SmallGtsp gtsp() {
        return gtsp;
    }

    int next(int position) {
        return position + 1 == size ? 0 : position + 1;
    }

    int previous(int position) {
        return (position == 0 ? size : position) - 1;
    }

    /** Returns the number of moves from one position on to another. */
    int span(int from, int to) {
        int span = to - from;
        return span + ((span >> 31) & size);
    }

    /** Returns how much more the moves within a stretch would cost if it were turned round. */
    long reversalCost(int first, int last) {
        int needed = first <= last ? last : size;
        if (lastValidSum < needed) {
            long sum = skewSums[lastValidSum];
            for (int position = lastValidSum; position < needed; position++) {
                sum += skews[position];
                skewSums[position + 1] = sum;
            }
            lastValidSum = needed;
        }
        return skewSums[last] - skewSums[first] + (first <= last ? 0 : skewSums[size]);
    }

    /** Puts another node of the same cluster at a position. */
    void replace(int position, int node) {
        nodes[position] = node;
        measure(previous(position));
        measure(position);
    }

    /** Turns a stretch round. */
    void reverse(int first, int last) {
        int left = first;
        int right = last;
        for (int count = span(first, last) + 1; count > 0; count -= 2) {
            int node = nodes[left];
            nodes[left] = reverses[nodes[right]];
            nodes[right] = reverses[node];
            positions[clusters[nodes[left]]] = left;
            positions[clusters[node]] = right;
            right = previous(right);
            if (count > 1) {
                long skew = skews[left];
                skews[left] = -skews[right];
                skews[right] = -skew;
            }
            left = next(left);
        }
        lastValidSum = first <= last ? Math.min(lastValidSum, first) : 0;
        measure(previous(first));
        measure(last);
    }

    /**
     * Breakpoints the tour after three positions and joins the stretches in the only other order that keeps directions.
     */
    void exchange(int one, int two, int three) {
        int low = Math.min(one, Math.min(two, three));
        int high = Math.max(one, Math.max(two, three));
        int middle = one + two + three - low - high;
        int early = middle - low;
        int late = high - middle;
        System.arraycopy(nodes, low + 1, spareNodes, 0, early);
        System.arraycopy(nodes, middle + 1, nodes, low + 1, late);
        System.arraycopy(spareNodes, 0, nodes, low + 1 + late, early);
        System.arraycopy(skews, low + 1, spareSkews, 0, early);
        System.arraycopy(skews, middle + 1, skews, low + 1, late);
        System.arraycopy(spareSkews, 0, skews, low + 1 + late, early);
        locate(low + 1, high);
        measure(low);
        measure(low + late);
        measure(high);
    }

    private void locate(int first, int last) {
        for (int position = first; position <= last; position++) {
            positions[clusters[nodes[position]]] = position;
        }
    }

    private void measure(int position) {
        int from = nodes[position];
        int to = nodes[next(position)];
        skews[position] = gtsp.cost(reverses[to], reverses[from]) - gtsp.cost(from, to);
        lastValidSum = Math.min(lastValidSum, position);
    }
}
