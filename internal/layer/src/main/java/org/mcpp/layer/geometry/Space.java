package org.mcpp.layer.geometry;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Ground;
import org.mcpp.input.Numbers;
import org.mcpp.input.TextInput;
import org.mcpp.model.Geometry;

/**
 * What a file's coordinates mean, and so how to measure between them.
 *
 * <p>Degrees are measured on the ground. A projection that is true to scale, such as UTM or State Plane, is measured
 * in its own unit, and converted to degrees when the network is built. One that stretches, such as Web Mercator, is
 * converted at once. Coordinates in no known system stay as they are.
 */
public final class Space {
    /** The option that says whether coordinates are degrees. */
    public static final String COORDINATES = "coordinates";

    /** The option that names the coordinate system. */
    public static final String CRS = "crs";

    /** The sphere that {@link Ground} measures on accounts for up to 0.6 % of this. */
    private static final double MOST_STRETCH = 0.012;

    private static final double PROBE_METRES = 1000;

    private final @Nullable CoordinateSystem system;
    private final boolean degrees;
    private final double metresPerUnit;
    private final double narrowing;

    private Space(@Nullable CoordinateSystem system, boolean degrees, double metresPerUnit, double latitude) {
        this.system = system;
        this.degrees = degrees;
        this.metresPerUnit = metresPerUnit;
        narrowing = Math.cos(Math.toRadians(latitude));
    }

    /**
     * Decides by the user's options, then by the file's system, then by the size of its numbers.
     *
     * @param declared the file's system, or the empty string
     * @param expectsDegrees whether numbers that fit degrees are degrees, where nothing else says so
     * @param lines all the file's points, x and y in turn; they are converted in place if the system stretches
     */
    public static Space of(String declared, boolean expectsDegrees, List<double[]> lines, ReadRequest request) {
        String chosen = request.options().get(COORDINATES).orElse("");
        if (!List.of("", "degrees", "plane").contains(chosen)) {
            throw new InputException("--coordinates must be degrees or plane");
        }
        double[] middle = middleOf(lines);
        if (chosen.equals("plane") || middle.length == 0) {
            return new Space(null, false, 0, 0);
        }
        boolean fit = lines.stream().allMatch(Space::fitsDegrees);
        if (chosen.equals("degrees") && !fit) {
            throw request.error("the coordinates are too large for degrees; use --crs, or --coordinates plane");
        }
        Optional<CoordinateSystem> given = request.options().get(CRS).map(Space::givenSystem);
        Optional<CoordinateSystem> system = chosen.equals("degrees")
                ? Optional.of(CoordinateSystem.WGS84)
                : given.or(() -> declared.isEmpty()
                        ? Optional.of(CoordinateSystem.WGS84).filter(assumed -> expectsDegrees)
                        : CoordinateSystem.parse(declared));
        if (system.isPresent() && (fit || !system.get().isGeographic())) {
            return converted(system.get(), lines, middle, request);
        }
        if (given.isPresent()) {
            throw request.error("the coordinates are too large for the degrees of --crs "
                    + given.get().name());
        }
        String advice =
                ", so they count as plane coordinates. For metres and GPX, name their system, as in --crs EPSG:32632";
        if (declared.isEmpty() && system.isPresent()) {
            request.note("The coordinates are too large for degrees" + advice + ".");
        } else if (!declared.isEmpty() && !declared.equals("plane")) {
            request.warn("the coordinates "
                    + (system.isPresent() ? "are too large for the degrees of " : "are in the unknown system ")
                    + TextInput.quote(declared) + advice + "; to go on without, give --coordinates plane");
        }
        return new Space(null, false, 0, 0);
    }

    /** Returns the space of longitudes and latitudes that {@code --crs} does not speak of. */
    public static Space ofDegrees() {
        return new Space(CoordinateSystem.WGS84, true, 1, 0);
    }

    private static CoordinateSystem givenSystem(String name) {
        return CoordinateSystem.parse(name)
                .orElseThrow(() -> new InputException("--crs " + TextInput.quote(name)
                        + ": this system is unknown; give a code such as EPSG:2249, a PROJ string or well-known text"));
    }

    private static Space converted(
            CoordinateSystem system, List<double[]> lines, double[] middle, ReadRequest request) {
        Projection projection = system.projection();
        if (projection == null) {
            return new Space(system, true, 1, middle[1]);
        }
        if (projection.lacksDatumShift()) {
            request.warn("the datum of " + system.name() + " is not known, so latitudes and longitudes may be some"
                    + " hundred metres off; if you know its EPSG code, give it as --crs");
        }
        double step = projection.isGeographic() ? 0 : PROBE_METRES / projection.metresPerUnit();
        double[] probe = {middle[0] + step, middle[1], middle[0], middle[1], middle[0], middle[1] + step};
        toDegrees(system, probe, request);
        // Far outside its zone a projection gives numbers all the same, but they do not convert back.
        double[] back = {probe[2], probe[3]};
        system.fromDegrees(back);
        if (!(Math.hypot(back[0] - middle[0], back[1] - middle[1]) <= Math.max(step, 1) / 100)) {
            throw outside(system, request);
        }
        if (!projection.isMercator() && Math.abs(Ground.length(probe) / (2 * PROBE_METRES) - 1) <= MOST_STRETCH) {
            return new Space(system, false, projection.metresPerUnit(), probe[3]);
        }
        lines.forEach(line -> toDegrees(system, line, request));
        return new Space(system, true, 1, probe[3]);
    }

