package org.mcpp.layer.geometry;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.CoordinateTransformFactory;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;

/** Converts between a PROJ string's system and WGS 84. This is the one class that loads Proj4J. */
final class Projection {
    /** No parameter that names a file is among them. */
    private static final Set<String> PARAMETERS = Set.of(("proj zone south lat_0 lat_1 lat_2 lat_ts lon_0 lonc alpha "
                    + "gamma no_uoff k k_0 x_0 y_0 a b rf ellps datum towgs84 pm units to_meter axis")
            .split(" "));

    /** The methods of national and local grids. Proj4J's others draw maps of the world. */
    private static final Set<String> METHODS = Set.of(
            "longlat utm tmerc etmerc lcc merc aea laea somerc omerc sterea stere cass krovak poly nzmg".split(" "));

    private static final String DEGREES = "+proj=longlat +datum=WGS84";
    private static final String NAD27_MEAN_SHIFT = "+ellps=clrk66 +towgs84=-8,160,176";
    private static final double WGS84_RADIUS = 6_378_137;

    private final Map<String, String> parameters;
    private final CoordinateReferenceSystem system;
    private final CoordinateTransform toDegrees;
    private final CoordinateTransform fromDegrees;

    private Projection(Map<String, String> parameters, boolean onSphere) {
        this.parameters = parameters;
        StringJoiner text = new StringJoiner(" ");
        parameters.forEach((key, value) -> text.add("+" + key + (value.isEmpty() ? "" : "=" + value)));
        CRSFactory factory = new CRSFactory();
        system = factory.createFromParameters("source", text.toString());
        // Web Mercator puts WGS 84 degrees on a sphere as they are.
        CoordinateReferenceSystem degrees =
                onSphere ? system.createGeographic() : factory.createFromParameters("WGS 84", DEGREES);
        toDegrees = new CoordinateTransformFactory().createTransform(system, degrees);
        fromDegrees = new CoordinateTransformFactory().createTransform(degrees, system);
    }

    /** Returns nothing for a string that is malformed, or names a method that is not supported. */
    static Optional<Projection> of(String text) {
        Map<String, String> parameters = new LinkedHashMap<>();
        // The grids that shift NAD27 exactly are not at hand. Its mean shift is good to about 15 m.
        for (String word : text.replace("+datum=NAD27", NAD27_MEAN_SHIFT).split("\\s+", -1)) {
            String[] parts = word.split("=", 2);
            if (parts[0].startsWith("+") && PARAMETERS.contains(parts[0].substring(1))) {
                parameters.put(parts[0].substring(1), parts.length > 1 ? parts[1] : "");
            }
        }
        if (!METHODS.contains(parameters.getOrDefault("proj", "")) || !hasSaneAngles(parameters)) {
            return Optional.empty();
        }
        try {
            // Proj4J misreads +rf.
            if (parameters.containsKey("rf") && parameters.containsKey("a")) {
                double flattening = 1 / Double.parseDouble(parameters.remove("rf"));
                parameters.put("b", Double.toString(Double.parseDouble(parameters.get("a")) * (1 - flattening)));
            }
            return Optional.of(new Projection(parameters, text.contains("@null")));
        } catch (Proj4jException | IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    /** Proj4J brings an angle into range a turn at a time, which for a huge one takes for ever. */
    private static boolean hasSaneAngles(Map<String, String> parameters) {
        return parameters.entrySet().stream()
                .filter(parameter -> parameter.getKey().matches("l(at|on).*|alpha|gamma|pm|zone"))
                .allMatch(parameter -> parameter.getValue().matches("[a-z]+|-?\\d{1,3}(\\.\\d*)?"));
    }

    boolean isGeographic() {
        return "longlat".equals(parameters.get("proj"));
    }

    boolean isMercator() {
        return "merc".equals(parameters.get("proj"));
    }

    double metresPerUnit() {
        return 1 / system.getProjection().getFromMetres();
    }

    /** Tells whether the datum is an old, local one whose shift from WGS 84 is not known. */
    boolean lacksDatumShift() {
        return !parameters.containsKey("towgs84")
                && !parameters.containsKey("datum")
                && Math.abs(system.getDatum().getEllipsoid().getA() - WGS84_RADIUS) > 3;
    }

    void toDegrees(double[] points) {
        convert(points, toDegrees);
    }

    void fromDegrees(double[] points) {
        convert(points, fromDegrees);
    }

    private static void convert(double[] points, CoordinateTransform transform) {
        for (int i = 0; i < points.length; i += 2) {
            ProjCoordinate result = new ProjCoordinate(Double.NaN, Double.NaN);
            try {
                if (!Double.isNaN(points[i])) {
                    transform.transform(new ProjCoordinate(points[i], points[i + 1]), result);
                }
            } catch (Proj4jException | IllegalStateException e) {
                result.setValue(Double.NaN, Double.NaN);
            }
            points[i] = result.x;
            points[i + 1] = result.y;
        }
    }
}
