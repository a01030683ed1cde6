package org.mcpp.io.geo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mcpp.api.ReadRequest;
import org.mcpp.input.TextInput;
import org.mcpp.io.geo.GraphMl.Edge;
import org.mcpp.layer.Column;
import org.mcpp.layer.LinkCollector;
import org.mcpp.model.Geometry;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/**
 * Makes a network of a GraphML file. Two opposite arcs are one two-way street if neither is marked one-way and they
 * have the same rules of service and the same shape, or without shapes the same cost.
 */
final class EdgeNetwork {
    private static final String OSM_CREDIT = "\u00a9 OpenStreetMap contributors, ODbL";
    private static final double SAME_COST = 1e-4;
    private static final int PARALLELS_COMPARED = 64;
    private static final List<Column> SERVICE = List.of(Column.PRIORITY, Column.EARLIEST, Column.LATEST, Column.TIME);

    private final GraphMl file;
    private final ReadRequest request;
    private final LinkCollector links;
    private final Space space;
    private final boolean placed;
    private final boolean fromOsmnx;
    private final List<double[]> bends = new ArrayList<>();
    private final Set<String> ids = new HashSet<>();
    private boolean anyCost;

    EdgeNetwork(GraphMl file, ReadRequest request) {
        this.file = file;
        this.request = request;
        links = new LinkCollector(request);
        fromOsmnx = file.graphData.getOrDefault("created_with", "").startsWith("OSMnx")
                || file.graphData.containsKey("streets_per_node");
        List<Point> places = file.nodes.values().stream().filter(Point::isKnown).toList();
        placed = !places.isEmpty();
        // Drawing programs write x and y too, so those are degrees only if the file or the user says so.
        boolean described = file.graphData.containsKey("crs")
                || file.namesDegrees
                || request.options().get(Space.OPTION).isPresent();
        space = described
                ? Space.of(file.graphData.getOrDefault("crs", ""), places, request)
                : new Space(Geometry.Kind.PLANE, new Point(0, 0));
    }

    Problem build() {
        file.nodes.keySet().forEach(links.network()::junction);
        List<Edge> streets = pairArcs();
        streets.forEach(this::addLink);
        if (fromOsmnx) {
            links.network().credit(OSM_CREDIT);
        }
        if (fromOsmnx || (space.isGeographic() && !anyCost)) {
            links.network().inMetres();
        }
        ProblemBuilder problem = links.finish();
        if (streets.size() < file.edges.size()) {
            request.note("Pairs of opposite arcs read as one two-way street: %s."
                    .formatted(file.edges.size() - streets.size()));
        }
        if (placed) {
            double[] places = Point.flatten(List.copyOf(file.nodes.values()));
            problem.geometry(Geometry.of(space.kind(), places, bends.toArray(double[][]::new)));
        }
        return links.build(problem);
    }

    /** Returns one edge for each street, with its {@code oneway} settled. */
    private List<Edge> pairArcs() {
        List<Edge> streets = new ArrayList<>();
        Map<List<String>, List<Edge>> waiting = new HashMap<>();
        for (Edge edge : file.edges) {
            boolean backward = LinkCollector.isMinusOne(edge.row().get(Column.ONEWAY));
            boolean mayPair = edge.directed()
                    && !backward
                    && !edge.row().flag(Column.ONEWAY, false)
                    && !request.options().isOn("directed");
            if (mayPair && joinTwin(edge, waiting.getOrDefault(List.of(edge.target(), edge.source()), List.of()))) {
                continue;
            }
            if (mayPair) {
                waiting.computeIfAbsent(List.of(edge.source(), edge.target()), ends -> new ArrayList<>())
                        .add(edge);
            }
            if (edge.directed() && !backward) {
                edge.row().set(Column.ONEWAY, "yes");
            }
            streets.add(edge);
        }
        return streets;
    }

    private static boolean joinTwin(Edge edge, List<Edge> opposite) {
        for (int i = 0; i < Math.min(opposite.size(), PARALLELS_COMPARED); i++) {
            if (areTwins(edge, opposite.get(i))) {
                Properties row = opposite.remove(i).row();
                row.set(Column.ONEWAY, "no");
                if (!haveSameCost(row, edge.row())) {
                    row.set(Column.REVERSE_COST, edge.row().get(Column.COST));
                }
                return true;
            }
        }
        return false;
    }

    private static boolean areTwins(Edge edge, Edge other) {
        if (edge.row().flag(Column.REQUIRED, true) != other.row().flag(Column.REQUIRED, true)
                || !SERVICE.stream()
                        .allMatch(column ->
                                edge.row().get(column).equals(other.row().get(column)))) {
            return false;
        }
        if (edge.shape().isEmpty() || other.shape().isEmpty()) {
            return haveSameCost(edge.row(), other.row());
        }
        return Set.copyOf(edge.shape()).equals(Set.copyOf(other.shape()));
    }

    private static boolean haveSameCost(Properties row, Properties other) {
        BigDecimal cost = row.amount(Column.COST);
        BigDecimal otherCost = other.amount(Column.COST);
        return cost == null
                || otherCost == null
                || Math.abs(cost.doubleValue() - otherCost.doubleValue()) <= SAME_COST * cost.doubleValue();
    }

    private void addLink(Edge edge) {
        Properties row = edge.row();
        // An undirected OSMnx graph keeps the direction of a street in its from and to.
        boolean swapped = !edge.directed() && row.get(Column.FROM).equals(edge.target());
        String from = swapped ? edge.target() : edge.source();
        String to = swapped ? edge.source() : edge.target();
        List<Point> line = lineOf(edge, placeOf(from, row), placeOf(to, row));
        row.set(Column.NAME, namesOf(row.get(Column.NAME)));
        if (row.isBlank(Column.ID)) {
            String id = from + "-" + to + (edge.key().isEmpty() ? "" : "-" + edge.key());
            row.set(Column.ID, ids.add(id) ? id : id + "#" + (bends.size() + 1));
        }
        BigDecimal cost = row.number(Column.COST);
        anyCost |= cost != null;
        if (fromOsmnx && cost != null) {
            // Its lengths carry the noise of floating point, as in 4.7490000000000006.
            row.set(Column.COST, cost.setScale(3, RoundingMode.HALF_UP).toPlainString());
        }
        links.add(links.network().junction(from), links.network().junction(to), row, measured(line));
        bends.add(Point.flatten(line.subList(1, line.size() - 1)));
    }

    private @Nullable BigDecimal measured(List<Point> line) {
        double length = space.length(line);
        return Double.isNaN(length) ? null : space.cost(length);
    }

    private Point placeOf(String node, Properties row) {
        Point place = file.nodes.get(node);
        if (place == null) {
            throw row.error("there is no node " + TextInput.quote(node) + "; add it, or remove the edge");
        }
        return place;
    }

    private static List<Point> lineOf(Edge edge, Point from, Point to) {
        if (edge.shape().isEmpty()) {
            return List.of(from, to);
        }
        List<Point> line = new ArrayList<>(edge.shape());
        if (line.get(0).distance(from) > line.get(0).distance(to)) {
            Collections.reverse(line);
        }
        return line;
    }

    /** OSMnx writes the names of merged streets as a Python list. */
    private static String namesOf(String name) {
        return name.matches("\\[['\"].*['\"]]")
                ? name.substring(2, name.length() - 2).replaceAll("['\"], ['\"]", " / ")
                : name;
    }
}
