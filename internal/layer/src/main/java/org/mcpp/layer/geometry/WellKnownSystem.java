package org.mcpp.layer.geometry;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mil.nga.crs.CRS;
import mil.nga.crs.CompoundCoordinateReferenceSystem;
import mil.nga.crs.SimpleCoordinateReferenceSystem;
import mil.nga.crs.bound.BoundCoordinateReferenceSystem;
import mil.nga.crs.common.AxisDirectionType;
import mil.nga.crs.common.Unit;
import mil.nga.crs.geo.Ellipsoid;
import mil.nga.crs.geo.GeoCoordinateReferenceSystem;
import mil.nga.crs.geo.GeoDatum;
import mil.nga.crs.geo.PrimeMeridian;
import mil.nga.crs.operation.OperationMethod;
import mil.nga.crs.operation.OperationParameter;
import mil.nga.crs.projected.ProjectedCoordinateReferenceSystem;
import mil.nga.crs.wkt.CRSReader;
import org.jspecify.annotations.Nullable;

/**
 * A coordinate system from well-known text, in Esri's, GDAL's or the ISO dialect. Esri's has no code and no datum
 * shift, so the text is translated parameter by parameter, and the shift is looked up by the datum's name.
 *
 * @param code the EPSG code that the text states, or 0
 * @param parameters the PROJ string; empty if the method is not supported
 */
record WellKnownSystem(String name, int code, String parameters) {
    private static final int MAX_BRACKETS = 500;
    private static final double DEGREE = Math.PI / 180;
    private static final Pattern SHIFT = Pattern.compile(",\\s*TOWGS84\\[([-+0-9.eE, ]+)]");
    private static final Pattern WEB_MERCATOR = Pattern.compile("auxiliarysphere|pseudomercator|webmercator");

    /** By how a method's name begins, once it is reduced to its letters. */
    private static final Map<String, String> METHODS = table(
            "tmerc: transversemercator gausskruger",
            "lcc: lambertconformalconic lambertconicconformal",
            "merc: mercator popularvisualisation",
            "aea: albers",
            "laea: lambertazimuthalequalarea",
            "omerc: hotineobliquemercator obliquemercator rectifiedskeworthomorphic",
            "sterea: doublestereographic obliquestereographic",
            "cass: cassini",
            "krovak: krovak",
            "poly: polyconic americanpolyconic",
            "nzmg: newzealandmapgrid");

    private static final Map<String, String> PARAMETERS = table(
            "x_0: falseeasting eastingat",
            "y_0: falsenorthing northingat",
            "k_0: scalefactor",
            "lat_1: standardparallel1 latitudeof1st",
            "lat_2: standardparallel2 latitudeof2nd",
            "lat_0: latitudeoforigin latitudeofcent latitudeofnatural latitudeoffalse latitudeofprojection",
            "lon_0: centralmeridian longitudeof",
            "alpha: azimuth",
            "gamma: rectifiedgridangle anglefromrectified xyplanerotation");

    /** Kept, since an unused logger forgets its level. The library would print each fault that it also throws. */
    private static final Logger LIBRARY_LOG = Logger.getLogger(CRSReader.class.getName());

    static {
        LIBRARY_LOG.setLevel(Level.OFF);
    }

    private static Map<String, String> table(String... rows) {
        Map<String, String> table = new LinkedHashMap<>();
        for (String row : rows) {
            String[] words = row.split(":? ", -1);
            Arrays.stream(words).skip(1).forEach(word -> table.put(word, words[0]));
        }
        return table;
    }

    static Optional<WellKnownSystem> read(String text) {
        // The library's parser recurses.
        if (text.chars().filter(c -> c == '[' || c == '(').count() > MAX_BRACKETS) {
            return Optional.empty();
        }
        Matcher stated = SHIFT.matcher(text);
        String shift = stated.find() ? "+towgs84=" + stated.group(1).replace(" ", "") : "";
        try {
            // Esri appends a vertical system after a comma.
            CRS system = CRSReader.read(stated.replaceAll("").replaceFirst("(?s)]\\s*,\\s*VERTCS\\[.*", "]"));
            if (system instanceof BoundCoordinateReferenceSystem bound) {
                system = bound.getSource();
            }
            if (system instanceof CompoundCoordinateReferenceSystem compound) {
                system = compound.getCoordinateReferenceSystem(0);
            }
            return system instanceof SimpleCoordinateReferenceSystem simple
                    ? Optional.of(new WellKnownSystem(simple.getName(), codeOf(simple), parametersOf(simple, shift)))
                    : Optional.empty();
        } catch (IOException | RuntimeException e) {
            // The library throws exceptions of many kinds at malformed text, and leaves null what the text omits.
            return Optional.empty();
        }
    }

    private static int codeOf(SimpleCoordinateReferenceSystem system) {
        return system.hasIdentifiers() && system.getIdentifier(0).getName().equalsIgnoreCase("EPSG")
                ? Integer.parseInt(system.getIdentifier(0).getUniqueIdentifier())
                : 0;
    }

