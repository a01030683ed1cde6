package org.mcpp.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects junctions and links, then freezes them as a {@link Network}. Not safe to share between threads. */
public final class NetworkBuilder {
    final List<String> junctionIds = new ArrayList<>();
    final Map<String, Integer> junctionsById = new HashMap<>();
    final Map<Integer, String> linkIds = new HashMap<>();
    final Map<String, Integer> linksById = new HashMap<>();
    final Map<Integer, String> linkNames = new HashMap<>();
    double metresPerCostUnit;
    boolean map;
    Attributes attributes = Attributes.NONE;
    String credit = "";

    private final List<@Nullable BigDecimal> costs = new ArrayList<>();
    private int[] tails = new int[64];
    private int decimals;
    private double costSum;

    NetworkBuilder() {}

    /** An accent may be stored within its letter or after it. Both look the same, and so are one id. */
    static String key(String id) {
        for (int i = 0; i < id.length(); i++) {
            if (id.charAt(i) > 0xFF) {
                return Normalizer.normalize(id, Normalizer.Form.NFC);
            }
        }
        return id;
    }

    /** Returns the junction with an id, adding it if it is new. Ids that Unicode holds equivalent are the same. */
    public int junction(String id) {
        Integer known = junctionsById.putIfAbsent(key(id), junctionIds.size());
        if (known != null) {
            return known;
        }
        junctionIds.add(id);
        return junctionIds.size() - 1;
    }

    /** Adds a link that costs the same both ways, and returns its index. */
    public int addTwoWay(String from, String to, BigDecimal cost) {
        return addLink(junction(from), junction(to), cost, cost);
    }

    /** Adds a one-way link, and returns its index. */
    public int addOneWay(String from, String to, BigDecimal cost) {
        return addLink(junction(from), junction(to), cost, null);
    }

    /**
     * Adds a link between junctions that {@link #junction} returned, and returns its index.
     *
     * @param forwardCost the cost from {@code from} to {@code to}, or null to close that direction
     * @param backwardCost the cost the other way, or null to close that direction
     * @throws IllegalArgumentException if a cost is negative
     */
    public int addLink(int from, int to, @Nullable BigDecimal forwardCost, @Nullable BigDecimal backwardCost) {
        Objects.checkIndex(from, junctionIds.size());
        Objects.checkIndex(to, junctionIds.size());
        if ((forwardCost != null && forwardCost.signum() < 0) || (backwardCost != null && backwardCost.signum() < 0)) {
            throw new IllegalArgumentException("A link's cost cannot be negative");
        }
        addArc(from, forwardCost);
        addArc(to, backwardCost);
        return costs.size() / 2 - 1;
    }

    private void addArc(int tail, @Nullable BigDecimal cost) {
        if (costs.size() == tails.length) {
            tails = Arrays.copyOf(tails, 2 * tails.length);
        }
        tails[costs.size()] = tail;
        costs.add(cost);
        if (cost != null) {
            decimals = Math.max(decimals, Scale.decimalsOf(cost));
            costSum += cost.doubleValue();
        }
    }

    /**
     * Gives a link an id in place of its position.
     *
     * @throws IllegalArgumentException if the id is taken, or the link has one already
     */
    public NetworkBuilder linkId(int link, String id) {
        Objects.checkIndex(link, costs.size() / 2);
        if (linkIds.containsKey(link)) {
            throw new IllegalArgumentException("Link %s has an id already".formatted(linkIds.get(link)));
        }
        if (linksById.putIfAbsent(key(id), link) != null) {
            throw repeatedId(id);
        }
        linkIds.put(link, id);
        return this;
    }

    /** Gives a link a street name. */
    public NetworkBuilder linkName(int link, String name) {
        linkNames.put(Objects.checkIndex(link, costs.size() / 2), name);
        return this;
    }

    /** Says that the costs are metres. */
    public NetworkBuilder inMetres() {
        return metresPerCostUnit(1);
    }

    /**
     * Says that the costs are lengths, and how many metres their unit is: 0.3048 for feet.
     *
     * @throws IllegalArgumentException unless that is a finite number above zero
     */
    public NetworkBuilder metresPerCostUnit(double metres) {
        if (!(metres > 0 && Double.isFinite(metres))) {
            throw new IllegalArgumentException("A unit of length cannot be %s metres".formatted(metres));
        }
        metresPerCostUnit = metres;
        return this;
    }

    /** Says that the network is a {@linkplain Network#isMap map}, even if it has no coordinates or no unit. */
    public NetworkBuilder asMap() {
        map = true;
        return this;
    }

    /** Keeps what the input says about each link, so that users can choose links by it and carry it to outputs. */
    public NetworkBuilder attributes(Attributes fields) {
        attributes = fields;
        return this;
    }

    /** Sets the credit that outputs must show. */
    public NetworkBuilder credit(String text) {
        credit = text;
        return this;
    }

    /** Tells whether the costs have too many digits to add up exactly, so that {@link #build} rounds them. */
    public boolean roundsCosts() {
        return Network.decimalsThatFit(decimals, costSum, costs.size() / 2) < decimals;
    }

    /**
     * Freezes the network.
     *
     * @throws IllegalArgumentException if the costs are too large even as whole numbers, or a link's id is also the
     *     position of a link that has none
     */
    public Network build() {
        int linkCount = costs.size() / 2;
        for (String id : linksById.keySet()) {
            int position = positionNamedBy(id);
            if (position >= 0 && position < linkCount && !linkIds.containsKey(position)) {
                throw repeatedId(id);
            }
        }
        int kept = Network.decimalsThatFit(decimals, costSum, linkCount);
        if (kept < 0) {
            throw new IllegalArgumentException("The costs are too large to add up safely; use a larger unit");
        }
        Scale scale = new Scale(kept);
        long[] units = new long[costs.size()];
        for (int arc = 0; arc < units.length; arc++) {
            BigDecimal cost = costs.get(arc);
            units[arc] = cost == null ? Network.CLOSED : scale.toUnits(cost, RoundingMode.HALF_EVEN);
        }
        return new Network(new Network.Labels(this), Arrays.copyOf(tails, units.length), units, scale, null);
    }

    /** Returns the link whose default id this is, or -1. */
    static int positionNamedBy(String id) {
        if (id.isEmpty() || id.length() > 9 || id.charAt(0) == '0') {
            return -1;
        }
        for (int i = 0; i < id.length(); i++) {
            if (id.charAt(i) < '0' || id.charAt(i) > '9') {
                return -1;
            }
        }
        return Integer.parseInt(id) - 1;
    }

    private static IllegalArgumentException repeatedId(String id) {
        return new IllegalArgumentException("Two links have the id '%s'".formatted(id));
    }
}
