package org.mcpp.model;

/** Explores any {@link Gtsp} by its costs alone. Visiting k of n nodes takes O(n + k log n), by a lazy heapsort. */
final class ScanningExplorer implements Gtsp.Explorer {
    private final Gtsp gtsp;
    private final long[] costs;
    private final int[] heap;

    ScanningExplorer(Gtsp gtsp) {
        this.gtsp = gtsp;
        costs = new long[gtsp.nodeCount()];
        heap = new int[gtsp.nodeCount()];
    }

    @Override
    public long cost(int from, int to) {
        return gtsp.cost(from, to);
    }

    @Override
    public long rowSum(int from) {
        long sum = 0;
        for (int to = 0; to < costs.length; to++) {
            sum = Math.addExact(sum, gtsp.cost(from, to));
        }
        return sum;
    }

    @Override
    public void successors(int from, Gtsp.Visitor visitor) {
        for (int to = 0; to < costs.length; to++) {
            costs[to] = gtsp.cost(from, to);
        }
        visitInOrder(visitor);
    }

    @Override
    public void predecessors(int to, Gtsp.Visitor visitor) {
        for (int from = 0; from < costs.length; from++) {
            costs[from] = gtsp.cost(from, to);
        }
        visitInOrder(visitor);
    }

    private void visitInOrder(Gtsp.Visitor visitor) {
        int size = heap.length;
        for (int position = size - 1; position >= 0; position--) {
            siftDown(position, position, size);
        }
        while (size > 0 && visitor.visit(heap[0], costs[heap[0]])) {
            size--;
            siftDown(0, heap[size], size);
        }
    }

    private void siftDown(int from, int node, int size) {
        int position = from;
        for (int child = 2 * position + 1; child < size; child = 2 * position + 1) {
            if (child + 1 < size && costs[heap[child + 1]] < costs[heap[child]]) {
                child++;
            }
            if (costs[heap[child]] >= costs[node]) {
                break;
            }
            heap[position] = heap[child];
            position = child;
        }
        heap[position] = node;
    }
}
