package org.mcpp.layer;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.mcpp.input.TextInput;
import org.mcpp.input.table.Cells;
import org.mcpp.layer.geometry.Linework;
import org.mcpp.layer.geometry.Space;
import org.mcpp.model.Geometry;
import org.mcpp.model.Network;
import org.mcpp.model.Problem;
import org.mcpp.model.ProblemBuilder;

/** Turns streets into links: one for each where the rows name their ends, or else one for each piece of a line. */
final class LayerLinks {
    private static final int SHARE_DECIMALS = 4;
    private static final double[] STRAIGHT = {};

    private final Roles roles;
    private final Ends ends;
    private final Space space;
    private final Costs costs;
    private final LinkCollector links;
    private final ServiceRules service;
    private final LinkIds ids;
    private final DoubleStream.Builder places = DoubleStream.builder();
    private final List<double[]> bends = new ArrayList<>();
    private final IntStream.Builder rows = IntStream.builder();
    private int junctionCount;
    private boolean placed;

    LayerLinks(Roles roles, Ends ends, Space space, Costs costs, LinkIds ids) {
        this.roles = roles;
        this.ends = ends;
        this.space = space;
        this.costs = costs;
        this.ids = ids;
        links = new LinkCollector(roles.layer.request);
        service = new ServiceRules(roles);
    }

    void addBetweenNamedEnds(List<Street> streets) {
        int[] numbers = new int[ends.junctionCount()];
        // A graph's nodes are junctions even if no edge touches them.
        IntStream.range(0, roles.layer.graph.nodes.size()).forEach(node -> named(node, numbers));
        for (Street street : streets) {
            int from = ends.from(street.row);
            int to = ends.to(street.row);
            if (ends.id(from).isEmpty() || ends.id(to).isEmpty()) {
                String name = TextInput.quote(roles.nameOf(ends.id(from).isEmpty() ? Column.FROM : Column.TO));
                throw roles.layer.error(street.row, name + " is empty; fill it in or remove the row");
            }
            add(street, named(from, numbers), named(to, numbers), ends.lineOf(street.row), 0, UnaryOperator.identity());
        }
    }

    private int named(int end, int[] numbers) {
        if (numbers[end] == 0) {
            numbers[end] = links.network().junction(ends.id(end)) + 1;
            if (numbers[end] > junctionCount) {
                place(ends.placeOf(end), 0);
            }
        }
        return numbers[end] - 1;
    }

    private void place(double[] points, int at) {
        places.add(points[at]).add(points[at + 1]);
        placed |= !Double.isNaN(points[at]);
        junctionCount++;
    }

    /** Junctions are numbered from 1, as they come. */
    void addPieces(List<Street> streets, Linework work) {
        IntFunction<List<Linework.Piece>> piecesOf = work.pieces();
        int[] numbers = new int[work.vertexCount()];
        LongStream.Builder shapes = LongStream.builder();
        int line = 0;
        for (Street street : streets) {
            List<Linework.Piece> pieces = new ArrayList<>();
            for (int part = ends.linesOf(street.row).size(); part > 0; part--) {
                pieces.addAll(piecesOf.apply(line++));
            }
            addPieces(street, pieces, numbers);
            pieces.forEach(piece -> shapes.add(Linework.fingerprint(piece.points())));
        }
        long[] sorted = shapes.build().sorted().toArray();
        Joining.note(
                roles.layer.request,
                "Links that lie exactly on another, and still count as streets of their own",
                IntStream.range(1, sorted.length)
                        .filter(i -> sorted[i] == sorted[i - 1])
                        .count());
    }

