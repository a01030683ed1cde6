package org.mcpp.io.geo;

import java.util.ArrayList;
import java.util.List;

/** A place: longitude and latitude, or plane coordinates. */
record Point(double x, double y) {
    Point {
        // Adding zero turns -0.0 into 0.0, so that equal places are equal.
        x += 0.0;
        y += 0.0;
    }

    /** Returns the points of a shape that lists x and y in turn. */
    static List<Point> listOf(double[] shape) {
        List<Point> points = new ArrayList<>(shape.length / 2);
        for (int i = 0; i < shape.length; i += 2) {
            points.add(new Point(shape[i], shape[i + 1]));
        }
        return points;
    }

    /** Lists x and y in turn. */
    static double[] flatten(List<Point> points) {
        double[] shape = new double[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            shape[2 * i] = points.get(i).x;
            shape[2 * i + 1] = points.get(i).y;
        }
        return shape;
    }

    boolean isKnown() {
        return Double.isFinite(x) && Double.isFinite(y);
    }

    boolean fitsDegrees() {
        return Math.abs(x) <= 180 && Math.abs(y) <= 90;
    }

    /** Returns the straight distance in the coordinates' own units. */
    double distance(Point other) {
        return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
    }

    Point towards(Point other, double share) {
        return new Point(x + share * (other.x - x), y + share * (other.y - y));
    }
}
