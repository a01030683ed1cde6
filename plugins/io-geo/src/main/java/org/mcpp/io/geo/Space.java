package org.mcpp.io.geo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.model.Geometry;

/** What a file's coordinates mean, and so how to measure between them: in metres, or in the plane's own units. */
final class Space {
    static final String OPTION = "coordinates";

    private static final double EARTH_RADIUS = 6_371_008.8;
    private static final double METRES_PER_DEGREE = Math.toRadians(EARTH_RADIUS);

    /** WGS84, and the datums that agree with it to a metre or two. */
    private static final Pattern DEGREES =
            Pattern.compile(".*(crs:?84h?|\\D(4326|4979|4269|4258|4283|7844|4167|4674|6668)|proj=longlat.*)");

    private final Geometry.Kind kind;
    private final double narrowing;

    /** Makes a space whose {@link #flat} coordinates are true near a point. */
    Space(Geometry.Kind kind, Point near) {
        this.kind = kind;
        narrowing = Math.cos(Math.toRadians(near.y()));
    }

    /**
     * Decides by the user's option, then by the file's reference system, then by the size of its numbers.
     *
     * @param system the name of the reference system, or the empty string
     */
    static Space of(String system, List<Point> points, ReadRequest request) {
        boolean fit = points.stream().allMatch(Point::fitsDegrees);
        boolean named = system.isEmpty()
                || DEGREES.matcher(system.strip().toLowerCase(Locale.ROOT)).matches();
        String chosen = request.options().get(OPTION).orElse("");
        boolean degrees = switch (chosen) {
            case "" -> named && fit;
            case "degrees" -> true;
            case "plane" -> false;
            default -> throw new InputException("--coordinates must be degrees or plane");
        };
        if (degrees && !fit) {
            throw request.error("the coordinates are too large for degrees; use --coordinates plane");
        }
        if (!degrees && chosen.isEmpty()) {
            request.note("The coordinates of %s are %s, so they count as plane coordinates."
                    .formatted(
                            request.file().getFileName(),
                            named ? "too large for degrees" : "in the system " + TextInput.quote(system)));
        }
        return new Space(
                degrees ? Geometry.Kind.GEOGRAPHIC : Geometry.Kind.PLANE,
                points.isEmpty() ? new Point(0, 0) : points.get(points.size() / 2));
    }

    /** Reads an option that gives a distance, such as {@code 2.5} or {@code 2.5m}. */
    static double distanceOption(ReadRequest request, String name, double fallback, int least, int most) {
        String text = request.options().get(name).orElse("").strip().replaceFirst("\\s*m$", "");
        if (text.isEmpty()) {
            return fallback;
        }
        double distance = Numbers.isNumber(text)
                ? Numbers.parse(text, Numbers.markOf(text)).doubleValue()
                : -1;
        if (distance < least || distance > most) {
            throw new InputException("--%s must be a distance from %s to %s, in metres on a map, not %s"
                    .formatted(name, least, most, TextInput.quote(text)));
        }
        return distance;
    }

    static String kilometres(double metres) {
        return BigDecimal.valueOf(Math.round(metres / 10), 2) + " km";
    }

    Geometry.Kind kind() {
        return kind;
    }

    boolean isGeographic() {
        return kind == Geometry.Kind.GEOGRAPHIC;
    }

    /** Returns coordinates in which short distances are straight lines. */
    Point flat(Point point) {
        return isGeographic()
                ? new Point(point.x() * narrowing * METRES_PER_DEGREE, point.y() * METRES_PER_DEGREE)
                : point;
    }

    List<Point> flat(List<Point> line) {
        return line.stream().map(this::flat).toList();
    }

    double length(List<Point> line) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            length += distance(line.get(i - 1), line.get(i));
        }
        return length;
    }

    /** Returns a length as a cost: to a tenth of a metre, or to a millionth of the plane's unit. */
    BigDecimal cost(double length) {
        return BigDecimal.valueOf(length).setScale(isGeographic() ? 1 : 6, RoundingMode.HALF_EVEN);
    }

    double distance(Point from, Point to) {
        if (!isGeographic()) {
            return from.distance(to);
        }
        double north = Math.sin(Math.toRadians(to.y() - from.y()) / 2);
        double east = Math.sin(Math.toRadians(to.x() - from.x()) / 2);
        double cosines = Math.cos(Math.toRadians(from.y())) * Math.cos(Math.toRadians(to.y()));
        return 2 * EARTH_RADIUS * Math.asin(Math.min(1, Math.sqrt(north * north + cosines * east * east)));
    }
}