    private void addPieces(Street street, List<Linework.Piece> pieces, int[] numbers) {
        boolean whole = pieces.size() == 1;
        double length = whole
                ? 0
                : pieces.stream()
                        .mapToDouble(piece -> space.length(piece.points()))
                        .sum();
        double reached = 0;
        for (int i = 0; i < pieces.size(); i++) {
            Linework.Piece piece = pieces.get(i);
            double[] points = piece.points();
            double before = reached;
            double after = i == pieces.size() - 1
                    ? 1
                    : Math.min(1, before + (length == 0 ? 0 : space.length(points) / length));
            int from = numbered(piece.from(), points, 0, numbers);
            int to = numbered(piece.to(), points, points.length - 2, numbers);
            add(street, from, to, points, whole ? 0 : i + 1, amount -> whole ? amount : share(amount, before, after));
            reached = after;
        }
    }

    private int numbered(int vertex, double[] points, int at, int[] numbers) {
        if (numbers[vertex] == 0) {
            place(points, at);
            numbers[vertex] = links.network().junction(Integer.toString(junctionCount)) + 1;
        }
        return numbers[vertex] - 1;
    }

    /** Returns a piece's share of an amount, rounded so that the shares add up exactly. */
    private static BigDecimal share(BigDecimal amount, double from, double to) {
        int scale = Math.max(SHARE_DECIMALS, amount.scale());
        return amount.multiply(BigDecimal.valueOf(to))
                .setScale(scale, RoundingMode.HALF_EVEN)
                .subtract(amount.multiply(BigDecimal.valueOf(from)).setScale(scale, RoundingMode.HALF_EVEN));
    }

    /** Adds a link, which is the whole of its street if its piece is 0. */
    private void add(Street street, int from, int to, double[] line, int piece, UnaryOperator<BigDecimal> share) {
        Cells cells = roles.cells(street.row);
        BigDecimal cost = street.cost == null ? costs.measure(line) : share.apply(street.cost);
        if (cost == null || (street.cost == null && roles.has(Column.COST) && isBareTable())) {
            throw cells.error("the cost is missing; give each link one, even if it is 0"
                    + (roles.has(Column.COST) ? "" : ", and name its column with --field cost=NAME"));
        }
        BigDecimal reverse = street.reverseCost == null ? cost : share.apply(street.reverseCost);
        int link = links.add(from, to, street.forward ? cost : null, street.backward ? reverse : null, street.required);
        String name = cells.get(Column.NAME);
        if (!name.isEmpty()) {
            links.network().linkName(link, OsmTags.namesOf(name));
        }
        ids.add(street.row, piece);
        service.read(link, cells, street.rank, share);
        bends.add(line.length == 4 ? STRAIGHT : Arrays.copyOfRange(line, 2, line.length - 2));
        rows.add(street.row);
    }

    private boolean isBareTable() {
        return roles.layer.kind == Layer.Kind.TABLE && roles.layer.lines.isEmpty();
    }

    /** Returns the problem that the links describe. */
    Problem build(String credit, Consumer<ProblemBuilder> lastTouch) {
        Layer layer = roles.layer;
        ids.applyTo(links.network());
        links.network()
                .credit(credit)
                .attributes(layer.attributes(
                        rows.build().toArray(), roles.has(Column.ID) ? roles.field(Column.ID) : layer.featureIds));
        if (costs.metresPerUnit() > 0) {
            links.network().metresPerCostUnit(costs.metresPerUnit());
        }
        if (roles.dialect != Dialect.PLAIN) {
            links.network().asMap();
        }
        ProblemBuilder problem = links.finish();
        Network network = links.frozen();
        if (placed) {
            double[][] shapes = layer.lines.isEmpty() ? new double[0][] : bends.toArray(double[][]::new);
            Geometry geometry = space.geometry(places.build().toArray(), shapes, layer.request);
            problem.geometry(geometry);
            network = network.withGeometry(geometry);
        }
        service.applyTo(problem, network);
        lastTouch.accept(problem);
        Problem built = links.build(problem);
        if (ends.areNamed()) {
            NearMisses.warnOfJunctions(built.network(), layer.request);
        }
        return built;
    }
}
