package org.mcpp.graph;

/**
 * The open nodes of a shortest-path search, nearest first. Nodes that are reached at no further cost wait in a queue
 * and not in the heap. That is quicker, and it makes the search breadth-first where costs are zero, so that it finds a
 * node close by without flooding the graph, and by a path of few steps.
 *
 * <p><b>Contract.</b> No key is below that of the node last polled, and a node's key never rises.
 */
public final class Frontier {
    private final MinHeap heap;
    private final int[] queue;
    private final boolean[] queued;
    private int head;
    private int tail;
    private long level = Long.MIN_VALUE;

    /** Makes a frontier for the nodes below a limit. Between two clears, a polled node must not come back. */
    public Frontier(int limit) {
        heap = new MinHeap(limit);
        queue = new int[limit];
        queued = new boolean[limit];
    }

    public boolean isEmpty() {
        return head == tail && heap.isEmpty();
    }

    public long minKey() {
        return head < tail ? level : heap.minKey();
    }

    /** Adds a node, or lowers its key. */
    public void put(int node, long key) {
        if (key != level || heap.contains(node)) {
            heap.put(node, key);
        } else if (!queued[node]) {
            queued[node] = true;
            queue[tail++] = node;
        }
    }

    /** Removes and returns a node with the least key. */
    public int poll() {
        if (head < tail) {
            queued[queue[head]] = false;
            return queue[head++];
        }
        level = heap.minKey();
        return heap.poll();
    }

    /** Empties the frontier in time proportional to its size. */
    public void clear() {
        heap.clear();
        while (head < tail) {
            queued[queue[head++]] = false;
        }
        head = 0;
        tail = 0;
        level = Long.MIN_VALUE;
    }
}
