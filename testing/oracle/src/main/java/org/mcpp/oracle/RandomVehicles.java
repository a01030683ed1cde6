package org.mcpp.oracle;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.mcpp.model.Feature;
import org.mcpp.model.Goal;
import org.mcpp.model.Network;
import org.mcpp.model.ProblemBuilder;
import org.mcpp.model.vehicles.VehicleKind;

/** Adds loads, shifts, kinds of vehicle, goals and passes to a random problem. The limits often bind. */
final class RandomVehicles {
    private static final int MOST_DEMAND = 5;

    private final ProblemBuilder builder;
    private final Network network;
    private final Random random;
    private final Set<Feature> features;
    private final int size;
    private final boolean loads;
    private final boolean shifts;

    /** The size is about the cost of one route through everything. */
    RandomVehicles(ProblemBuilder builder, Network network, Random random, Set<Feature> features, int size) {
        this.builder = builder;
        this.network = network;
        this.random = random;
        this.features = features;
        this.size = size;
        loads = has(Feature.CAPACITY) || has(Feature.REFILLS);
        shifts = has(Feature.MAX_TIME) || (has(Feature.SERVICE_TIMES) && !has(Feature.TIME_WINDOWS));
    }

    void add() {
        for (int link = 0; link < network.linkCount(); link++) {
            if (has(Feature.PASSES) && random.nextInt(3) == 0) {
                builder.passes(link, 2 + random.nextInt(3) / 2);
            }
            if (has(Feature.SIDES) && random.nextBoolean()) {
                builder.bothDirections(link, true);
            }
        }
        if (loads) {
            addLoads();
        }
        addTimes();
        boolean counted = has(Feature.VEHICLES) ? addKinds() : has(Feature.SEVERAL_ROUTES);
        if (has(Feature.CHOSEN_GOAL) || (counted && has(Feature.VEHICLES) && has(Feature.SEVERAL_ROUTES))) {
            List<Goal> goals = List.of(Goal.LEAST_TOTAL, Goal.FEWEST_ROUTES, Goal.SHORTEST_LONGEST_ROUTE);
            builder.minimise(goals.get(has(Feature.CHOSEN_GOAL) ? random.nextInt(counted ? 3 : 2) : 2));
        }
    }

    private void addLoads() {
        for (int link = 0; link < network.linkCount(); link++) {
            builder.linkDemand(link, BigDecimal.valueOf(random.nextInt(MOST_DEMAND + 1)));
        }
        for (int junction = 0; junction < network.junctionCount(); junction++) {
            builder.junctionDemand(junction, BigDecimal.valueOf(random.nextInt(MOST_DEMAND + 1)));
        }
        if (isCommon()) {
            builder.capacity(capacity());
        }
        if (has(Feature.REFILLS)) {
            builder.refill(junction()).refill(junction());
            builder.refillTime(BigDecimal.valueOf(random.nextBoolean() ? 0 : random.nextInt(1 + size / 4)));
            if (!has(Feature.VEHICLES) && !has(Feature.SEVERAL_ROUTES) && random.nextInt(3) == 0) {
                builder.routes(1);
            }
        }
    }

    private void addTimes() {
        int most = 1 + 20 * size / Math.max(1, network.arcCount());
        boolean ownTimes = shifts && !has(Feature.TIME_WINDOWS) && random.nextBoolean();
        for (int arc = 0; arc < network.arcCount(); arc++) {
            if (ownTimes) {
                builder.arcTime(arc, BigDecimal.valueOf(random.nextInt(most), 1));
            }
            if (has(Feature.SERVICE_TIMES)) {
                builder.serviceTime(arc, BigDecimal.valueOf(random.nextInt(2 * most), 1));
            }
        }
        if (shifts && isCommon()) {
            builder.maxTime(limit());
        }
    }

    /** Kinds sometimes have only limits of their own, so that one of them may have none. */
    private boolean isCommon() {
        return !has(Feature.VEHICLES) || random.nextInt(4) > 0;
    }

    /** Adds one to three kinds, and tells whether each has a count. */
    private boolean addKinds() {
        boolean depots = random.nextInt(4) > 0;
        boolean counted = true;
        for (int left = 1 + (1 + random.nextInt(4)) / 2; left > 0; left--) {
            VehicleKind kind = VehicleKind.of("v" + left).withCount(1 + random.nextInt(2));
            if (!has(Feature.SEVERAL_ROUTES) && random.nextInt(4) == 0) {
                kind = kind.withAnyCount();
                counted = false;
            }
            kind = depots ? kind.withStart(junction()) : kind;
            kind = depots && random.nextInt(4) == 0 ? kind.withEnd(junction()) : kind;
            kind = loads && random.nextInt(3) > 0 ? kind.withCapacity(capacity()) : kind;
            kind = shifts && random.nextInt(3) > 0 ? kind.withMaxTime(limit()) : kind;
            kind = has(Feature.MAX_LENGTH) && random.nextBoolean() ? kind.withMaxLength(limit()) : kind;
            builder.vehicle(kind);
        }
        return counted;
    }

    private BigDecimal capacity() {
        return BigDecimal.valueOf(MOST_DEMAND - 1 + random.nextInt(2 * MOST_DEMAND));
    }

    private BigDecimal limit() {
        return BigDecimal.valueOf(size / 4 + random.nextInt(size));
    }

    private int junction() {
        return random.nextInt(network.junctionCount());
    }

    private boolean has(Feature feature) {
        return features.contains(feature);
    }
}
