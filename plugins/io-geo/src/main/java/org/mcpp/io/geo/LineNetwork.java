package org.mcpp.io.geo;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.mcpp.api.ReadRequest;
import org.mcpp.io.geo.GeoJson.Feature;
import org.mcpp.layer.Column;
import org.mcpp.layer.LinkCollector;
import org.mcpp.model.Geometry;
import org.mcpp.model.Problem;

/**
 * Makes a network of line features. If each names its two junctions, and the names agree with the places, those are
 * the junctions. Otherwise lines are cut wherever they share a point, and the junctions are numbered from 1.
 */
final class LineNetwork {
    static final String SNAP = "snap";

    private static final double DEFAULT_SNAP_METRES = 0.5;
    private static final int MAX_SNAP = 1000;
    private static final double METRES_AGREE_WITHIN = 0.1;
    private static final List<Column> SHARED_OUT = List.of(Column.COST, Column.REVERSE_COST, Column.TIME);

    private final Space space;
    private final ReadRequest request;
    private final double tolerance;
    private final LinkCollector links;
    private final Map<Point, String> junctionIds = new HashMap<>();
    private final List<Point> places = new ArrayList<>();
    private final List<double[]> bends = new ArrayList<>();
    private double totalLength;
    private double totalCost;

    LineNetwork(Space space, ReadRequest request) {
        this.space = space;
        this.request = request;
        tolerance = Space.distanceOption(request, SNAP, space.isGeographic() ? DEFAULT_SNAP_METRES : 0, 0, MAX_SNAP);
        links = new LinkCollector(request);
    }

    Problem build(List<Feature> features, String credit) {
        if (namesItsJunctions(features)) {
            for (Feature feature : features) {
                Properties row = feature.properties();
                addLink(
                        row.get(Column.FROM),
                        row.get(Column.TO),
                        feature.lines().get(0),
                        row);
            }
        } else {
            joinAtSharedPoints(features);
        }
        // A cost property may be in any unit. It is in metres if it agrees with the lengths of the lines.
        if (space.isGeographic() && Math.abs(totalCost - totalLength) <= METRES_AGREE_WITHIN * totalLength) {
            links.network().inMetres();
        }
        links.network().credit(credit);
        return links.build(links.finish()
                .geometry(Geometry.of(space.kind(), Point.flatten(places), bends.toArray(double[][]::new))));
    }

    private boolean namesItsJunctions(List<Feature> features) {
        Map<String, Point> named = new HashMap<>();
        for (Feature feature : features) {
            List<Point> line = feature.lines().get(0);
            for (Column end : List.of(Column.FROM, Column.TO)) {
                Point place = line.get(end == Column.FROM ? 0 : line.size() - 1);
                Point known = named.computeIfAbsent(feature.properties().get(end), id -> place);
                if (feature.lines().size() > 1
                        || feature.properties().isBlank(end)
                        || space.distance(known, place) > tolerance) {
                    return false;
                }
            }
        }
        return true;
    }

    private void joinAtSharedPoints(List<Feature> features) {
        List<List<Point>> lines =
                features.stream().flatMap(feature -> feature.lines().stream()).toList();
        int joins = tolerance > 0 ? Snapping.snap(lines, space, tolerance) : 0;
        if (joins > 0) {
            request.note("Loose ends joined to a line within the --snap distance: " + joins + ".");
        }
        Map<Point, Integer> uses = Snapping.countUses(lines);
        Set<Set<Point>> seen = new HashSet<>();
        int repeats = 0;
        for (Feature feature : features) {
            List<List<Point>> pieces = new ArrayList<>();
            feature.lines().forEach(line -> cut(line, uses, pieces));
            addPieces(feature.properties(), pieces);
            for (List<Point> piece : pieces) {
                repeats += seen.add(Set.copyOf(piece)) ? 0 : 1;
            }
        }
        if (repeats > 0) {
            request.note(
                    "Links that lie exactly on another, and still count as streets of their own: " + repeats + ".");
        }
    }

    private static void cut(List<Point> line, Map<Point, Integer> uses, List<List<Point>> pieces) {
        int first = 0;
        int last = line.size() - 1;
        while (last > 1 && line.get(last - 1).equals(line.get(last))) {
            last--;
        }
        for (int i = 1; i <= last; i++) {
            if (i == last
                    || (uses.getOrDefault(line.get(i), 0) > 1 && !line.get(i).equals(line.get(i - 1)))) {
                pieces.add(line.subList(first, i + 1));
                first = i;
            }
        }
    }

    private void addPieces(Properties whole, List<List<Point>> pieces) {
        double length = pieces.stream().mapToDouble(space::length).sum();
        double before = 0;
        for (int i = 0; i < pieces.size(); i++) {
            List<Point> piece = pieces.get(i);
            double after = i == pieces.size() - 1 ? 1 : before + (length == 0 ? 0 : space.length(piece) / length);
            Properties row = pieces.size() == 1 ? whole : share(whole, i + 1, before, Math.min(1, after));
            addLink(junctionId(piece.get(0)), junctionId(piece.get(piece.size() - 1)), piece, row);
            before = Math.min(1, after);
        }
    }

    /** Gives a piece its share of the costs and the time, rounded so that the shares add up exactly. */
    private static Properties share(Properties whole, int number, double from, double to) {
        Properties row = whole.copy();
        if (!whole.get(Column.ID).isEmpty()) {
            row.set(Column.ID, whole.get(Column.ID) + "-" + number);
        }
        for (Column column : SHARED_OUT) {
            BigDecimal amount = column == Column.TIME ? LinkCollector.travelTime(whole) : whole.number(column);
            if (amount != null && amount.signum() > 0) {
                row.set(column, part(amount, to).subtract(part(amount, from)).toPlainString());
            }
        }
        return row;
    }

    private static BigDecimal part(BigDecimal amount, double share) {
        return amount.multiply(BigDecimal.valueOf(share)).setScale(Math.max(4, amount.scale()), RoundingMode.HALF_EVEN);
    }

    private String junctionId(Point place) {
        return junctionIds.computeIfAbsent(place, key -> Integer.toString(junctionIds.size() + 1));
    }

    private void addLink(String from, String to, List<Point> line, Properties row) {
        double length = space.length(line);
        links.add(junction(from, line.get(0)), junction(to, line.get(line.size() - 1)), row, space.cost(length));
        bends.add(Point.flatten(line.subList(1, line.size() - 1)));
        BigDecimal cost = row.number(Column.COST);
        totalCost += cost == null || cost.signum() < 0 ? length : cost.doubleValue();
        totalLength += length;
    }

    private int junction(String id, Point place) {
        int junction = links.network().junction(id);
        if (junction == places.size()) {
            places.add(place);
        }
        return junction;
    }
}
