package org.mcpp.input;

import java.math.BigDecimal;

/** Measures on the Earth, taken as a sphere. That is within 0.6 % of the ellipsoid everywhere. */
public final class Ground {
    private static final double EARTH_RADIUS = 6_371_008.8;

    /** The metres in a degree of latitude. */
    public static final double METRES_PER_DEGREE = Math.toRadians(EARTH_RADIUS);

    private Ground() {}

    /** Returns the metres between two places, by the haversine formula. */
    public static double distance(double fromLon, double fromLat, double toLon, double toLat) {
        double north = Math.sin(Math.toRadians(toLat - fromLat) / 2);
        double east = Math.sin(Math.toRadians(toLon - fromLon) / 2);
        double cosines = Math.cos(Math.toRadians(fromLat)) * Math.cos(Math.toRadians(toLat));
        return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(north * north + cosines * east * east)));
    }

    /** Returns the metres along a line that lists longitude and latitude in turn. */
    public static double length(double[] line) {
        double length = 0;
        for (int i = 2; i < line.length; i += 2) {
            length += distance(line[i - 2], line[i - 1], line[i], line[i + 1]);
        }
        return length;
    }

    /** Writes metres for a message, such as "1.25 km". */
    public static String kilometres(double metres) {
        return BigDecimal.valueOf(Math.round(metres / 10), 2) + " km";
    }
}