    private static String parametersOf(SimpleCoordinateReferenceSystem system, String shift) {
        if (system instanceof ProjectedCoordinateReferenceSystem projected) {
            return projectionOf(projected, shift);
        }
        return system instanceof GeoCoordinateReferenceSystem geographic
                        && Math.abs(unitOf(geographic, DEGREE) / DEGREE - 1) < 1e-6
                ? "+proj=longlat " + datumOf(geographic, shift)
                : "";
    }

    private static String projectionOf(ProjectedCoordinateReferenceSystem system, String shift) {
        OperationMethod method = system.getMapProjection().getMethod();
        String name = letters(method.getName());
        double metres = unitOf(system, 1);
        double radians = unitOf(system.getBase(), DEGREE);
        Map<String, Double> values = new LinkedHashMap<>();
        for (OperationParameter parameter : method.getParameters()) {
            String key = lookUp(PARAMETERS, letters(parameter.getName()));
            double factor = switch (key) {
                case "x_0", "y_0" -> factorOf(parameter.getUnit(), metres);
                case "k_0" -> 1;
                default -> factorOf(parameter.getUnit(), radians) / DEGREE;
            };
            values.put(key, parameter.getValue() * factor);
        }
        values.remove("");
        String kind = lookUp(METHODS, name);
        // Only the usual orientation of Krovak's axes is converted.
        boolean eastward = system.getCoordinateSystem().getAxis(0).getDirection() == AxisDirectionType.EAST;
        if (kind.equals("krovak") && !(eastward && values.getOrDefault("gamma", 90.0) > 0)) {
            return "";
        }
        StringBuilder text = new StringBuilder(variantOf(kind, name, values));
        values.forEach((key, value) -> text.append(" +%s=%s".formatted(key, plain(value))));
        boolean sphere = WEB_MERCATOR.matcher(name + letters(system.getName())).find();
        return text + " +to_meter=" + plain(metres) + " "
                + (sphere ? "+a=6378137 +b=6378137 +nadgrids=@null" : datumOf(system.getBase(), shift));
    }

    /** Names the method, and renames the values that PROJ calls otherwise for it. */
    private static String variantOf(String kind, String name, Map<String, Double> values) {
        switch (kind) {
            case "lcc" -> values.putIfAbsent("lat_1", values.getOrDefault("lat_0", 0.0));
            case "merc" -> values.put("lat_ts", Objects.requireNonNullElse(values.remove("lat_1"), 0.0));
            case "krovak" -> values.remove("gamma");
            case "omerc" -> {
                if (Math.abs(values.getOrDefault("alpha", 0.0) - 90) < 1e-9) {
                    values.keySet().removeAll(Set.of("alpha", "gamma"));
                    return "+proj=somerc";
                }
                values.putIfAbsent("gamma", values.getOrDefault("alpha", 0.0));
                values.put("lonc", Objects.requireNonNullElse(values.remove("lon_0"), 0.0));
                boolean central = name.endsWith("center") || name.endsWith("variantb") || name.startsWith("oblique");
                return central ? "+proj=omerc" : "+proj=omerc +no_uoff";
            }
            default -> {}
        }
        return "+proj=" + kind + (name.contains("southorient") ? " +axis=wsu" : "");
    }

    private static String datumOf(GeoCoordinateReferenceSystem system, String statedShift) {
        GeoDatum datum = system.getGeoDatum();
        Ellipsoid ellipsoid = datum.getEllipsoid();
        double radius = ellipsoid.getSemiMajorAxis() * factorOf(ellipsoid.getUnit(), 1);
        double inverse = ellipsoid.getInverseFlattening();
        // Proj4J misreads +rf.
        String text = "+a=" + plain(radius) + " +b=" + plain(inverse == 0 ? radius : radius * (1 - 1 / inverse));
        if (datum.hasPrimeMeridian() && datum.getPrimeMeridian().getLongitude() != 0) {
            PrimeMeridian meridian = datum.getPrimeMeridian();
            text += " +pm=" + plain(meridian.getLongitude() * factorOf(meridian.getLongitudeUnit(), DEGREE) / DEGREE);
        }
        return text + " "
                + (statedShift.isEmpty() ? EpsgRegistry.shiftOf(datum.getName(), codeOf(system)) : statedShift);
    }

    private static double unitOf(SimpleCoordinateReferenceSystem system, double fallback) {
        return system.getCoordinateSystem() == null
                ? fallback
                : factorOf(system.getCoordinateSystem().getAxisUnit(), fallback);
    }

    private static double factorOf(@Nullable Unit unit, double fallback) {
        return unit != null && unit.hasConversionFactor() ? unit.getConversionFactor() : fallback;
    }

    private static String lookUp(Map<String, String> table, String name) {
        return table.keySet().stream()
                .filter(name::startsWith)
                .findFirst()
                .map(table::get)
                .orElse("");
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).toPlainString();
    }
}
