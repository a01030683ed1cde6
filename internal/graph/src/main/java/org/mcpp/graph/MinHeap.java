package org.mcpp.graph;

import java.util.Arrays;

/** A 4-ary heap of the ints below a fixed limit, keyed by longs that can change. Each operation is O(log n). */
public final class MinHeap {
    private static final int ABSENT = -1;

    private final int[] items;
    private final long[] keys;
    private final int[] positions;
    private int size;

    public MinHeap(int limit) {
        items = new int[limit];
        keys = new long[limit];
        positions = new int[limit];
        Arrays.fill(positions, ABSENT);
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public long minKey() {
        return keys[0];
    }

    boolean contains(int item) {
        return positions[item] != ABSENT;
    }

    /** Adds an item, or changes its key. */
    public void put(int item, long key) {
        int position = positions[item];
        if (position == ABSENT) {
            siftUp(size++, item, key);
        } else if (key < keys[position]) {
            siftUp(position, item, key);
        } else {
            siftDown(position, item, key);
        }
    }

    /** Removes and returns an item with the least key. */
    public int poll() {
        int least = items[0];
        positions[least] = ABSENT;
        if (--size > 0) {
            siftDown(0, items[size], keys[size]);
        }
        return least;
    }

    /** Empties the heap in time proportional to its size. */
    public void clear() {
        while (size > 0) {
            positions[items[--size]] = ABSENT;
        }
    }

    private void siftUp(int from, int item, long key) {
        int position = from;
        while (position > 0 && keys[(position - 1) >> 2] > key) {
            int parent = (position - 1) >> 2;
            place(position, items[parent], keys[parent]);
            position = parent;
        }
        place(position, item, key);
    }

    private void siftDown(int from, int item, long key) {
        int position = from;
        for (int first = 4 * position + 1; first < size; first = 4 * position + 1) {
            int least = first;
            for (int child = Math.min(first + 3, size - 1); child > first; child--) {
                if (keys[child] < keys[least]) {
                    least = child;
                }
            }
            if (keys[least] >= key) {
                break;
            }
            place(position, items[least], keys[least]);
            position = least;
        }
        place(position, item, key);
    }

    private void place(int position, int item, long key) {
        items[position] = item;
        keys[position] = key;
        positions[item] = position;
    }
}
