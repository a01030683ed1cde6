package org.mcpp.io.osm;

import java.util.Arrays;

/** Numbers the nodes that streets use and holds their places, in a hash table without boxing. */
final class Points {
    private static final long UNPLACED = Long.MIN_VALUE;
    private static final double UNITS_PER_DEGREE = 1e7;
    private static final double EARTH_RADIUS = 6_371_008.8;

    private int[] slots = new int[1024];
    private long[] ids = new long[512];
    private long[] places = new long[512];
    private int count;

    static long pack(double latitude, double longitude) {
        return Math.round(latitude * UNITS_PER_DEGREE) << 32 | (Math.round(longitude * UNITS_PER_DEGREE) & 0xFFFFFFFFL);
    }

    void add(long id) {
        int slot = slotOf(id);
        if (slots[slot] != 0) {
            return;
        }
        ids[count] = id;
        places[count] = UNPLACED;
        slots[slot] = ++count;
        if (count == ids.length) {
            ids = Arrays.copyOf(ids, 2 * count);
            places = Arrays.copyOf(places, 2 * count);
            slots = new int[4 * count];
            for (int point = 0; point < count; point++) {
                slots[slotOf(ids[point])] = point + 1;
            }
        }
    }

    private int slotOf(long id) {
        int slot = (int) ((id * 0x9E3779B97F4A7C15L) >>> 33) & (slots.length - 1);
        while (slots[slot] != 0 && ids[slots[slot] - 1] != id) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    /** Gives a node its place if a street uses it, and tells whether it had another. */
    boolean place(long id, long place) {
        int point = slots[slotOf(id)] - 1;
        if (point < 0) {
            return false;
        }
        boolean moved = places[point] != UNPLACED && places[point] != place;
        places[point] = place;
        return moved;
    }

    /** Returns a node's number, or -1 if no street uses it or the file does not say where it is. */
    int find(long id) {
        int point = slots[slotOf(id)] - 1;
        return point < 0 || places[point] == UNPLACED ? -1 : point;
    }

    int count() {
        return count;
    }

    long id(int point) {
        return ids[point];
    }

    double latitude(int point) {
        return (places[point] >> 32) / UNITS_PER_DEGREE;
    }

    double longitude(int point) {
        return (int) places[point] / UNITS_PER_DEGREE;
    }

    /** Returns the great-circle distance. */
    double metres(int from, int to) {
        double north = Math.sin(Math.toRadians(latitude(to) - latitude(from)) / 2);
        double east = Math.sin(Math.toRadians(longitude(to) - longitude(from)) / 2);
        double narrowing = Math.cos(Math.toRadians(latitude(from))) * Math.cos(Math.toRadians(latitude(to)));
        return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(north * north + narrowing * east * east)));
    }
}
