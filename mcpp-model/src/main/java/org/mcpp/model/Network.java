package org.mcpp.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A frozen mixed multigraph. Junctions and links are numbered from 0, and {@link Arcs} numbers each link's two
 * directions. A direction is closed or has a cost of zero or more, in the units of {@link #scale()}. Loops and
 * parallel links are ordinary.
 *
 * <p>The sum of all costs times the number of links is at most 2<sup>58</sup>, so the cost of any sensible route fits
 * a long with room to spare.
 */
public final class Network {
    /** The cost of a closed direction. */
    public static final long CLOSED = -1;

    static final double COST_LIMIT = 0x1p58;

    private final Labels labels;
    private final int[] tails;
    private final long[] costs;
    private final Scale scale;
    private final @Nullable Geometry geometry;

    /** What users call things. */
    static final class Labels {
        final List<String> junctionIds;
        final Map<String, Integer> junctionsById;
        final Map<Integer, String> linkIds;
        final Map<String, Integer> linksById;
        final Map<Integer, String> linkNames;
        final double metresPerCostUnit;
        final boolean map;
        final Attributes attributes;
        final String credit;

        Labels(NetworkBuilder builder) {
            junctionIds = List.copyOf(builder.junctionIds);
            junctionsById = new HashMap<>(builder.junctionsById);
            linkIds = new HashMap<>(builder.linkIds);
            linksById = new HashMap<>(builder.linksById);
            linkNames = new HashMap<>(builder.linkNames);
            metresPerCostUnit = builder.metresPerCostUnit;
            map = builder.map;
            attributes = builder.attributes;
            credit = builder.credit;
        }
    }

    Network(Labels labels, int[] tails, long[] costs, Scale scale, @Nullable Geometry geometry) {
        if (geometry != null && !geometry.fits(labels.junctionIds.size(), tails.length / 2)) {
            throw new IllegalArgumentException("The geometry has another number of junctions or links");
        }
        this.labels = labels;
        this.tails = tails;
        this.costs = costs;
        this.scale = scale;
        this.geometry = geometry;
    }

    /** Starts an empty network. */
    public static NetworkBuilder builder() {
        return new NetworkBuilder();
    }

    /** Returns the number of junctions. */
    public int junctionCount() {
        return labels.junctionIds.size();
    }

    /** Returns the number of links. */
    public int linkCount() {
        return tails.length / 2;
    }

    /** Returns the number of arcs, closed ones included: twice the links. */
    public int arcCount() {
        return tails.length;
    }

    /** Returns the junction that an arc leaves. */
    public int tail(int arc) {
        return tails[arc];
    }

    /** Returns the junction that an arc enters. */
    public int head(int arc) {
        return tails[Arcs.reverse(arc)];
    }

    /** Returns the cost of an arc in units, or {@link #CLOSED}. */
    public long cost(int arc) {
        return costs[arc];
    }

    /** Tells whether an arc may be travelled. */
    public boolean isOpen(int arc) {
        return costs[arc] != CLOSED;
    }

    /** Tells whether a link is open in both directions. */
    public boolean isTwoWay(int link) {
        return isOpen(Arcs.forward(link)) && isOpen(Arcs.backward(link));
    }

    /** Returns the cost of a link's cheaper open direction, or 0 if both are closed. */
    public long leastCost(int link) {
        long forward = costs[Arcs.forward(link)];
        long backward = costs[Arcs.backward(link)];
        return isTwoWay(link) ? Math.min(forward, backward) : Math.max(0, Math.max(forward, backward));
    }

    /** Returns the converter between units and the input's numbers. */
    public Scale scale() {
        return scale;
    }

    /** Tells whether the input's numbers are metres, as on a map. */
    public boolean isInMetres() {
        return labels.metresPerCostUnit == 1;
    }

    /** Returns the metres that a cost of one stands for, if the input's costs are lengths in a known unit. */
    public OptionalDouble metresPerCostUnit() {
        return labels.metresPerCostUnit > 0 ? OptionalDouble.of(labels.metresPerCostUnit) : OptionalDouble.empty();
    }

    /**
     * Returns a cost in units as metres: exactly if the input's numbers are metres, and otherwise to the millimetre.
     *
     * @throws java.util.NoSuchElementException if {@link #metresPerCostUnit} is not known
     */
    public BigDecimal toMetres(long units) {
        BigDecimal cost = scale.toDecimal(units);
        if (isInMetres()) {
            return cost;
        }
        BigDecimal metres = cost.multiply(BigDecimal.valueOf(metresPerCostUnit().orElseThrow()))
                .setScale(3, RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        return metres.scale() < 0 ? metres.setScale(0) : metres;
    }

    /**
     * Tells whether the network is cut out of the real world, so that some streets at its rim cannot be reached. That
     * holds if the input says so, or has coordinates and costs that are lengths.
     */
    public boolean isMap() {
        return labels.map || (geometry != null && labels.metresPerCostUnit > 0);
    }

    /** Returns what the input says about each link. */
    public Attributes attributes() {
        return labels.attributes;
    }

    /** Returns the credit that the data's licence asks for, or the empty string. */
    public String credit() {
        return labels.credit;
    }

    /** Returns the input's id of a junction. */
    public String junctionId(int junction) {
        return labels.junctionIds.get(junction);
    }

    /** Finds the junction with an id. */
    public OptionalInt findJunction(String id) {
        Integer junction = labels.junctionsById.get(NetworkBuilder.key(id));
        return junction == null ? OptionalInt.empty() : OptionalInt.of(junction);
    }

    /** Returns the input's id of a link: by default its position, from 1. */
    public String linkId(int link) {
        String id = labels.linkIds.get(Objects.checkIndex(link, linkCount()));
        return id == null ? Integer.toString(link + 1) : id;
    }

    /** Finds the link with an id. */
    public OptionalInt findLink(String id) {
        Integer named = labels.linksById.get(NetworkBuilder.key(id));
        int link = named == null ? NetworkBuilder.positionNamedBy(id) : named;
        return link >= 0 && link < linkCount() && (named != null || linkId(link).equals(id))
                ? OptionalInt.of(link)
                : OptionalInt.empty();
    }

    /** Returns a link's street name, or the empty string. */
    public String linkName(int link) {
        return labels.linkNames.getOrDefault(link, "");
    }

    /** Returns the coordinates, if the input has any. */
    public Optional<Geometry> geometry() {
        return Optional.ofNullable(geometry);
    }

    /**
     * Returns x and y of each point of an arc in the order of travel, both ends included.
     *
     * @throws java.util.NoSuchElementException if the network has no geometry
     */
    public double[] shape(int arc) {
        return geometry().orElseThrow().shape(arc, tail(arc), head(arc));
    }

    /** Returns this network with other coordinates. */
    public Network withGeometry(Geometry newGeometry) {
        return new Network(labels, tails, costs, scale, newGeometry);
    }

    Network withClosed(IntPredicate links) {
        long[] left = costs.clone();
        for (int link = 0; link < linkCount(); link++) {
            if (links.test(link)) {
                left[Arcs.forward(link)] = CLOSED;
                left[Arcs.backward(link)] = CLOSED;
            }
        }
        return new Network(labels, tails, left, scale, geometry);
    }

    /** Returns this network in units fine enough for more decimal places. The caller has checked for overflow. */
    Network withDecimals(int decimals) {
        if (decimals == scale.decimals()) {
            return this;
        }
        long factor = BigDecimal.ONE.movePointRight(decimals - scale.decimals()).longValueExact();
        long[] finer = Arrays.stream(costs)
                .map(cost -> cost == CLOSED ? CLOSED : cost * factor)
                .toArray();
        return new Network(labels, tails, finer, new Scale(decimals), geometry);
    }

    /** Returns this network without the last digits of its costs, if they would not fit with each pass as a link. */
    Network withRoomFor(IntUnaryOperator passes) {
        int links = IntStream.range(0, linkCount()).map(passes).sum();
        if (links == linkCount()) {
            return this;
        }
        double sum = IntStream.range(0, arcCount())
                .mapToDouble(arc -> (double) Math.max(0, costs[arc]) * passes.applyAsInt(Arcs.link(arc)))
                .sum();
        // Doubling leaves room for the turns between the passes.
        int kept = decimalsThatFit(scale.decimals(), 2 * sum * Math.pow(10, -scale.decimals()), links);
        Scale coarser = new Scale(Math.max(0, kept));
        if (coarser.decimals() == scale.decimals()) {
            return this;
        }
        long[] rounded = Arrays.stream(costs)
                .map(cost -> cost == CLOSED ? CLOSED : coarser.toUnits(scale.toDecimal(cost), RoundingMode.HALF_EVEN))
                .toArray();
        return new Network(labels, tails, rounded, coarser, geometry);
    }

    /** Returns the most decimal places, up to those wanted, at which costs stay in range; -1 if there are none. */
    static int decimalsThatFit(int wanted, double costSum, int linkCount) {
        int decimals = Math.min(wanted, 18);
        while (decimals >= 0 && costSum * Math.pow(10, decimals) * Math.max(1, linkCount) > COST_LIMIT) {
            decimals--;
        }
        return decimals;
    }
}
