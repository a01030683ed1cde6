package org.mcpp.layer.geometry;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mcpp.input.TextInput;
import org.mcpp.model.Geometry;

/** A coordinate reference system, and the way between it and WGS 84 degrees. Not safe to share between threads. */
public final class CoordinateSystem {
    /** The EPSG code of WGS 84 degrees. */
    public static final int WGS84_CODE = 4326;

    private static final int MAX_CHARS = 20_000;
    private static final int FIRST_ESRI_CODE = 32_768;
    private static final int WEB_MERCATOR_CODE = 3857;
    private static final Set<Integer> WEB_MERCATOR_ALIASES = Set.of(3785, 102_100, 102_113, 900_913);

    /** WGS 84, and the systems that agree with it to a metre or two. They are known without loading a library. */
    private static final Set<Integer> LIKE_WGS84 =
            Set.of(WGS84_CODE, 4979, 4269, 4258, 4283, 7844, 4167, 4674, 6668, 6318);

    private static final Pattern PLAIN_DEGREES = Pattern.compile("(?is).*crs:?84h?|wgs ?84|GEOGCS\\[\"(GCS_)?WGS[ _]?"
            + "(19)?84\".*Greenwich\", ?0(\\.0)?[],].*\"degree\".*");
    private static final Pattern CODE =
            Pattern.compile("(?i)(?:[^\\[]*?(?:epsg|esri)[^\\[]*?[:/#])?(\\d{4,6})(?: .*)?");

    /** WGS 84 degrees, longitude first. */
    public static final CoordinateSystem WGS84 = new CoordinateSystem("WGS 84", WGS84_CODE, "", null);

    private final String name;
    private final int code;
    private final String text;
    private final @Nullable Projection projection;

    private CoordinateSystem(String name, int code, String text, @Nullable Projection projection) {
        this.name = name;
        this.code = code;
        this.text = text;
        this.projection = projection;
    }

    /**
     * Reads a system as files name it: by an EPSG or Esri code, as well-known text in any dialect, or as a PROJ
     * string. Returns nothing for one that is unknown or cannot be converted.
     */
    public static Optional<CoordinateSystem> parse(String definition) {
        String text = definition.strip();
        if (text.length() > MAX_CHARS) {
            return Optional.empty();
        }
        if (PLAIN_DEGREES.matcher(text).matches()) {
            return Optional.of(WGS84);
        }
        Matcher coded = CODE.matcher(text);
        if (coded.matches()) {
            return ofCode(Integer.parseInt(coded.group(1)), "");
        }
        if (text.indexOf('[') < 0) {
            return Projection.of(text).map(found -> new CoordinateSystem(TextInput.quote(text), 0, text, found));
        }
        return WellKnownSystem.read(text)
                .flatMap(read -> ofCode(read.code(), text)
                        .or(() -> Projection.of(read.parameters())
                                .map(found -> new CoordinateSystem(TextInput.quote(read.name()), 0, text, found))));
    }

    private static Optional<CoordinateSystem> ofCode(int given, String text) {
        int code = WEB_MERCATOR_ALIASES.contains(given) ? WEB_MERCATOR_CODE : given;
        if (LIKE_WGS84.contains(code)) {
            return Optional.of(code == WGS84_CODE ? WGS84 : new CoordinateSystem("EPSG:" + code, code, text, null));
        }
        boolean esri = code >= FIRST_ESRI_CODE;
        return EpsgRegistry.find(code, esri)
                .flatMap(entry -> Projection.of(entry.parameters())
                        .map(found -> new CoordinateSystem(
                                entry.name() + " (" + (esri ? "ESRI:" : "EPSG:") + code + ")",
                                esri ? 0 : code,
                                esri && text.isEmpty() ? "ESRI:" + code : text,
                                found)));
    }

    /** Returns the system that a geometry was converted from, or nothing if it was not converted. */
    public static Optional<CoordinateSystem> sourceOf(Geometry geometry) {
        return geometry.sourceSystem().isEmpty() ? Optional.empty() : parse(geometry.sourceSystem());
    }

    /** Returns the name for the summary. */
    public String name() {
        return name;
    }

    /** Returns the EPSG code, or 0 if there is none. */
    public int code() {
        return code;
    }

    /** Returns a definition that {@link #parse} reads back. */
    public String definition() {
        return text.isEmpty() ? "EPSG:" + code : text;
    }

    /** Returns the definition as well-known text, if it came as such or the registry has it. */
    public Optional<String> wellKnownText() {
        return text.indexOf('[') >= 0 ? Optional.of(text) : EpsgRegistry.wellKnownText(code);
    }

    /** Tells whether coordinates are degrees that need no converting. */
    public boolean isPlainDegrees() {
        return projection == null;
    }

    /** Converts x and y in turn to longitude and latitude, in place. A point outside the system becomes NaN. */
    public void toDegrees(double[] points) {
        if (projection != null) {
            projection.toDegrees(points);
        }
    }

    /** Converts the other way, in place. */
    public void fromDegrees(double[] points) {
        if (projection != null) {
            projection.fromDegrees(points);
        }
    }

    /** Tells whether coordinates are angles and not lengths. */
    public boolean isGeographic() {
        return projection == null || projection.isGeographic();
    }

    @Nullable
    Projection projection() {
        return projection;
    }
}
