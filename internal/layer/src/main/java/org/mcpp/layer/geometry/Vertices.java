package org.mcpp.layer.geometry;

import java.util.Arrays;

/** Numbers the distinct points of lines from 0. Points at one place but on different levels are distinct. */
final class Vertices {
    private static final int FIRST_CAPACITY = 64;

    private double[] points = new double[2 * FIRST_CAPACITY];
    private int[] levels = new int[FIRST_CAPACITY];
    private int count;

    /** An open-addressed table of each vertex plus one, at most half full. */
    private int[] slots = new int[2 * FIRST_CAPACITY];

    /** Returns the vertex at a place and level, adding it if it is new. */
    int at(double x, double y, int level) {
        if (count == levels.length) {
            grow();
        }
        // Adding zero turns -0.0 into 0.0, so that equal places hash alike.
        int slot = find(x + 0.0, y + 0.0, level);
        if (slots[slot] == 0) {
            points[2 * count] = x + 0.0;
            points[2 * count + 1] = y + 0.0;
            levels[count] = level;
            slots[slot] = ++count;
        }
        return slots[slot] - 1;
    }

    private int find(double x, double y, int level) {
        long hash = mix(mix(Double.doubleToLongBits(x)) + Double.doubleToLongBits(y) + level);
        int slot = (int) hash & (slots.length - 1);
        for (int vertex = slots[slot] - 1; vertex >= 0; vertex = slots[slot] - 1) {
            if (x(vertex) == x && y(vertex) == y && levels[vertex] == level) {
                break;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    /** Spreads a number's bits over all 64. */
    static long mix(long value) {
        long mixed = (value ^ (value >>> 32)) * 0x9E3779B97F4A7C15L;
        mixed = (mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L;
        return mixed ^ (mixed >>> 32);
    }

    private void grow() {
        points = Arrays.copyOf(points, 4 * count);
        levels = Arrays.copyOf(levels, 2 * count);
        slots = new int[4 * count];
        for (int vertex = 0; vertex < count; vertex++) {
            slots[find(x(vertex), y(vertex), levels[vertex])] = vertex + 1;
        }
    }

    int count() {
        return count;
    }

    double x(int vertex) {
        return points[2 * vertex];
    }

    double y(int vertex) {
        return points[2 * vertex + 1];
    }

    int level(int vertex) {
        return levels[vertex];
    }
}
