package org.mcpp.io.geo.recording;

import java.util.Arrays;
import java.util.BitSet;

/** The positions of one file in order, to a centimetre and a second, and the places where the track is broken. */
final class Recording {
    static final int NO_TIME = Integer.MIN_VALUE;

    private static final double UNITS_PER_DEGREE = 1e7;
    private static final int FIELDS = 3;

    private final BitSet breaks = new BitSet();
    private int[] points = new int[FIELDS * 1024];
    private int size;

    static boolean isOnEarth(double longitude, double latitude) {
        return Math.abs(longitude) <= 180 && Math.abs(latitude) <= 90;
    }

    /** Adds a position. Times are seconds on any clock, of which only differences matter. */
    void add(double longitude, double latitude, int time) {
        RecordingLimits.checkPoints(size + 1);
        int at = FIELDS * size++;
        if (at == points.length) {
            points = Arrays.copyOf(points, FIELDS * Math.min(2 * size, RecordingLimits.MAX_POINTS));
        }
        points[at] = (int) Math.round(longitude * UNITS_PER_DEGREE);
        points[at + 1] = (int) Math.round(latitude * UNITS_PER_DEGREE);
        points[at + 2] = time;
    }

    /** Says that the way to a point from the one before it was not recorded. The point may be still to come. */
    void breakBefore(int point) {
        breaks.set(point);
    }

    boolean beginsSegment(int point) {
        return point == 0 || breaks.get(point);
    }

    int size() {
        return size;
    }

    double longitude(int point) {
        return points[FIELDS * point] / UNITS_PER_DEGREE;
    }

    double latitude(int point) {
        return points[FIELDS * point + 1] / UNITS_PER_DEGREE;
    }

    int time(int point) {
        return points[FIELDS * point + 2];
    }
}
