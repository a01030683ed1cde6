package org.mcpp.io.track;

import java.time.Instant;
import java.util.List;
import org.mcpp.io.output.Coordinates;
import org.mcpp.model.Geometry;

/**
 * A route, or a part of one, as a device loads it.
 *
 * <p>A covering route passes a junction several times, so a place does not say to which pass a cue belongs. A time
 * does. The times here are made up for that: a steady pace, and at least a second from one point to the next.
 */
final class Course {
    private static final Instant DEPARTURE = Instant.parse("2020-01-01T00:00:00Z");
    private static final double METRES_PER_SECOND = 10 / 3.6;

    /** Tells the courses of a plan apart, such as "2" or "2-1". It is empty for a plan's only course. */
    final String number;

    final String name;
    final String description;
    final List<Cue> cues;

    private final double[] points;
    private final double[] metres;
    private final long[] seconds;

    Course(String number, String title, String description, double[] points, List<Cue> cues) {
        this.number = number;
        this.description = description;
        this.points = points;
        this.cues = cues;
        // Devices cut long names short, so the number goes first.
        name = number.isEmpty() ? title : number + " " + title;
        metres = new double[size()];
        seconds = new long[size()];
        for (int point = 1; point < size(); point++) {
            double north = points[2 * point + 1] - points[2 * point - 1];
            double east = Math.IEEEremainder(points[2 * point] - points[2 * point - 2], 360)
                    * Math.cos(Math.toRadians(points[2 * point - 1] + north / 2));
            metres[point] = metres[point - 1] + Track.METRES_PER_DEGREE * Math.hypot(east, north);
            seconds[point] = Math.max(seconds[point - 1] + 1, Math.round(metres[point] / METRES_PER_SECOND));
        }
    }

    int size() {
        return points.length / 2;
    }

    String latitude(int point) {
        return Coordinates.format(points[2 * point + 1], Geometry.Kind.GEOGRAPHIC);
    }

    /** Both schemas allow -180 but not 180. */
    String longitude(int point) {
        String longitude = Coordinates.format(points[2 * point], Geometry.Kind.GEOGRAPHIC);
        return longitude.equals("180") ? "-180" : longitude;
    }

    String metres(int point) {
        long tenths = Math.round(10 * metres[point]);
        return tenths / 10 + "." + tenths % 10;
    }

    long seconds(int point) {
        return seconds[point];
    }

    String time(int point) {
        return DEPARTURE.plusSeconds(seconds[point]).toString();
    }
}
