package org.mcpp.io.table;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.mcpp.api.InputException;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.table.Table;
import org.mcpp.layer.Column;
import org.mcpp.model.Geometry;

/** Collects the coordinates that a table gives its junctions, and decides whether they are degrees. */
final class Places {
    static final String COORDINATES = "coordinates";

    private double[] points = new double[0];
    private boolean any;
    private boolean fitDegrees = true;

    /** Places a junction, unless its cells are blank. The first place given counts. */
    void read(int junction, Table table, Column xColumn, Column yColumn) {
        reserve(junction + 1);
        if (!Double.isNaN(points[2 * junction])) {
            return;
        }
        BigDecimal x = table.number(xColumn);
        BigDecimal y = table.number(yColumn);
        if (x != null && y != null) {
            points[2 * junction] = x.doubleValue();
            points[2 * junction + 1] = y.doubleValue();
            any = true;
            fitDegrees &= Math.abs(points[2 * junction]) <= 180 && Math.abs(points[2 * junction + 1]) <= 90;
        } else if (x != null || y != null) {
            throw table.error("a place needs both " + table.headerOf(xColumn) + " and " + table.headerOf(yColumn));
        }
    }

    private void reserve(int junctions) {
        int known = points.length;
        if (2 * junctions > known) {
            points = Arrays.copyOf(points, Math.max(2 * junctions, 2 * known));
            Arrays.fill(points, known, points.length, Double.NaN);
        }
    }

    /** Returns the geometry, if any junction has a place. Only headers or the user can say that it is in degrees. */
    Optional<Geometry> geometry(int junctionCount, boolean namedAsDegrees, ReadRequest request) {
        if (!any) {
            return Optional.empty();
        }
        boolean degrees = switch (request.options().get(COORDINATES).orElse("")) {
            case "" -> namedAsDegrees && fitDegrees;
            case "degrees" -> true;
            case "plane" -> false;
            default -> throw new InputException("--coordinates must be degrees or plane");
        };
        if (degrees && !fitDegrees) {
            throw request.error("the coordinates are too large for degrees; use --coordinates plane");
        }
        if (namedAsDegrees && !fitDegrees) {
            request.note("The longitudes and latitudes are too large for degrees, so they count as plane coordinates.");
        }
        reserve(junctionCount);
        Geometry.Kind kind = degrees ? Geometry.Kind.GEOGRAPHIC : Geometry.Kind.PLANE;
        return Optional.of(Geometry.of(kind, Arrays.copyOf(points, 2 * junctionCount)));
    }
}