    /** Converts points in place, and refuses those that the system cannot hold. Unknown places stay unknown. */
    public static void toDegrees(CoordinateSystem system, double[] points, ReadRequest request) {
        int known = countKnown(points);
        system.toDegrees(points);
        if (countKnown(points) < known || !fitsDegrees(points)) {
            throw outside(system, request);
        }
    }

    private static InputException outside(CoordinateSystem system, ReadRequest request) {
        return request.error("there are points outside the coordinate system " + system.name()
                + "; name the right one with --crs, or give --coordinates plane");
    }

    private static int countKnown(double[] points) {
        int count = 0;
        for (double value : points) {
            count += Double.isNaN(value) ? 0 : 1;
        }
        return count;
    }

    /** Returns the middle one of all points, or none if no place is known. */
    private static double[] middleOf(List<double[]> lines) {
        long total = 0;
        for (double[] line : lines) {
            total += countKnown(line) / 2;
        }
        long before = total / 2;
        for (double[] line : lines) {
            for (int i = 0; i < line.length; i += 2) {
                if (!Double.isNaN(line[i]) && before-- == 0) {
                    return new double[] {line[i], line[i + 1]};
                }
            }
        }
        return new double[0];
    }

    /** Tells whether no point is too large for degrees. */
    public static boolean fitsDegrees(double[] points) {
        for (int i = 0; i < points.length; i += 2) {
            if (Math.abs(points[i]) > 180 || Math.abs(points[i + 1]) > 90) {
                return false;
            }
        }
        return true;
    }

    /** Reads an option that gives a distance, such as {@code 2.5} or {@code 2.5m}. */
    public static double distanceOption(ReadRequest request, String name, double fallback, int least, int most) {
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

    /** Tells whether the coordinates have a known place on the Earth. */
    public boolean isOnEarth() {
        return system != null;
    }

    /** Returns the system's name for the summary. */
    public String describe() {
        return system == null ? "none, so plane coordinates" : system.name();
    }

    /** Returns the metres in a unit of {@link #length}, or 0 if that is not known. */
    public double metresPerUnit() {
        return metresPerUnit;
    }

    /** Returns the factor by which Web Mercator stretches lengths here. */
    public double mercatorStretch() {
        return 1 / narrowing;
    }

    /** Returns the length of a line: in metres between degrees, and otherwise in the coordinates' own unit. */
    public double length(double[] line) {
        double length = 0;
        for (int i = 2; i < line.length; i += 2) {
            length += distance(line[i - 2], line[i - 1], line[i], line[i + 1]);
        }
        return length;
    }

    private double distance(double fromX, double fromY, double toX, double toY) {
        return degrees
                ? Ground.distance(fromX, fromY, toX, toY)
                : Math.sqrt((fromX - toX) * (fromX - toX) + (fromY - toY) * (fromY - toY));
    }

    /** Returns the distance between two points in metres, or in plane units where no unit is known. */
    public double gap(double fromX, double fromY, double toX, double toY) {
        return distance(fromX, fromY, toX, toY) * (isOnEarth() ? metresPerUnit : 1);
    }

    /** Returns a length as a cost: to a tenth of a metre between degrees, or to a millionth of the plane's unit. */
    public BigDecimal cost(double length) {
        return BigDecimal.valueOf(length).setScale(degrees ? 1 : 6, RoundingMode.HALF_EVEN);
    }

    /** Returns x in coordinates where short straight distances are those of {@link #gap}. */
    double flatX(double x) {
        return degrees ? x * narrowing * Ground.METRES_PER_DEGREE : flatY(x);
    }

    double flatY(double y) {
        return degrees ? y * Ground.METRES_PER_DEGREE : y * (isOnEarth() ? metresPerUnit : 1);
    }

    /** Returns a network's geometry, in degrees if the system is known. The arrays are converted in place. */
    public Geometry geometry(double[] junctions, double[][] bends, ReadRequest request) {
        CoordinateSystem known = system;
        if (known == null) {
            return Geometry.of(Geometry.Kind.PLANE, junctions, bends);
        }
        if (!degrees) {
            toDegrees(known, junctions, request);
            Arrays.stream(bends).forEach(line -> toDegrees(known, line, request));
        }
        return Geometry.of(Geometry.Kind.GEOGRAPHIC, junctions, bends)
                .withSourceSystem(known.isPlainDegrees() ? "" : known.definition());
    }
}
