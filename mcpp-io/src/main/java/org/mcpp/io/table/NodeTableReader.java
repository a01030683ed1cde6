package org.mcpp.io.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.mcpp.api.OverlayReader;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.Rates;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.DecimalMark;
import org.mcpp.input.table.Field;
import org.mcpp.input.table.Layout;
import org.mcpp.input.table.Table;
import org.mcpp.layer.Column;
import org.mcpp.layer.geometry.Space;
import org.mcpp.model.Arcs;
import org.mcpp.model.Feature;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** Reads a table that places junctions, or says that they must be visited or have a demand. */
public final class NodeTableReader implements OverlayReader {
    private static final Layout LAYOUT = new Layout(
            List.of(Column.JUNCTION, Column.X, Column.Y, Column.LON, Column.LAT, Column.REQUIRED, Column.DEMAND),
            List.of(Column.JUNCTION),
            EnumSet.of(Column.X, Column.Y, Column.LON, Column.LAT, Column.DEMAND));

    @Override
    public String id() {
        return "nodes";
    }

    @Override
    public String description() {
        return "A table of junctions: id, and x,y or lat,lon or required or demand";
    }

    @Override
    public Set<String> options() {
        return Set.of(TextInput.ENCODING, DecimalMark.OPTION, Space.COORDINATES, Space.CRS);
    }

    /** Other overlays may need the coordinates. */
    @Override
    public int order() {
        return -100;
    }

    @Override
    public Problem apply(Problem problem, ReadRequest request) throws IOException {
        Network network = problem.network();
        ProblemBuilder changed = problem.toBuilder();
        double[] places = new double[2 * network.junctionCount()];
        Arrays.fill(places, Double.NaN);
        Map<String, Long> lineById = new HashMap<>();
        boolean loaded =
                Rates.wantsDemands(request.options()) || problem.features().contains(Feature.CAPACITY);
        int unknown = 0;
        String firstUnknown = "";
        try (Table table = Table.open(request, LAYOUT)) {
            boolean degrees = table.has(Column.LON) && table.has(Column.LAT);
            if (!degrees
                    && !(table.has(Column.X) && table.has(Column.Y))
                    && !table.has(Column.REQUIRED)
                    && !table.has(Column.DEMAND)) {
                throw request.error(
                        "the table says nothing about its junctions; add x and y, lat and lon, required, or demand");
            }
            while (table.next()) {
                String id = table.require(Column.JUNCTION);
                Long earlier = lineById.put(id, table.line());
                if (earlier != null) {
                    throw table.error("junction " + TextInput.quote(id) + " is on line " + earlier + " too; keep one");
                }
                OptionalInt junction = network.findJunction(id);
                BigDecimal demand = loaded ? table.amount(Column.DEMAND) : null;
                boolean required = table.flag(Column.REQUIRED, demand != null && demand.signum() > 0);
                if (junction.isPresent()) {
                    readPlace(table, degrees, places, junction.getAsInt());
                    if (demand != null) {
                        changed.junctionDemand(junction.getAsInt(), demand);
                    }
                    if (required || !table.isBlank(Column.REQUIRED)) {
                        changed.junctionRequired(junction.getAsInt(), required);
                    }
                } else if (required) {
                    throw table.error(
                            "junction " + TextInput.quote(id) + " is required, but no link touches it; check its id");
                } else if (unknown++ == 0) {
                    firstUnknown = TextInput.quote(id) + " on line " + table.line();
                }
            }
            if (unknown == lineById.size()) {
                throw request.error("no row names a junction of the network; use the ids of the edge list");
            }
            if (unknown > 0) {
                request.warn("junctions that no link touches are left out: " + unknown + ", first " + firstUnknown);
            }
            if (Arrays.stream(places).anyMatch(Double::isFinite)) {
                changed.geometry(geometryOf(places, degrees, table, network, request));
            }
        }
        return changed.build();
    }

    private static Geometry geometryOf(
            double[] places, boolean degrees, Table table, Network network, ReadRequest request) {
        // GMNS's x_coord and y_coord are degrees if they can be. A plain x and y are in the network's system.
        boolean mayBeDegrees = degrees || Field.key(table.headerOf(Column.X)).equals("xcoord");
        String system =
                degrees ? "" : network.geometry().map(Geometry::sourceSystem).orElse("");
        Space space = degrees
                        && Space.fitsDegrees(places)
                        && request.options().get(Space.CRS).isPresent()
                ? Space.ofDegrees()
                : Space.of(system, mayBeDegrees, List.of(places), request);
        return overlay(space.geometry(places, new double[0][], request), network);
    }

    private static void readPlace(Table table, boolean degrees, double[] places, int junction) {
        Column xColumn = degrees ? Column.LON : Column.X;
        Column yColumn = degrees ? Column.LAT : Column.Y;
        BigDecimal x = table.number(xColumn);
        BigDecimal y = table.number(yColumn);
        if ((x == null) != (y == null)) {
            throw table.error("a place needs both " + table.headerOf(xColumn) + " and " + table.headerOf(yColumn));
        }
        if (x != null && y != null) {
            places[2 * junction] = x.doubleValue();
            places[2 * junction + 1] = y.doubleValue();
        }
    }

    /** Keeps the shapes and the places that the table does not replace, if they are in the same coordinates. */
    private static Geometry overlay(Geometry given, Network network) {
        Geometry old = network.geometry().orElse(null);
        if (old == null || old.kind() != given.kind()) {
            return given;
        }
        double[] points = new double[2 * network.junctionCount()];
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            Geometry source = Double.isNaN(given.x(junction)) ? old : given;
            points[2 * junction] = source.x(junction);
            points[2 * junction + 1] = source.y(junction);
        }
        double[][] bends = new double[network.linkCount()][];
        for (int link = 0; link < bends.length; link++) {
            double[] shape = network.shape(Arcs.forward(link));
            bends[link] = Arrays.copyOfRange(shape, 2, shape.length - 2);
        }
        return Geometry.of(given.kind(), points, bends).withSourceSystem(old.sourceSystem());
    }
}
