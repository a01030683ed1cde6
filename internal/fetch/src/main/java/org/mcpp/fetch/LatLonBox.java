package org.mcpp.fetch;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.mcpp.api.InputException;

/** A rectangle in degrees that does not cross the 180th meridian. */
record LatLonBox(double south, double west, double north, double east) {
    private static final double METRES_PER_DEGREE = 111_195;
    private static final Pattern FOUR_NUMBERS =
            Pattern.compile("(\\s*[-+]?\\d+(\\.\\d*)?\\s*,){3}\\s*[-+]?\\d+(\\.\\d*)?\\s*");

    static LatLonBox parse(String text) {
        if (!FOUR_NUMBERS.matcher(text).matches()) {
            throw new InputException(
                    "--bbox %s: give SOUTH,WEST,NORTH,EAST in degrees, such as 50.40,8.90,50.43,8.95".formatted(text));
        }
        double[] sides =
                Stream.of(text.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
        LatLonBox box = new LatLonBox(sides[0], sides[1], sides[2], sides[3]);
        if (!box.isOnEarth() || box.south == box.north || box.west == box.east) {
            throw new InputException(("--bbox %s: SOUTH must lie below NORTH, within 90 degrees, and WEST below EAST,"
                            + " within 180 degrees")
                    .formatted(text));
        }
        return box;
    }

    boolean isOnEarth() {
        return -90 <= south && south <= north && north <= 90 && -180 <= west && west <= east && east <= 180;
    }

    /** Returns this box with at least a margin on every side, as far as the poles and the 180th meridian allow. */
    LatLonBox grown(double metres) {
        double up = metres / METRES_PER_DEGREE;
        double across = up / Math.max(1e-6, Math.cos(Math.toRadians(Math.max(Math.abs(south), Math.abs(north)))));
        return new LatLonBox(
                Math.max(-90, south - up),
                Math.max(-180, west - across),
                Math.min(90, north + up),
                Math.min(180, east + across));
    }

    boolean overlaps(LatLonBox other) {
        return south <= other.north && other.south <= north && west <= other.east && other.west <= east;
    }

    LatLonBox union(LatLonBox other) {
        return new LatLonBox(
                Math.min(south, other.south),
                Math.min(west, other.west),
                Math.max(north, other.north),
                Math.max(east, other.east));
    }

    double heightMetres() {
        return (north - south) * METRES_PER_DEGREE;
    }

    double widthMetres() {
        return (east - west) * METRES_PER_DEGREE * Math.cos(Math.toRadians((south + north) / 2));
    }

    double squareKilometres() {
        return heightMetres() * widthMetres() / 1e6;
    }

    /** Returns the box as Overpass takes it. */
    String filter() {
        return String.format(Locale.ROOT, "(%.6f,%.6f,%.6f,%.6f)", south, west, north, east);
    }
}
